package io.syncplan.pqtree.internal;

import static io.syncplan.pqtree.internal.LinkedTree.NONE;
import static io.syncplan.pqtree.internal.LinkedTree.twin;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The second phase of a restriction: the smallest subtree that connects the partial nodes. Its
 * edges have leaves from inside and outside the set on both sides, so it has to be a path.
 */
final class TerminalPath {
  private final LinkedTree tree;
  private final Labelling labels;

  /** The nodes reached by climbing, in that order. */
  private final IntArrayList queue = new IntArrayList();

  private final boolean[] reached;

  /** From how many children each node was reached. */
  private final byte[] branchCount;

  /** At {@code 2v} and {@code 2v + 1}, the darts from node v to those children. */
  private final int[] branch;

  /** The darts along the path. */
  private final IntArrayList steps = new IntArrayList();

  private int apex;

  TerminalPath(LinkedTree tree, Labelling labels) {
    this.tree = tree;
    this.labels = labels;
    reached = new boolean[tree.nodeCapacity()];
    branchCount = new byte[tree.nodeCapacity()];
    branch = new int[2 * tree.nodeCapacity()];
  }

  /** Finds the path for the current labels, or returns false if the subtree is no path. */
  boolean find() {
    clear();
    apex = climb();
    if (apex == NONE) {
      return false;
    }
    while (!labels.isPartial(apex) && branchCount[apex] == 1) {
      apex = tree.nodeOf(twin(branch[2 * apex]));
    }
    for (int side = 0; side < branchCount[apex]; side++) {
      turnAround();
      if (!descend(branch[2 * apex + side])) {
        return false;
      }
    }
    return true;
  }

  int nodeCount() {
    return steps.size() + 1;
  }

  int node(int index) {
    return steps.isEmpty() ? apex : tree.nodeOf(index == 0 ? forward(0) : back(index));
  }

  /** The dart from a node of the path to the one before it, if there is one. */
  int back(int index) {
    return index == 0 ? NONE : twin(steps.get(index - 1));
  }

  /** The dart from a node of the path to the one after it, if there is one. */
  int forward(int index) {
    return index == steps.size() ? NONE : steps.get(index);
  }

  private void clear() {
    for (int i = 0; i < queue.size(); i++) {
      reached[queue.get(i)] = false;
      branchCount[queue.get(i)] = 0;
    }
    queue.clear();
    steps.clear();
  }

  /**
   * Climbs from all partial nodes until the trails have met, and returns the highest node reached,
   * or none if three trails meet at once. The climbers take turns, so that none overshoots the
   * meeting point by more than the length of the longest trail.
   */
  private int climb() {
    labels.collectPartialNodes(queue);
    for (int i = 0; i < queue.size(); i++) {
      reached[queue.get(i)] = true;
    }
    int root = NONE;
    int turn = 0;
    for (int climbers = queue.size(); climbers > 1; turn++) {
      int node = queue.get(turn);
      if (tree.up(node) == NONE) {
        root = node;
        continue;
      }
      int down = twin(tree.up(node));
      int parent = tree.nodeOf(down);
      if (branchCount[parent] == 2) {
        return NONE;
      }
      branch[2 * parent + branchCount[parent]++] = down;
      if (reached[parent]) {
        climbers--;
      } else {
        reached[parent] = true;
        queue.add(parent);
      }
    }
    return root == NONE ? queue.get(turn) : root;
  }

  /** Extends the path down a trail, unless that forks. */
  private boolean descend(int firstDart) {
    int dart = firstDart;
    while (true) {
      steps.add(dart);
      int node = tree.nodeOf(twin(dart));
      if (branchCount[node] != 1) {
        return branchCount[node] == 0;
      }
      dart = branch[2 * node];
    }
  }

  /** Reverses the path so far, which then ends at the apex. */
  private void turnAround() {
    steps.reverseThis();
    for (int i = 0; i < steps.size(); i++) {
      steps.set(i, twin(steps.get(i)));
    }
  }
}
