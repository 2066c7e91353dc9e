package io.syncplan.pqtree;

import io.syncplan.pqtree.internal.FlatTree;
import io.syncplan.pqtree.internal.LinkedTree;
import io.syncplan.pqtree.internal.Restriction;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/**
 * A PC-tree whose leaves come and go, as in the planarity test of Booth and Lueker (1976). There
 * the leaves are the edges that lead out of the part drawn so far, and each vertex replaces its
 * incoming edges by its outgoing ones.
 *
 * <p>Leaves have distinct non-negative labels, and a label that has gone may come again. A
 * successful replacement takes amortised time about linear in the number of old and new leaves.
 * Memory depends on the largest size of the tree, not on the number of steps. Mutable, and not safe
 * for use by several threads.
 */
public final class VertexAddition {
  private static final int ABSENT = -1;

  private LinkedTree tree;
  private Restriction restriction;

  /** For each label its leaf in the tree. */
  private IntIntHashMap leaves;

  /** The exclusive or of all labels, which names the last one when the others have gone. */
  private int labelSum;

  /** How many more leaves the tree has room for. */
  private int room;

  /**
   * Starts with one P-node that holds the given leaves.
   *
   * @throws IllegalArgumentException if a label is negative or repeated
   */
  public VertexAddition(int... firstLeaves) {
    requireLabels(firstLeaves);
    load(FlatTree.star(firstLeaves.length), firstLeaves, 0);
  }

  /**
   * Makes the old leaves consecutive, and puts one P-node with the new leaves in their place.
   *
   * @return false, with the tree unchanged, if the old leaves cannot be consecutive
   * @throws IllegalArgumentException unless the old leaves are some but not all of the current
   *     ones, there is a new leaf, no label is repeated, and no new label belongs to a leaf that
   *     stays
   */
  public boolean replace(int[] oldLeaves, int[] newLeaves) {
    if (newLeaves.length > room) {
      int[] labels = leaves.keySet().toArray();
      load(flatten(labels), labels, newLeaves.length);
    }
    select(oldLeaves);
    requireFresh(newLeaves);
    if (oldLeaves.length == leaves.size() - 1) {
      forget(oldLeaves);
      int survivor = leaves.get(labelSum);
      tree.restartFrom(survivor);
      addLeaves(survivor, newLeaves);
      return true;
    }
    if (!restriction.apply()) {
      return false;
    }
    forget(oldLeaves);
    int stump = tree.prune(restriction.block());
    if (newLeaves.length == 1) {
      remember(newLeaves[0], stump);
    } else {
      addLeaves(tree.sprout(stump), newLeaves);
    }
    return true;
  }

  /**
   * An independent copy of the current tree, with {@code labels[i]} as leaf i, in linear time.
   *
   * @throws IllegalArgumentException unless the labels are exactly the current ones
   */
  public PcTree tree(int... labels) {
    if (labels.length != leaves.size()) {
      throw new IllegalArgumentException(
          "there are " + leaves.size() + " leaves, but " + labels.length + " labels");
    }
    return new PcTree(flatten(labels));
  }

  private FlatTree flatten(int[] labels) {
    var numbers = new IntIntHashMap(labels.length);
    for (int i = 0; i < labels.length; i++) {
      if (numbers.getIfAbsentPut(leaf(labels[i]), i) != i) {
        throw repeated(labels[i]);
      }
    }
    int firstLeaf = labels.length == 0 ? ABSENT : leaf(labels[0]);
    return tree.flatten(labels.length, firstLeaf, numbers::get);
  }

  /** Moves into new arrays, with so much room that the leaves added until the next move pay. */
  private void load(FlatTree flat, int[] labels, int extraLeaves) {
    room = 2 * (labels.length + extraLeaves) + 16;
    tree = new LinkedTree(flat, labels.length + room);
    restriction = new Restriction(tree);
    leaves = new IntIntHashMap(labels.length);
    labelSum = 0;
    for (int i = 0; i < labels.length; i++) {
      remember(labels[i], LinkedTree.dartTo(i));
    }
  }

  private void select(int[] oldLeaves) {
    restriction.clear();
    for (int label : oldLeaves) {
      if (!restriction.add(leaf(label))) {
        throw repeated(label);
      }
    }
    if (oldLeaves.length == 0 || oldLeaves.length == leaves.size()) {
      throw new IllegalArgumentException("at least one leaf must go, and at least one must stay");
    }
  }

  private void requireFresh(int[] newLeaves) {
    if (newLeaves.length == 0) {
      throw new IllegalArgumentException("there must be a new leaf");
    }
    requireLabels(newLeaves);
    for (int label : newLeaves) {
      if (leaves.containsKey(label) && !restriction.contains(leaf(label))) {
        throw new IllegalArgumentException("leaf " + label + " is there already");
      }
    }
  }

  private static void requireLabels(int[] labels) {
    var seen = new IntHashSet(labels.length);
    for (int label : labels) {
      if (label < 0) {
        throw new IllegalArgumentException("the label " + label + " is negative");
      }
      if (!seen.add(label)) {
        throw repeated(label);
      }
    }
  }

  private int leaf(int label) {
    int leaf = leaves.getIfAbsent(label, ABSENT);
    if (leaf == ABSENT) {
      throw new IllegalArgumentException("there is no leaf " + label);
    }
    return leaf;
  }

  private void addLeaves(int sibling, int[] labels) {
    room -= labels.length;
    for (int label : labels) {
      remember(label, tree.addLeaf(sibling));
    }
  }

  private void remember(int label, int leaf) {
    leaves.put(label, leaf);
    labelSum ^= label;
  }

  private void forget(int[] labels) {
    for (int label : labels) {
      leaves.remove(label);
      labelSum ^= label;
    }
  }

  private static IllegalArgumentException repeated(int label) {
    return new IllegalArgumentException("leaf " + label + " is listed twice");
  }
}
