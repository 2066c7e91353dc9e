package io.syncplan.pqtree;

import io.syncplan.pqtree.internal.FlatTree;
import io.syncplan.pqtree.internal.TreePrinter;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link RootedPqTree}. Immutable: later reductions of the tree do not change it.
 *
 * @param <T> the elements
 */
public sealed interface PqNode<T> {
  /** The nodes right below this one, from left to right. */
  List<PqNode<T>> children();

  /**
   * A node without children that stands for an element.
   *
   * @param element the element
   * @param <T> its type
   */
  record Leaf<T>(T element) implements PqNode<T> {
    @Override
    public List<PqNode<T>> children() {
      return List.of();
    }

    @Override
    public String toString() {
      return String.valueOf(element);
    }
  }

  /**
   * A P-node or a Q-node.
   *
   * @param <T> the elements
   */
  final class Inner<T> implements PqNode<T> {
    private final FlatTree tree;
    private final int node;
    private final IntFunction<T> elementAt;

    Inner(FlatTree tree, int node, IntFunction<T> elementAt) {
      this.tree = tree;
      this.node = node;
      this.elementAt = elementAt;
    }

    /**
     * Whether the children, then three or more, may only be reversed. Those of a P-node may stand
     * in any order.
     */
    public boolean isQNode() {
      return tree.isQNode(node);
    }

    @Override
    public List<PqNode<T>> children() {
      return IntStream.range(1, tree.degree(node))
          .mapToObj(index -> nodeFor(tree.neighbour(node, index)))
          .toList();
    }

    private PqNode<T> nodeFor(int entry) {
      return tree.isLeaf(entry)
          ? new Leaf<>(elementAt.apply(entry))
          : new Inner<>(tree, tree.nodeOf(entry), elementAt);
    }

    /** Whether the other object is the same node below the same call of {@code root()}. */
    @Override
    @SuppressWarnings("ReferenceEquality") // Each call has its own flat tree.
    public boolean equals(@Nullable Object other) {
      return other instanceof Inner<?> that && node == that.node && tree == that.tree;
    }

    @Override
    public int hashCode() {
      return node;
    }

    /** The subtree as nested lists: P-nodes in parentheses, Q-nodes in square brackets. */
    @Override
    public String toString() {
      return TreePrinter.printRooted(tree, node, elementAt);
    }
  }
}
