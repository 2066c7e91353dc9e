package io.syncplan.pqtree;

import io.syncplan.pqtree.internal.CanonicalForm;
import io.syncplan.pqtree.internal.FlatTree;
import io.syncplan.pqtree.internal.Intersection;
import io.syncplan.pqtree.internal.LinkedTree;
import io.syncplan.pqtree.internal.Normaliser;
import io.syncplan.pqtree.internal.OrderIterator;
import io.syncplan.pqtree.internal.Restriction;
import io.syncplan.pqtree.internal.TreeOrders;
import io.syncplan.pqtree.internal.TreeParser;
import io.syncplan.pqtree.internal.TreePrinter;
import java.math.BigInteger;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A non-empty set of cyclic orders of the leaves 0 to n - 1: those that can be read around an
 * unrooted tree when the neighbours of each P-node are permuted freely and those of each C-node are
 * at most reversed. An order equals its rotations, but not its mirror image.
 *
 * <pre>{@code
 * var tree = PcTree.unrestricted(6);
 * tree.restrict(1, 2);
 * tree.restrict(2, 3);
 * tree.toString();      // (0 [1 2 3] 4 5)
 * tree.restrict(2, 4);  // false
 * }</pre>
 *
 * <p>The structure is that of Hsu and McConnell, "PC trees and circular-ones arrangements" (2003),
 * with union-find for merged C-nodes. Successful restrictions take O(n) plus the sizes of their
 * sets in total, times an inverse Ackermann factor. Other methods take linear time unless they say
 * otherwise.
 *
 * <p>A tree is <b>mutable</b>: {@link #restrict} and {@link #intersect} change it, and with it its
 * hash code. It is not safe for use by several threads.
 */
public final class PcTree {
  private static final int MAX_LEAVES = 1 << 27;

  private final int leafCount;
  private LinkedTree tree;

  /** Made on first use, because many trees are only read. */
  private @Nullable Restriction restriction;

  PcTree(FlatTree normal) {
    this(normal.leafCount(), new LinkedTree(normal, normal.leafCount()));
  }

  private PcTree(int leafCount, LinkedTree tree) {
    this.leafCount = leafCount;
    this.tree = tree;
  }

  /** The tree that admits every cyclic order of so many leaves, from 0 up to 2<sup>27</sup>. */
  public static PcTree unrestricted(int leafCount) {
    return new PcTree(FlatTree.star(checkLeafCount(leafCount)));
  }

  /**
   * The tree of a given shape. Inner nodes at which it does not branch are dropped.
   *
   * @throws IllegalArgumentException unless the shape is a tree that has each leaf once and lists
   *     each inner edge at both ends
   */
  public static PcTree of(Shape shape) {
    return new PcTree(Normaliser.normalise(shape.flat));
  }

  /**
   * Reads the form of {@link #toString()}, canonical or not. White space is free.
   *
   * @throws IllegalArgumentException if the text is malformed or does not have each of the leaves 0
   *     to n - 1 once; the message gives the position, counted from 0
   */
  public static PcTree parse(String text) {
    return new PcTree(TreeParser.parse(text));
  }

  /** The number of leaves. */
  public int leafCount() {
    return leafCount;
  }

  /** An independent tree with the same orders. */
  public PcTree copy() {
    return new PcTree(leafCount, new LinkedTree(tree));
  }

  /**
   * Keeps only the orders in which the given leaves are cyclically consecutive. A leaf may be named
   * more than once. A refusal takes time for the set and for the subtree that connects it.
   *
   * @return false, with the tree unchanged, if no order would remain
   * @throws IllegalArgumentException if the tree has no such leaf
   */
  public boolean restrict(int... leaves) {
    if (restriction == null) {
      restriction = new Restriction(tree);
    }
    restriction.clear();
    int size = 0;
    for (int leaf : leaves) {
      if (leaf < 0 || leaf >= leafCount) {
        throw new IllegalArgumentException(
            "leaf " + leaf + " is not one of the tree's " + leafCount);
      }
      size += restriction.add(LinkedTree.dartTo(leaf)) ? 1 : 0;
    }
    return size < 2 || size > leafCount - 2 || restriction.apply();
  }

  /**
   * Keeps only the orders that another tree admits too, in near-linear time.
   *
   * @return false, with the tree unchanged, if no order would remain
   * @throws IllegalArgumentException if the leaf counts differ
   */
  public boolean intersect(PcTree other) {
    if (other.leafCount != leafCount) {
      throw new IllegalArgumentException(
          "cannot intersect trees with " + leafCount + " and " + other.leafCount + " leaves");
    }
    if (leafCount <= 3 || other.isTrivial()) {
      return true;
    }
    var common = new LinkedTree(tree);
    if (!Intersection.apply(common, other.flatten())) {
      return false;
    }
    tree = common;
    restriction = null;
    return true;
  }

  /**
   * Whether the {@link #shape()} is a single P-node, in constant time. Such a tree admits every
   * order. So does the tree with three leaves, but it counts as a C-node and is not trivial.
   */
  public boolean isTrivial() {
    return leafCount < 3 || tree.isAtPNode(LinkedTree.dartTo(0), leafCount);
  }

  /**
   * Whether this tree has a cyclic order, which may start at any leaf.
   *
   * @throws IllegalArgumentException unless the order lists each leaf once
   */
  public boolean admits(int... order) {
    return TreeOrders.admits(flatten(), order);
  }

  /** The number of orders. Multiplying out a large P-node takes more than linear time. */
  public BigInteger orderCount() {
    return TreeOrders.count(flatten());
  }

  /** One of the orders, starting at leaf 0. */
  public int[] anyOrder() {
    return new OrderIterator(flatten()).next();
  }

  /**
   * All orders, each once and as a new array that starts at leaf 0. They are computed on demand, in
   * linear time each, and later changes to the tree do not affect them.
   */
  public Stream<int[]> orders() {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(new OrderIterator(flatten()), traits), false);
  }

  /**
   * The nodes and edges of this tree as it is now.
   *
   * <p>Fewer than three leaves share one P-node. Otherwise each inner node has degree 3 or more,
   * and one of degree 3 is a C-node. Neighbour 0 of each node is the one towards leaf 0, and that
   * is leaf 0 itself or a node with a smaller number.
   */
  public Shape shape() {
    return new Shape(flatten());
  }

  /** Whether the other object is a tree with the same leaves and the same orders. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PcTree that
        && leafCount == that.leafCount
        && canonical().equals(that.canonical());
  }

  @Override
  public int hashCode() {
    return canonical().hashCode();
  }

  /**
   * The tree as nested lists, such as {@code (0 [1 2 3] 4 5)}: P-nodes in parentheses, C-nodes in
   * square brackets. An inner list leaves out the node around it, which stands between its last and
   * its first member. Equal trees have the same text.
   */
  @Override
  public String toString() {
    return TreePrinter.print(canonical());
  }

  private FlatTree flatten() {
    return tree.flatten(leafCount, LinkedTree.dartTo(0), LinkedTree::entryBehind);
  }

  FlatTree canonical() {
    return CanonicalForm.of(flatten());
  }

  private static int checkLeafCount(int leafCount) {
    if (leafCount < 0 || leafCount > MAX_LEAVES) {
      throw new IllegalArgumentException("a tree cannot have " + leafCount + " leaves");
    }
    return leafCount;
  }

  /**
   * The adjacency lists of a PC-tree. Immutable.
   *
   * <p>Inner nodes are numbered from 0. In a list of neighbours, an entry x below the leaf count is
   * that leaf, and any other is the inner node {@code x - leafCount}.
   */
  public static final class Shape {
    private final FlatTree flat;

    /**
     * Copies the given lists. Whether they form a tree is checked by {@link PcTree#of}.
     *
     * @param neighbours for each inner node its neighbours, in cyclic order
     * @param cNode for each inner node whether it is a C-node
     */
    public Shape(int leafCount, int[][] neighbours, boolean[] cNode) {
      if (neighbours.length != cNode.length) {
        throw new IllegalArgumentException(
            "there are " + neighbours.length + " lists, but " + cNode.length + " kinds of node");
      }
      flat = FlatTree.of(checkLeafCount(leafCount), neighbours, cNode);
    }

    private Shape(FlatTree flat) {
      this.flat = flat;
    }

    /** The number of leaves. */
    public int leafCount() {
      return flat.leafCount();
    }

    /** The number of inner nodes. */
    public int nodeCount() {
      return flat.nodeCount();
    }

    /** Whether the cyclic order around an inner node is fixed up to reversal. */
    public boolean isCNode(int node) {
      return flat.isCNode(node);
    }

    /** The number of neighbours of an inner node. */
    public int degree(int node) {
      return flat.degree(node);
    }

    /** The entry at an index in the list of an inner node. */
    public int neighbour(int node, int index) {
      return flat.neighbour(node, index);
    }

    /** Whether the other object is a shape with the very same lists and kinds of node. */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shape that && flat.equals(that.flat);
    }

    @Override
    public int hashCode() {
      return flat.hashCode();
    }
  }
}
