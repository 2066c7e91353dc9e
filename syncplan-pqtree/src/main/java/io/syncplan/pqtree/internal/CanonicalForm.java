package io.syncplan.pqtree.internal;

import java.util.Arrays;

/**
 * Picks one of the normal trees that have the same orders, in linear time. Those differ only in how
 * their nodes are permuted and reversed, so children are compared by their smallest leaves: a
 * P-node's ascend, and a C-node's first is smaller than its last.
 */
public final class CanonicalForm {
  private static final int UNKNOWN = -1;

  private final FlatTree tree;

  /** For each entry the smallest leaf below it. */
  private final int[] smallest;

  /** The tree's slots, with the children of each node in ascending order. */
  private final int[] sorted;

  private CanonicalForm(FlatTree tree) {
    this.tree = tree;
    smallest = new int[tree.entryCount()];
    sorted = new int[tree.slotCount()];
  }

  public static FlatTree of(FlatTree tree) {
    if (tree.leafCount() < 3) {
      return tree;
    }
    var form = new CanonicalForm(tree);
    form.sortChildren();
    return form.write();
  }

  /** Each leaf in turn climbs until it meets a smaller one's trail, so children arrive sorted. */
  private void sortChildren() {
    int[] parent = new int[tree.entryCount()];
    for (int node = 0; node < tree.nodeCount(); node++) {
      for (int i = 1; i < tree.degree(node); i++) {
        parent[tree.neighbour(node, i)] = node;
      }
    }
    int[] arrived = new int[tree.nodeCount()];
    Arrays.fill(smallest, UNKNOWN);
    smallest[tree.entryOf(0)] = 1;
    for (int leaf = 1; leaf < tree.leafCount(); leaf++) {
      for (int entry = leaf; smallest[entry] == UNKNOWN; entry = tree.entryOf(parent[entry])) {
        smallest[entry] = leaf;
        sorted[tree.slot(parent[entry], ++arrived[parent[entry]])] = entry;
      }
    }
  }

  private FlatTree write() {
    var writer = new FlatTree.Writer(tree.leafCount(), 0);
    while (writer.hasOpenNode()) {
      int node = writer.beginNode();
      for (int i = 1; i < tree.degree(node); i++) {
        writer.addChild(child(node, i));
      }
      if (tree.isCNode(node)) {
        writer.makeCNode();
      }
    }
    return writer.finish();
  }

  private int child(int node, int index) {
    if (!tree.isCNode(node)) {
      return sorted[tree.slot(node, index)];
    }
    int degree = tree.degree(node);
    boolean keep = smallest[tree.neighbour(node, 1)] < smallest[tree.neighbour(node, degree - 1)];
    return tree.neighbour(node, keep ? index : degree - index);
  }
}
