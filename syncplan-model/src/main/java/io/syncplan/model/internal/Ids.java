package io.syncplan.model.internal;

import io.syncplan.model.InvalidInstanceException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;

/** The textual ids of the vertices or the edges of a graph. */
public final class Ids {
  private final int count;

  /** Null when each id is the element's number, which costs no memory. */
  private final String @Nullable [] texts;

  private final @Nullable ObjectIntHashMap<String> numbers;

  private Ids(int count, String @Nullable [] texts, @Nullable ObjectIntHashMap<String> numbers) {
    this.count = count;
    this.texts = texts;
    this.numbers = numbers;
  }

  public static Ids numbered(int count) {
    return new Ids(count, null, null);
  }

  /** Rejects an id that is used twice, calling its bearer a {@code kind}. */
  public static Ids of(String kind, List<String> ids) {
    String[] texts = ids.toArray(new String[0]);
    var numbers = new ObjectIntHashMap<String>(texts.length);
    for (int i = 0; i < texts.length; i++) {
      if (numbers.getIfAbsentPut(texts[i], i) != i) {
        throw new InvalidInstanceException(kind, texts[i], "the id is used twice");
      }
    }
    return new Ids(texts.length, texts, numbers);
  }

  public int count() {
    return count;
  }

  public String text(int number) {
    return texts == null ? Integer.toString(Objects.checkIndex(number, count)) : texts[number];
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
    if (numbers != null) {
      return numbers.getIfAbsent(text, -1);
    }
    try {
      int number = Integer.parseInt(text);
      return number >= 0 && number < count && text.equals(Integer.toString(number)) ? number : -1;
    } catch (NumberFormatException notOneOfOurs) {
      return -1;
    }
  }
}
