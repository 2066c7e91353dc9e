package io.syncplan.reductions.internal.trees;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/**
 * The definition: the leaves below each node form an arc, and those of a Q- or F-node are in order.
 */
public final class TreeChecker {
  private final IndexedTree tree;

  /** For each node: where its arc begins among the tree's leaves, and how many it has. */
  private final int[] start;

  private final int[] length;

  private TreeChecker(IndexedTree tree, int[] rotation) {
    this.tree = tree;
    start = new int[tree.size()];
    length = new int[tree.size()];
    var leafOf = new IntIntHashMap();
    IntStream.range(0, tree.size()).filter(tree::isLeaf).forEach(i -> leafOf.put(tree.item(i), i));
    int position = 0;
    for (int dart : rotation) {
      if (leafOf.containsKey(dart)) {
        start[leafOf.get(dart)] = position++;
        length[leafOf.get(dart)] = 1;
      }
    }
  }

  /** Whether a tree allows a cyclic order, which holds each of its items once, and maybe others. */
  public static boolean admits(IndexedTree tree, int[] order) {
    return new TreeChecker(tree, order).admits();
  }

  private boolean admits() {
    for (int node = tree.size() - 1; node >= 0; node--) {
      int[] children =
          IntStream.range(tree.firstChild(node), tree.firstChild(node + 1))
              .filter(child -> length[child] > 0)
              .toArray();
      if (children.length > 0 && !joinArcs(node, children)) {
        return false;
      }
    }
    return true;
  }

  private boolean joinArcs(int node, int[] children) {
    var ends = new IntHashSet(children.length);
    for (int child : children) {
      ends.add(end(child));
      length[node] += length[child];
    }
    int[] firsts = Arrays.stream(children).filter(child -> !ends.contains(start[child])).toArray();
    start[node] = firsts.length == 0 ? 0 : start[firsts[0]];
    boolean forwards = true;
    boolean backwards = !tree.isFixed(node);
    for (int i = 1; i < children.length; i++) {
      forwards &= end(children[i - 1]) == start[children[i]];
      backwards &= end(children[i]) == start[children[i - 1]];
    }
    return firsts.length <= 1 && (!tree.isQ(node) || forwards || backwards);
  }

  private int end(int node) {
    return (start[node] + length[node]) % tree.leafCount();
  }
}
