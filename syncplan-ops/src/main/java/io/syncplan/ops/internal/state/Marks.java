package io.syncplan.ops.internal.state;

/**
 * A scratch array of numbers from 0 that is emptied in constant time. Each is stored above a floor,
 * which emptying raises past all of them.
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
