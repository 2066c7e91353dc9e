package io.syncplan.ops.internal;

import org.jspecify.annotations.Nullable;

/**
 * An inner node of an embedding tree whose leaves are darts of the working graph. Nodes are objects
 * because most live for a few operations only, and the garbage collector frees them for nothing.
 */
final class TreeNode {
  /** For each arc: the dart if it leads to a leaf, else the index of the arc that leads back. */
  private final int[] link;

  /** For each arc the inner node that it leads to, if any; null while all lead to leaves. */
  private @Nullable TreeNode @Nullable [] neighbours;

  /** Whether this is a P-node with four or more arcs. Any other keeps the order of its arcs. */
  final boolean isBond;

  /** For a bond: the node of the same bond at the partner pole, with the branches in step. */
  @Nullable TreeNode partner;

  /** Some leaf of this node's tree, through which it knows its vertex. */
  int anchor = -1;

  /** Set by {@link EmbeddingTree}: the node's place in it, and the arc towards its root. */
  int index;

  int parentArc;

  TreeNode(int[] link, boolean isBond) {
    this.link = link;
    this.isBond = isBond;
  }

  int degree() {
    return link.length;
  }

  /** The inner node that an arc leads to, or null for a leaf. */
  @Nullable TreeNode neighbour(int arc) {
    return neighbours == null ? null : neighbours[arc];
  }

  /** The dart that an arc leads to, or the arc that leads back from an inner node. */
  int link(int arc) {
    return link[arc];
  }

  /** Whether this node is a whole tree. */
  boolean isAlone() {
    return neighbours == null;
  }

  /** The leaves of a node that is alone, as a new array. */
  int[] leaves() {
    return link.clone();
  }

  void setLeaf(int arc, int dart) {
    link[arc] = dart;
  }

  /** Cuts the node from its tree; each arc must then be given a leaf. */
  void cutLoose() {
    neighbours = null;
  }

  void connect(int arc, TreeNode other, int otherArc) {
    pointTo(arc, other, otherArc);
    other.pointTo(otherArc, this, arc);
  }

  private void pointTo(int arc, TreeNode other, int otherArc) {
    if (neighbours == null) {
      neighbours = new TreeNode[link.length];
    }
    neighbours[arc] = other;
    link[arc] = otherArc;
  }
}
