package io.syncplan.pqtree.internal;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Checks that adjacency lists form a tree, and brings it into normal form, in linear time. */
public final class Normaliser {
  private static final int NONE = -1;

  private final FlatTree tree;

  /** For each node the entry of its neighbour towards leaf 0. */
  private final int[] parent;

  private final IntArrayList topDown;

  /**
   * For each node the entry that takes its place: its own if its subtree branches there, none if
   * the subtree has no leaf, and otherwise one from further down.
   */
  private final int[] substitute;

  private Normaliser(FlatTree tree) {
    this.tree = tree;
    parent = new int[tree.nodeCount()];
    substitute = new int[tree.nodeCount()];
    topDown = new IntArrayList(tree.nodeCount());
    Arrays.fill(parent, NONE);
  }

  /** The normal tree with the same orders, or an {@link IllegalArgumentException}. */
  public static FlatTree normalise(FlatTree tree) {
    if (tree.nodeCount() == 0 && tree.leafCount() < 3) {
      return FlatTree.star(tree.leafCount());
    }
    var normaliser = new Normaliser(tree);
    normaliser.hangFrom(normaliser.checkLeaves());
    if (tree.leafCount() < 3) {
      return FlatTree.star(tree.leafCount());
    }
    normaliser.findSubstitutes();
    return normaliser.write();
  }

  /** Returns the node at leaf 0, or any node if there are no leaves. */
  private int checkLeaves() {
    var listed = new boolean[tree.leafCount()];
    int root = 0;
    for (int node = 0; node < tree.nodeCount(); node++) {
      for (int i = 0; i < tree.degree(node); i++) {
        int entry = tree.neighbour(node, i);
        if (entry < 0 || entry >= tree.entryCount()) {
          throw notATree("node " + node + " lists " + entry + ", which is no leaf and no node");
        }
        if (tree.isLeaf(entry)) {
          if (listed[entry]) {
            throw notATree("leaf " + entry + " is listed twice");
          }
          listed[entry] = true;
          root = entry == 0 ? node : root;
        }
      }
    }
    for (int leaf = 0; leaf < listed.length; leaf++) {
      if (!listed[leaf]) {
        throw notATree("no node lists leaf " + leaf);
      }
    }
    return root;
  }

  private void hangFrom(int root) {
    // Without leaves the root has no parent, and gets one that matches no entry.
    parent[root] = tree.leafCount() == 0 ? tree.entryCount() : 0;
    topDown.add(root);
    for (int i = 0; i < topDown.size(); i++) {
      int node = topDown.get(i);
      if (node != root && parentIndex(node) == NONE) {
        throw notATree(
            "node %d lists node %d, but not the other way round"
                .formatted(tree.nodeOf(parent[node]), node));
      }
      adoptChildren(node);
    }
    for (int node = 0; node < parent.length; node++) {
      if (parent[node] == NONE) {
        throw notATree("node " + node + " cannot be reached from node " + root);
      }
    }
  }

  private void adoptChildren(int node) {
    int parentIndex = parentIndex(node);
    for (int i = 0; i < tree.degree(node); i++) {
      int entry = tree.neighbour(node, i);
      if (i != parentIndex && !tree.isLeaf(entry)) {
        int child = tree.nodeOf(entry);
        if (parent[child] != NONE) {
          throw notATree("the edge from node " + node + " to node " + child + " closes a cycle");
        }
        parent[child] = tree.entryOf(node);
        topDown.add(child);
      }
    }
  }

  private int parentIndex(int node) {
    for (int i = 0; i < tree.degree(node); i++) {
      if (tree.neighbour(node, i) == parent[node]) {
        return i;
      }
    }
    return NONE;
  }

  private void findSubstitutes() {
    for (int i = topDown.size() - 1; i >= 0; i--) {
      int node = topDown.get(i);
      substitute[node] = NONE;
      for (int j = 0; j < tree.degree(node); j++) {
        int entry = tree.neighbour(node, j);
        if (entry != parent[node] && substituteOf(entry) != NONE) {
          substitute[node] = substitute[node] == NONE ? substituteOf(entry) : tree.entryOf(node);
        }
      }
    }
  }

  private int substituteOf(int entry) {
    return tree.isLeaf(entry) ? entry : substitute[tree.nodeOf(entry)];
  }

  private FlatTree write() {
    var writer = new FlatTree.Writer(tree.leafCount(), tree.nodeOf(substitute[topDown.get(0)]));
    while (writer.hasOpenNode()) {
      int node = writer.beginNode();
      int degree = tree.degree(node);
      int parentIndex = parentIndex(node);
      for (int i = 1; i < degree; i++) {
        int child = substituteOf(tree.neighbour(node, (parentIndex + i) % degree));
        if (child != NONE) {
          writer.addChild(child);
        }
      }
      if (tree.isCNode(node)) {
        writer.makeCNode();
      }
    }
    return writer.finish();
  }

  private static IllegalArgumentException notATree(String cause) {
    return new IllegalArgumentException("not a PC-tree: " + cause);
  }
}
