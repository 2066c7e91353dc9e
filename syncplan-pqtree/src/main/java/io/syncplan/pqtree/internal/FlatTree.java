package io.syncplan.pqtree.internal;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.collections.impl.list.mutable.primitive.BooleanArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A PC-tree as immutable adjacency lists. An <em>entry</em> of a list is a leaf, or the leaf count
 * plus the number of an inner node.
 *
 * <p>A <em>normal</em> tree hangs from leaf 0: neighbour 0 of each node is its parent, and parents
 * are numbered before their children. Every degree is at least 3, and degree 3 means C-node, except
 * that fewer than three leaves share one P-node. All but {@link Normaliser} expect normal trees.
 */
public final class FlatTree {
  private final int leafCount;

  /** The neighbours of node i fill the slots from {@code start[i]} up to {@code start[i + 1]}. */
  private final int[] start;

  private final int[] entries;
  private final boolean[] cNode;

  private FlatTree(int leafCount, int[] start, int[] entries, boolean[] cNode) {
    this.leafCount = leafCount;
    this.start = start;
    this.entries = entries;
    this.cNode = cNode;
  }

  /** A copy of the given lists, unchecked. */
  public static FlatTree of(int leafCount, int[][] neighbours, boolean[] cNode) {
    int[] start = new int[neighbours.length + 1];
    for (int node = 0; node < neighbours.length; node++) {
      start[node + 1] = start[node] + neighbours[node].length;
    }
    int[] entries = new int[start[neighbours.length]];
    for (int node = 0; node < neighbours.length; node++) {
      System.arraycopy(neighbours[node], 0, entries, start[node], neighbours[node].length);
    }
    return new FlatTree(leafCount, start, entries, cNode.clone());
  }

  /** The normal tree that admits every order. */
  public static FlatTree star(int leafCount) {
    int[] leaves = new int[leafCount];
    Arrays.setAll(leaves, leaf -> leaf);
    return new FlatTree(
        leafCount, new int[] {0, leafCount}, leaves, new boolean[] {leafCount == 3});
  }

  public int leafCount() {
    return leafCount;
  }

  public int nodeCount() {
    return cNode.length;
  }

  public boolean isCNode(int node) {
    return cNode[node];
  }

  /** Read as a rooted tree, a C-node with two children is a P-node. */
  public boolean isQNode(int node) {
    return cNode[node] && degree(node) > 3;
  }

  public int degree(int node) {
    return start[node + 1] - start[node];
  }

  public int neighbour(int node, int index) {
    return entries[start[node] + Objects.checkIndex(index, degree(node))];
  }

  /** One more than the largest entry. */
  int entryCount() {
    return leafCount + nodeCount();
  }

  public boolean isLeaf(int entry) {
    return entry < leafCount;
  }

  int entryOf(int node) {
    return leafCount + node;
  }

  public int nodeOf(int entry) {
    return entry - leafCount;
  }

  int slotCount() {
    return entries.length;
  }

  int slot(int node, int index) {
    return start[node] + index;
  }

  int entryAt(int slot) {
    return entries[slot];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FlatTree that
        && leafCount == that.leafCount
        && Arrays.equals(start, that.start)
        && Arrays.equals(entries, that.entries)
        && Arrays.equals(cNode, that.cNode);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(entries) + Arrays.hashCode(cNode);
  }

  /**
   * Writes a normal tree from the top down, in breadth-first order. Each node is known by a
   * <em>handle</em>, its name in whatever structure is being read.
   */
  static final class Writer {
    private final int leafCount;
    private final IntArrayList handles = new IntArrayList();
    private final IntArrayList parents = new IntArrayList();
    private final IntArrayList start = new IntArrayList();
    private final BooleanArrayList cNode = new BooleanArrayList();
    private final IntArrayList entries;

    Writer(int leafCount, int rootHandle) {
      this.leafCount = leafCount;
      entries = new IntArrayList(2 * leafCount);
      handles.add(rootHandle);
      parents.add(0);
    }

    boolean hasOpenNode() {
      return cNode.size() < handles.size();
    }

    /** Begins the list of the next node with its parent, and returns its handle. */
    int beginNode() {
      int node = start.size();
      start.add(entries.size());
      entries.add(parents.get(node));
      cNode.add(false);
      return handles.get(node);
    }

    /** Fixes the order around the node that was begun last. Otherwise only a degree of 3 does. */
    void makeCNode() {
      cNode.set(cNode.size() - 1, true);
    }

    /** Adds a leaf, or an inner node as the leaf count plus its handle. */
    void addChild(int child) {
      if (child < leafCount) {
        entries.add(child);
      } else {
        entries.add(leafCount + handles.size());
        handles.add(child - leafCount);
        parents.add(leafCount + cNode.size() - 1);
      }
    }

    FlatTree finish() {
      start.add(entries.size());
      boolean[] isCNode = cNode.toArray();
      for (int node = 0; node < isCNode.length; node++) {
        isCNode[node] |= start.get(node + 1) - start.get(node) == 3;
      }
      return new FlatTree(leafCount, start.toArray(), entries.toArray(), isCNode);
    }
  }
}
