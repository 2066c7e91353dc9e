package io.syncplan.ops.internal.state;

/**
 * A map from small integers to numbers from 0, for scratch use, that is emptied in constant time. A
 * value is stored with an offset, the floor. Emptying raises the floor above every stored entry,
 * and entries below the floor count as absent.
 */
public final class Marks {
  public static final int NONE = -1;

  private int[] entries = new int[0];
  private int floor = 1;
  private int highest;

  /** Forgets all values, and makes room for the keys below {@code keyCount}. */
  public void reset(int keyCount) {
    if (entries.length < keyCount || highest > Integer.MAX_VALUE / 2) {
      entries = new int[keyCount + keyCount / 8];
      highest = 0;
    }
    floor = highest + 1;
  }

  public int get(int key) {
    return Math.max(NONE, entries[key] - floor);
  }

  public void put(int key, int value) {
    entries[key] = floor + value;
    highest = Math.max(highest, floor + value);
  }
}
