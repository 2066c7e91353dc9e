package io.syncplan.model.internal;

import static java.util.Objects.requireNonNull;

import io.syncplan.model.InvalidInstanceException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The textual ids of the vertices or the edges of a graph. */
public final class Ids {
  private final int count;

  /** Null when each id is the element's number, which costs no memory. */
  private final @Nullable Supplier<IdTable> source;

  /** Made on first use. Threads may race to do so, and each gets the same. */
  private volatile @Nullable IdTable table;

  private Ids(int count, @Nullable Supplier<IdTable> source) {
    this.count = count;
    this.source = source;
  }

  public static Ids numbered(int count) {
    return new Ids(count, null);
  }

  /** Takes over a table, to which nothing may be added. */
  public static Ids of(IdTable table) {
    return new Ids(table.size(), () -> table);
  }

  /** Rejects an id that is used twice, calling its bearer a {@code kind}. */
  public static Ids of(String kind, List<String> ids) {
    var table = new IdTable();
    for (String id : ids) {
      int fresh = table.size();
      if (table.add(id) != fresh) {
        throw new InvalidInstanceException(kind, id, "the id is used twice");
      }
    }
    return of(table);
  }

  /** Ids that are worked out when the first is asked for, and kept apart by {@link #unused}. */
  public static Ids wished(int count, IntFunction<String> wish) {
    return new Ids(
        count,
        () -> {
          var table = new IdTable();
          for (int i = 0; i < count; i++) {
            table.add(unused(wish.apply(i), id -> table.find(id) < 0));
          }
          return table;
        });
  }

  /** A wish, with as many primes as it takes to pass the test. */
  public static String unused(String wish, Predicate<String> isFree) {
    var id = new StringBuilder(wish);
    while (!isFree.test(id.toString())) {
      id.append('\'');
    }
    return id.toString();
  }

  private IdTable table() {
    IdTable made = table;
    if (made == null) {
      made = requireNonNull(source).get();
      table = made;
    }
    return made;
  }

  public int count() {
    return count;
  }

  public String text(int number) {
    return source == null
        ? Integer.toString(Objects.checkIndex(number, count))
        : table().text(number);
  }

  public boolean sameAs(Ids other) {
    return this == other
        || (count == other.count
            && IntStream.range(0, count).allMatch(i -> text(i).equals(other.text(i))));
  }

  public OptionalInt find(String text) {
    int number = number(text);
    return number < 0 ? OptionalInt.empty() : OptionalInt.of(number);
  }

  /** The number of the element with this id, or -1. */
  public int number(String text) {
    int number = source == null ? IdTable.decimal(text) : table().find(text);
    return number < count ? number : -1;
  }
}
