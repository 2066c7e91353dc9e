package io.syncplan.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Numbers ids in the order in which they first come. Most ids in large files are decimal numbers,
 * and those are kept as such: a look-up then touches one place in memory instead of four.
 */
public final class IdTable {
  private static final int MOST_DIGITS = 9;

  /** For each element: the value of its id if that is decimal, else {@code ~index} in the words. */
  private final IntArrayList codes = new IntArrayList();

  private final List<String> words = new ArrayList<>();

  /** This many first elements have their own numbers as ids, and are in neither map. */
  private int selfNumbered;

  private @Nullable IntIntHashMap byValue;
  private @Nullable ObjectIntHashMap<String> byWord;

  /** The value of an id that is a number as {@link Integer#toString} writes it; else -1. */
  static int decimal(String id) {
    int length = id.length();
    if (length == 0 || length > MOST_DIGITS || (length > 1 && id.charAt(0) == '0')) {
      return -1;
    }
    int value = 0;
    for (int i = 0; i < length; i++) {
      int digit = id.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  public int size() {
    return codes.size();
  }

  /** The number of an id, which is added if it is new. */
  public int add(String id) {
    int value = decimal(id);
    int fresh = size();
    int number;
    if (value >= 0 && (value < selfNumbered || (value == fresh && fresh == selfNumbered))) {
      number = value;
      selfNumbered = Math.max(selfNumbered, value + 1);
    } else if (value >= 0) {
      byValue = byValue == null ? new IntIntHashMap() : byValue;
      number = byValue.getIfAbsentPut(value, fresh);
    } else {
      byWord = byWord == null ? new ObjectIntHashMap<>() : byWord;
      number = byWord.getIfAbsentPut(id, fresh);
    }
    if (number == fresh) {
      codes.add(value >= 0 ? value : ~words.size());
      if (value < 0) {
        words.add(id);
      }
    }
    return number;
  }

  /** The number of an id, or -1. */
  int find(String id) {
    int value = decimal(id);
    if (value < 0) {
      return byWord == null ? -1 : byWord.getIfAbsent(id, -1);
    }
    if (value < selfNumbered) {
      return value;
    }
    return byValue == null ? -1 : byValue.getIfAbsent(value, -1);
  }

  String text(int number) {
    int code = number >= 0 && number < selfNumbered ? number : codes.get(number);
    return code >= 0 ? Integer.toString(code) : words.get(~code);
  }

  public IdTable copy() {
    var copy = new IdTable();
    for (int number = 0; number < size(); number++) {
      copy.add(text(number));
    }
    return copy;
  }
}
