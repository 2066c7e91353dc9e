package io.syncplan.ops.internal.state;

/** A scratch array of numbers that is emptied in constant time, by stamping. */
public final class Marks {
  public static final int NONE = -1;

  /** Pairs of a stamp and a value. */
  private int[] entries = new int[0];

  private int stamp;

  /** Forgets all values, and makes room for the keys below {@code keyCount}. */
  public void reset(int keyCount) {
    if (entries.length < 2 * keyCount) {
      entries = new int[3 * keyCount];
    }
    stamp++;
  }

  public int get(int key) {
    return entries[2 * key] == stamp ? entries[2 * key + 1] : NONE;
  }

  public void put(int key, int value) {
    entries[2 * key] = stamp;
    entries[2 * key + 1] = value;
  }
}
