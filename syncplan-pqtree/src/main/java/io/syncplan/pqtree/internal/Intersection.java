package io.syncplan.pqtree.internal;

import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.stack.mutable.primitive.IntArrayStack;

/**
 * Restricts one tree to the orders of another, the pattern, in near-linear time.
 *
 * <p>The pattern says that each subtree is consecutive, and so are any two neighbouring children of
 * a C-node. Spelt out in leaves, these sets have quadratic size. But going bottom-up, no later set
 * divides a subtree that is done. So the two ends of its block stand for it from then on, and the
 * darts between them leave their ring until the end.
 */
public final class Intersection {
  private final LinkedTree tree;
  private final FlatTree pattern;
  private final Restriction restriction;

  /** For each entry of the pattern that is done, the ends of its block. They may be one dart. */
  private final int[] firstDart;

  private final int[] lastDart;
  private final IntArrayStack hidden = new IntArrayStack();

  private Intersection(LinkedTree tree, FlatTree pattern) {
    this.tree = tree;
    this.pattern = pattern;
    restriction = new Restriction(tree);
    firstDart = new int[pattern.entryCount()];
    for (int leaf = 0; leaf < pattern.leafCount(); leaf++) {
      firstDart[leaf] = LinkedTree.dartTo(leaf);
    }
    lastDart = firstDart.clone();
  }

  /** Returns false if the two have no order in common. The tree is then spoilt. */
  public static boolean apply(LinkedTree tree, FlatTree pattern) {
    return new Intersection(tree, pattern).run();
  }

  private boolean run() {
    for (int node = pattern.nodeCount() - 1; node >= 0; node--) {
      if (!orderChildren(node) || (node > 0 && !collapse(node))) {
        return false;
      }
    }
    while (hidden.notEmpty()) {
      tree.relink(hidden.pop());
    }
    return true;
  }

  private boolean orderChildren(int node) {
    if (pattern.isQNode(node)) {
      for (int i = 2; i < pattern.degree(node); i++) {
        if (!restrictToChildren(node, i - 1, i)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean collapse(int node) {
    if (!restrictToChildren(node, 1, pattern.degree(node) - 1)) {
      return false;
    }
    IntList block = restriction.block();
    firstDart[pattern.entryOf(node)] = block.getFirst();
    lastDart[pattern.entryOf(node)] = block.getLast();
    for (int i = 1; i < block.size() - 1; i++) {
      tree.unlink(block.get(i));
      hidden.push(block.get(i));
    }
    return true;
  }

  private boolean restrictToChildren(int node, int first, int last) {
    restriction.clear();
    for (int i = first; i <= last; i++) {
      int child = pattern.neighbour(node, i);
      restriction.add(firstDart[child]);
      restriction.add(lastDart[child]);
    }
    return restriction.apply();
  }
}
