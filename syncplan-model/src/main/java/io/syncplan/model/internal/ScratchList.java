package io.syncplan.model.internal;

import java.util.Arrays;

/** A list of ints on a {@link Scratch}. For speed, an index is not checked against its size. */
public final class ScratchList {
  private final Scratch scratch;
  private int[] items;
  private int size;

  public ScratchList(Scratch scratch, int expected) {
    this.scratch = scratch;
    items = scratch.ints(expected);
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int value) {
    items[index] = value;
  }

  public int last() {
    return items[size - 1];
  }

  public void add(int value) {
    if (size == items.length) {
      items = scratch.grown(items, size + size / 2 + 16);
    }
    items[size++] = value;
  }

  public int pop() {
    return items[--size];
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
