package io.syncplan.ops.internal.state;

import io.syncplan.model.internal.Scratch;
import java.util.Arrays;

/**
 * A map from small integers to numbers from 0, for scratch use, that is emptied in constant time. A
 * value is stored with an offset, the floor. Emptying raises the floor above every stored entry,
 * and entries below the floor count as absent.
 */
public final class Marks {
  public static final int NONE = -1;

  private static final int[] NO_ENTRIES = {};

  private final Scratch scratch;
  private int[] entries = NO_ENTRIES;
  private int floor = 1;
  private int highest;

  public Marks(Scratch scratch) {
    this.scratch = scratch;
  }

  /** Forgets all values, and makes room for the keys below {@code keyCount}. */
  public void reset(int keyCount) {
    if (highest > Integer.MAX_VALUE / 2) {
      Arrays.fill(entries, 0);
      highest = 0;
    }
    if (entries.length < keyCount) {
      entries = scratch.grown(NO_ENTRIES, keyCount + keyCount / 8);
    }
    floor = highest + 1;
  }

  /** Starts afresh, with the place of each of these keys in the array as its value. */
  public Marks index(int[] keys, int keyCount) {
    reset(keyCount);
    for (int i = 0; i < keys.length; i++) {
      put(keys[i], i);
    }
    return this;
  }

  public int get(int key) {
    return Math.max(NONE, entries[key] - floor);
  }

  public void put(int key, int value) {
    entries[key] = floor + value;
    highest = Math.max(highest, floor + value);
  }
}
