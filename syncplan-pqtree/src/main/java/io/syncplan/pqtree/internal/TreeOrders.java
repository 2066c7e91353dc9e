package io.syncplan.pqtree.internal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;

/** Counts and recognises the orders of a tree. */
public final class TreeOrders {
  private static final int NOWHERE = -1;

  private TreeOrders() {}

  /** The product of 2 for each C-node and (degree - 1)! for each P-node. */
  public static BigInteger count(FlatTree tree) {
    var factors = new ArrayDeque<BigInteger>();
    factors.add(BigInteger.ONE);
    int cNodes = 0;
    for (int node = 0; node < tree.nodeCount(); node++) {
      if (tree.isCNode(node)) {
        cNodes++;
      } else {
        for (int factor = 2; factor < tree.degree(node); factor++) {
          factors.add(BigInteger.valueOf(factor));
        }
      }
    }
    // The queue pairs factors of similar length. A running product would take quadratic time.
    while (factors.size() > 1) {
      factors.add(factors.remove().multiply(factors.remove()));
    }
    return factors.remove().shiftLeft(cNodes);
  }

  /**
   * An order, cut open at leaf 0, is admitted if each subtree covers an interval and the intervals
   * of a C-node's children ascend or descend.
   */
  public static boolean admits(FlatTree tree, int[] order) {
    int[] from = Arrays.copyOf(positions(tree.leafCount(), order), tree.entryCount());
    int[] size = new int[tree.entryCount()];
    Arrays.fill(size, 0, tree.leafCount(), 1);
    for (int node = tree.nodeCount() - 1; node > 0; node--) {
      int entry = tree.entryOf(node);
      int end = 0;
      from[entry] = order.length;
      for (int i = 1; i < tree.degree(node); i++) {
        int child = tree.neighbour(node, i);
        from[entry] = Math.min(from[entry], from[child]);
        end = Math.max(end, from[child] + size[child]);
        size[entry] += size[child];
      }
      if (end - from[entry] != size[entry]) {
        return false;
      }
    }
    for (int node = 0; node < tree.nodeCount(); node++) {
      if (tree.isCNode(node) && !isMonotone(tree, node, from)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isMonotone(FlatTree tree, int node, int[] from) {
    int ascents = 0;
    for (int i = 2; i < tree.degree(node); i++) {
      ascents += from[tree.neighbour(node, i - 1)] < from[tree.neighbour(node, i)] ? 1 : 0;
    }
    return ascents == 0 || ascents == tree.degree(node) - 2;
  }

  /** How far after leaf 0 each leaf comes. */
  private static int[] positions(int leafCount, int[] order) {
    if (order.length != leafCount) {
      throw new IllegalArgumentException(
          "the order has " + order.length + " leaves, but the tree has " + leafCount);
    }
    int[] position = new int[leafCount];
    Arrays.fill(position, NOWHERE);
    int cut = 0;
    for (int i = 0; i < leafCount; i++) {
      int leaf = order[i];
      if (leaf < 0 || leaf >= leafCount || position[leaf] != NOWHERE) {
        throw new IllegalArgumentException("leaf " + leaf + " is unknown or listed twice");
      }
      position[leaf] = i;
      cut = leaf == 0 ? i : cut;
    }
    for (int leaf = 0; leaf < leafCount; leaf++) {
      position[leaf] = Math.floorMod(position[leaf] - cut, leafCount);
    }
    return position;
  }
}
