package io.syncplan.ops.internal.trees;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An inner node of an embedding tree whose leaves are darts of the working graph. Its <em>arcs</em>
 * are the tree edges at it, numbered from 0. Nodes are objects rather than array entries because
 * most live for a few operations only, and the garbage collector frees those cheaply.
 */
public final class TreeNode {
  /** In which cyclic orders the arcs of a node may stand. */
  enum ArcOrder {
    /** In any: the node is a P-node with four or more arcs, and stands for a bond. */
    FREE,
    /** As listed or reversed: the node is a Q-node, or has at most three arcs. */
    FIXED
  }

  /** For each arc: the dart if it leads to a leaf, else the index of the arc that leads back. */
  private final int[] link;

  /** For each arc the inner node that it leads to, if any; may be null if all are leaves. */
  private @Nullable TreeNode @Nullable [] neighbours;

  private final ArcOrder order;

  /**
   * For a bond: the node of the same bond at the partner pole. Arc i of both leads into the same
   * branch.
   */
  @Nullable TreeNode partner;

  /** Some leaf of this node's tree, through which it knows its vertex. */
  int anchor = -1;

  /** For a bond: how many of the first arcs are in its {@linkplain Bundles bundle}. */
  int bundled;

  private int degree;
  private int innerArcs;

  /**
   * Scratch for whoever lists nodes: the node's place in the list, and the arc towards the root.
   */
  int index;

  int parentArc;

  TreeNode(int[] link, ArcOrder order) {
    this.link = link;
    this.order = order;
    degree = link.length;
  }

  public boolean isBond() {
    return order == ArcOrder.FREE;
  }

  /** Some leaf of this node's tree. */
  public int anchor() {
    return anchor;
  }

  /** The node of the same bond at the partner pole. */
  public TreeNode partner() {
    return requireNonNull(partner);
  }

  public int degree() {
    return degree;
  }

  /** The inner node that an arc leads to, or null for a leaf. */
  @Nullable TreeNode neighbour(int arc) {
    return neighbours == null ? null : neighbours[arc];
  }

  /** The dart that an arc leads to, or the arc that leads back from an inner node. */
  public int link(int arc) {
    return link[arc];
  }

  /** Whether this node is a whole tree. */
  public boolean isAlone() {
    return innerArcs == 0;
  }

  /** The leaves of a node that is alone, as a new array. */
  public int[] leaves() {
    return Arrays.copyOf(link, degree);
  }

  void setLeaf(int arc, int dart) {
    link[arc] = dart;
  }

  /** Cuts the node from its tree; each inner arc must then be given a new end. */
  void cutLoose() {
    if (neighbours != null) {
      Arrays.fill(neighbours, bundled, degree, null);
    }
    innerArcs = 0;
  }

  /** Drops the last arcs of a node that is alone. */
  void shrinkTo(int arcs) {
    degree = arcs;
  }

  /** Exchanges the ends of two arcs. */
  void swapArcs(int a, int b) {
    int linkOfA = link[a];
    link[a] = link[b];
    link[b] = linkOfA;
    if (neighbours != null) {
      TreeNode ofA = neighbours[a];
      neighbours[a] = neighbours[b];
      neighbours[b] = ofA;
      pointBack(a);
      pointBack(b);
    }
  }

  private void pointBack(int arc) {
    TreeNode inner = neighbour(arc);
    if (inner != null) {
      inner.link[link[arc]] = arc;
    }
  }

  void connect(int arc, TreeNode other, int otherArc) {
    pointTo(arc, other, otherArc);
    other.pointTo(otherArc, this, arc);
  }

  private void pointTo(int arc, TreeNode other, int otherArc) {
    if (neighbours == null) {
      neighbours = new TreeNode[link.length];
    }
    innerArcs += neighbours[arc] == null ? 1 : 0;
    neighbours[arc] = other;
    link[arc] = otherArc;
  }
}
