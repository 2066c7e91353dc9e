package io.syncplan.model.internal;

/** Disjoint sets over the numbers from 0, with room to add more. */
public final class UnionFind {
  /** An element's parent, or at a root the negated size of its set. */
  private int[] parent;

  private int count;
  private final Scratch scratch;

  public UnionFind(int count) {
    this(count, Scratch.NONE);
  }

  public UnionFind(int count, Scratch scratch) {
    this.count = count;
    this.scratch = scratch;
    parent = scratch.filled(count, -1);
  }

  /** Adds a set of one new element, and returns that element. */
  public int add() {
    if (count == parent.length) {
      parent = scratch.grown(parent, count + count / 2 + 16);
    }
    parent[count] = -1;
    return count++;
  }

  public int find(int element) {
    int x = element;
    while (parent[x] >= 0) {
      int up = parent[x];
      if (parent[up] >= 0) {
        parent[x] = parent[up];
      }
      x = parent[x];
    }
    return x;
  }

  /** Unites the sets of two elements, and tells whether they were apart. */
  public boolean union(int a, int b) {
    int x = find(a);
    int y = find(b);
    if (x == y) {
      return false;
    }
    int larger = parent[x] <= parent[y] ? x : y;
    int smaller = x + y - larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
    return true;
  }
}
