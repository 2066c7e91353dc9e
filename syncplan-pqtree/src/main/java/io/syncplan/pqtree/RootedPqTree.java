package io.syncplan.pqtree;

import io.syncplan.pqtree.internal.OrderIterator;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The PQ-tree of Booth and Lueker (1976): a non-empty set of linear orders of your own elements.
 * They are the orders in which the leaves can be read when the children of each P-node are permuted
 * freely and those of each Q-node are at most reversed.
 *
 * <pre>{@code
 * var tree = RootedPqTree.of(List.of("a", "b", "c", "d"));
 * tree.reduce(Set.of("a", "c"));
 * tree.reduce(Set.of("c", "d"));
 * tree.toString();                // ([a c d] b)
 * tree.reduce(Set.of("b", "c"));  // false
 * }</pre>
 *
 * <p>It is a {@link PcTree} with one more leaf, at which the orders are cut open, and takes the
 * same time. Like that, it is <b>mutable</b> and not safe for use by several threads.
 *
 * @param <T> the elements, which are told apart by {@code equals}
 */
public final class RootedPqTree<T> {
  /** The leaf above the root. Element i is leaf i + 1. */
  private static final int CUT = 0;

  private final List<T> elements;
  private final Map<T, Integer> leaves;
  private final PcTree tree;

  private RootedPqTree(List<T> elements, Map<T, Integer> leaves, PcTree tree) {
    this.elements = elements;
    this.leaves = leaves;
    this.tree = tree;
  }

  /**
   * The tree that admits every order of the elements, none of which may be null.
   *
   * @throws IllegalArgumentException if an element is listed twice
   */
  public static <T> RootedPqTree<T> of(Collection<? extends T> elements) {
    List<T> listed = List.copyOf(elements);
    var leaves = new HashMap<T, Integer>();
    for (T element : listed) {
      if (leaves.put(element, leaves.size() + 1) != null) {
        throw new IllegalArgumentException("'" + element + "' is listed twice");
      }
    }
    return new RootedPqTree<>(listed, leaves, PcTree.unrestricted(listed.size() + 1));
  }

  /** An independent tree with the same orders. */
  public RootedPqTree<T> copy() {
    return new RootedPqTree<>(elements, leaves, tree.copy());
  }

  /**
   * Keeps only the orders in which the given elements are consecutive. An element may be named more
   * than once.
   *
   * @return false, with the tree unchanged, if no order would remain
   * @throws IllegalArgumentException if the tree has no such element
   */
  public boolean reduce(Collection<? extends T> set) {
    return tree.restrict(leavesOf(set));
  }

  /**
   * Some of the given sets that no order of this tree has all consecutive, or empty if the tree can
   * be reduced by all. None of them can be left out, and they keep their order. The tree does not
   * change. For the time, see {@link ConsecutiveOnes#linearConflict}.
   *
   * @throws IllegalArgumentException if a set names an unknown element
   */
  public <S extends Collection<? extends T>> Optional<List<S>> conflict(Collection<S> sets) {
    List<S> rows = List.copyOf(sets);
    return ConflictSearch.find(tree, rows.stream().map(this::leavesOf).toArray(int[][]::new))
        .map(found -> Arrays.stream(found).mapToObj(rows::get).toList());
  }

  /** One of the orders: the leaves below {@link #root} from left to right. */
  public List<T> frontier() {
    return elementsOf(new OrderIterator(tree.canonical()).next());
  }

  /** All orders, each once. They are computed on demand, and ignore later changes to the tree. */
  public Stream<List<T>> orders() {
    return tree.orders().map(this::elementsOf);
  }

  /** The number of orders. An order and its reverse count as two. */
  public BigInteger orderCount() {
    return tree.orderCount();
  }

  /**
   * Whether this tree has an order.
   *
   * @throws IllegalArgumentException unless the order lists each element once
   */
  public boolean admits(List<? extends T> order) {
    if (order.size() != elements.size() || new HashSet<>(order).size() != elements.size()) {
      throw new IllegalArgumentException(
          "an order must list each of the " + elements.size() + " elements once");
    }
    return tree.admits(
        IntStream.concat(IntStream.of(CUT), IntStream.of(leavesOf(order))).toArray());
  }

  /**
   * The nodes of this tree as it is now. They depend only on its orders: each child counts as the
   * first of its elements in the list given to {@link #of}, and so those of a P-node ascend, and
   * the first of a Q-node is before its last. A tree of one element is a leaf, and that of none a
   * P-node without children.
   */
  public PqNode<T> root() {
    PqNode<T> top = new PqNode.Inner<>(tree.canonical(), 0, this::elementAt);
    return elements.size() == 1 ? top.children().get(0) : top;
  }

  /** The text of the {@link #root}, such as {@code ([a c d] b)}. */
  @Override
  public String toString() {
    return root().toString();
  }

  private int[] leavesOf(Collection<? extends T> set) {
    return set.stream().mapToInt(this::leafOf).toArray();
  }

  private int leafOf(T element) {
    Integer leaf = leaves.get(element);
    if (leaf == null) {
      throw new IllegalArgumentException("'" + element + "' is not an element of the tree");
    }
    return leaf;
  }

  private List<T> elementsOf(int[] orderFromCut) {
    return Arrays.stream(orderFromCut).skip(1).mapToObj(this::elementAt).toList();
  }

  private T elementAt(int leaf) {
    return elements.get(leaf - 1);
  }
}
