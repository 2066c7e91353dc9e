package io.syncplan.reductions.internal.trees;

/**
 * The definition: the leaves below each node form an arc, and those of a Q- or F-node are in order.
 */
public final class TreeChecker {
  private final IndexedTree tree;

  /** For each node: where its arc begins among the tree's leaves, and how many it has. */
  private final int[] start;

  private final int[] length;

  /** For each position: one more than the last node of which a child's arc ends before it. */
  private final int[] endsAt;

  private TreeChecker(IndexedTree tree, int[] rotation) {
    this.tree = tree;
    start = new int[tree.size()];
    length = new int[tree.size()];
    endsAt = new int[tree.leafCount()];
    int position = 0;
    for (int item : rotation) {
      int leaf = tree.leafOf(item);
      if (leaf >= 0) {
        start[leaf] = position++;
        length[leaf] = 1;
      }
    }
  }

  /** Whether a tree allows a cyclic order, which holds each of its items once, and maybe others. */
  public static boolean admits(IndexedTree tree, int[] order) {
    return new TreeChecker(tree, order).admits();
  }

  private boolean admits() {
    for (int node = tree.size() - 1; node >= 0; node--) {
      if (!tree.isLeaf(node) && !joinArcs(node)) {
        return false;
      }
    }
    return true;
  }

  private boolean joinArcs(int node) {
    boolean forwards = true;
    boolean backwards = !tree.isFixed(node);
    for (int child = tree.firstChild(node), before = -1;
        child < tree.firstChild(node + 1);
        child++) {
      if (length[child] > 0) {
        endsAt[end(child)] = node + 1;
        length[node] += length[child];
        forwards &= before < 0 || end(before) == start[child];
        backwards &= before < 0 || end(child) == start[before];
        before = child;
      }
    }
    int firsts = 0;
    for (int child = tree.firstChild(node); child < tree.firstChild(node + 1); child++) {
      if (length[child] > 0 && endsAt[start[child]] != node + 1) {
        start[node] = start[child];
        firsts++;
      }
    }
    return firsts <= 1 && (!tree.isQ(node) || forwards || backwards);
  }

  private int end(int node) {
    return (start[node] + length[node]) % tree.leafCount();
  }
}
