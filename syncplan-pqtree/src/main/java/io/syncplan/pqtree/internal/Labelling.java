package io.syncplan.pqtree.internal;

import static io.syncplan.pqtree.internal.LinkedTree.dartOf;
import static io.syncplan.pqtree.internal.LinkedTree.port;
import static io.syncplan.pqtree.internal.LinkedTree.twin;

import org.eclipse.collections.api.list.primitive.MutableIntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The first phase of a restriction. A dart is <em>full</em> if all leaves behind it are in the set,
 * and a node is <em>partial</em> if it has a full dart and at least two others. Both are found in
 * time linear in the number of darts that were marked at the start.
 */
final class Labelling {
  private final LinkedTree tree;
  private final boolean[] full;
  private final IntArrayList fullDarts = new IntArrayList();

  /** The nodes that have a full dart. */
  private final IntArrayList touched = new IntArrayList();

  private final int[] fullCount;

  /** A node's full darts are a linked list of length {@code fullCount}. */
  private final int[] firstFull;

  private final int[] nextFull;

  Labelling(LinkedTree tree) {
    this.tree = tree;
    full = new boolean[tree.dartCapacity()];
    nextFull = new int[tree.dartCapacity()];
    fullCount = new int[tree.nodeCapacity()];
    firstFull = new int[tree.nodeCapacity()];
  }

  void clear() {
    for (int i = 0; i < fullDarts.size(); i++) {
      full[fullDarts.get(i)] = false;
    }
    for (int i = 0; i < touched.size(); i++) {
      fullCount[touched.get(i)] = 0;
    }
    fullDarts.clear();
    touched.clear();
  }

  /** Marks a dart as full, and tells whether that is news. */
  boolean mark(int dart) {
    if (full[dart]) {
      return false;
    }
    full[dart] = true;
    fullDarts.add(dart);
    return true;
  }

  /** Spreads the marks inwards: a node with one dart that is not full looks full from there. */
  void spread() {
    for (int i = 0; i < fullDarts.size(); i++) {
      int dart = fullDarts.get(i);
      int node = tree.nodeOf(dart);
      nextFull[dart] = firstFull[node];
      firstFull[node] = dart;
      if (fullCount[node]++ == 0) {
        touched.add(node);
      }
      if (fullCount[node] == tree.degree(node) - 1) {
        mark(twin(dartOf(skipFull(port(dart)))));
      }
    }
  }

  /** Walks a ring from a port up to the first dart that is not full, and returns its far port. */
  int skipFull(int start) {
    int port = start;
    while (full[dartOf(port)]) {
      port = tree.next(port);
    }
    return port;
  }

  boolean isFull(int dart) {
    return full[dart];
  }

  boolean isPartial(int node) {
    return fullCount[node] > 0 && fullCount[node] < tree.degree(node) - 1;
  }

  int fullCount(int node) {
    return fullCount[node];
  }

  int anyFullDart(int node) {
    return firstFull[node];
  }

  void collectFullDarts(int node, MutableIntList into) {
    int dart = firstFull[node];
    for (int left = fullCount[node]; left > 0; left--) {
      into.add(dart);
      dart = nextFull[dart];
    }
  }

  void collectPartialNodes(MutableIntList into) {
    for (int i = 0; i < touched.size(); i++) {
      if (isPartial(touched.get(i))) {
        into.add(touched.get(i));
      }
    }
  }
}
