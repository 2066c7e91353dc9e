package io.syncplan.model.internal;

import static java.util.Objects.requireNonNull;

import io.syncplan.model.InvalidInstanceException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;

/** The textual ids of the vertices or the edges of a graph. */
public final class Ids {
  private record Table(List<String> texts, ObjectIntHashMap<String> numbers) {}

  private final int count;

  /** Null when each id is the element's number, which costs no memory. */
  private final @Nullable Supplier<Table> source;

  /** Made on first use. Threads may race to do so, because all its fields are final. */
  private @Nullable Table table;

  private Ids(int count, @Nullable Supplier<Table> source) {
    this.count = count;
    this.source = source;
  }

  public static Ids numbered(int count) {
    return new Ids(count, null);
  }

  /** Rejects an id that is used twice, calling its bearer a {@code kind}. */
  public static Ids of(String kind, List<String> ids) {
    var table = new Table(List.copyOf(ids), new ObjectIntHashMap<>(ids.size()));
    for (int i = 0; i < ids.size(); i++) {
      if (table.numbers.getIfAbsentPut(table.texts.get(i), i) != i) {
        throw new InvalidInstanceException(kind, table.texts.get(i), "the id is used twice");
      }
    }
    return new Ids(ids.size(), () -> table);
  }

  /** Ids that are worked out when the first is asked for, and kept apart by {@link #unused}. */
  public static Ids wished(int count, IntFunction<String> wish) {
    return new Ids(
        count,
        () -> {
          var texts = new ArrayList<String>(count);
          var numbers = new ObjectIntHashMap<String>(count);
          for (int i = 0; i < count; i++) {
            int number = i;
            texts.add(unused(wish.apply(i), id -> numbers.getIfAbsentPut(id, number) == number));
          }
          return new Table(texts, numbers);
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

  private Table table() {
    Table made = table;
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
        : table().texts.get(number);
  }

  public boolean sameAs(Ids other) {
    return count == other.count
        && IntStream.range(0, count).allMatch(i -> text(i).equals(other.text(i)));
  }

  public OptionalInt find(String text) {
    int number = number(text);
    return number < 0 ? OptionalInt.empty() : OptionalInt.of(number);
  }

  /** The number of the element with this id, or -1. */
  public int number(String text) {
    if (source != null) {
      return table().numbers.getIfAbsent(text, -1);
    }
    try {
      int number = Integer.parseInt(text);
      return number >= 0 && number < count && text.equals(Integer.toString(number)) ? number : -1;
    } catch (NumberFormatException notOneOfOurs) {
      return -1;
    }
  }
}
