package io.syncplan.spqr.internal;

/** A sequence of independent choices, read one by one as the digits of a number. */
@FunctionalInterface
public interface Digits {
  /** The next digit, from 0 to {@code radix - 1}. */
  int next(int radix);

  /**
   * Chooses {@code count} of the first {@code size} items, and moves them to the front in order.
   */
  default void draw(int[] items, int size, int count) {
    for (int i = 0; i < count; i++) {
      int chosen = i + next(size - i);
      int item = items[chosen];
      items[chosen] = items[i];
      items[i] = item;
    }
  }
}
