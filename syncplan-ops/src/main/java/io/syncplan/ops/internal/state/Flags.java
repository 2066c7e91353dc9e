package io.syncplan.ops.internal.state;

import io.syncplan.model.internal.Scratch;
import java.util.Arrays;

/** A set of small numbers. Unlike a BitSet, it never searches for its highest member. */
public final class Flags {
  private final Scratch scratch;
  private int[] words = {};

  public Flags(Scratch scratch) {
    this.scratch = scratch;
  }

  public boolean get(int number) {
    return number >> 5 < words.length && (words[number >> 5] & (1 << number)) != 0;
  }

  public void set(int number) {
    if (number >> 5 >= words.length) {
      words = scratch.grown(words, (number >> 4) + 16);
    }
    words[number >> 5] |= 1 << number;
  }

  public void clear(int number) {
    if (get(number)) {
      words[number >> 5] ^= 1 << number;
    }
  }

  public void clear() {
    Arrays.fill(words, 0);
  }
}
