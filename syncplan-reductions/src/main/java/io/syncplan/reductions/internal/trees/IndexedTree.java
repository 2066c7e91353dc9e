package io.syncplan.reductions.internal.trees;

import io.syncplan.model.internal.Incidence;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/** A tree in breadth-first order, so that it can be walked up and down without recursion. */
public final class IndexedTree {
  private final List<PqTree> nodes = new ArrayList<>();

  /** The children of node i are the nodes from {@code firstChild[i]} to before that of i + 1. */
  private final IntArrayList firstChild = new IntArrayList();

  /** For a leaf, the number of what it stands for, such as a dart; else -1. */
  private final IntArrayList items = new IntArrayList();

  private final IntIntHashMap leafOf = new IntIntHashMap(4);

  /** A tree over edges of a vertex, whose items are their darts. */
  public static IndexedTree at(int vertex, PqTree root, Incidence in) {
    in.requireNoLoop(vertex);
    return new IndexedTree(
        root,
        leaf -> in.dart(vertex, leaf.edge()),
        leaf -> in.error("edge '" + leaf.edge() + "' is listed twice"));
  }

  public IndexedTree(
      PqTree root, ToIntFunction<PqTree> itemOf, Function<PqTree, RuntimeException> repeated) {

    nodes.add(root);
    for (int i = 0; i < nodes.size(); i++) {
      PqTree node = nodes.get(i);
      firstChild.add(nodes.size());
      nodes.addAll(node.children());
      items.add(node.kind() == PqTree.Kind.LEAF ? itemOf.applyAsInt(node) : -1);
      if (node.kind() == PqTree.Kind.LEAF && leafOf.getIfAbsentPut(items.getLast(), i) != i) {
        throw repeated.apply(node);
      }
    }
    firstChild.add(nodes.size());
  }

  public boolean has(int item) {
    return leafOf.containsKey(item);
  }

  /** The leaf of an item, or -1. */
  int leafOf(int item) {
    return leafOf.getIfAbsent(item, -1);
  }

  public PqTree node(int node) {
    return nodes.get(node);
  }

  int size() {
    return nodes.size();
  }

  public int leafCount() {
    return leafOf.size();
  }

  boolean isLeaf(int node) {
    return items.get(node) >= 0;
  }

  boolean isQ(int node) {
    return nodes.get(node).kind() == PqTree.Kind.Q;
  }

  boolean isFixed(int node) {
    return nodes.get(node).isFixed();
  }

  /** Whether every inner node has at least two children. */
  boolean isReduced() {
    return nodes.stream()
        .allMatch(node -> node.kind() == PqTree.Kind.LEAF || node.children().size() > 1);
  }

  /** Three leaves have two cyclic orders, and only an F-node can tell them apart. */
  boolean allowsEveryOrder() {
    return leafCount() <= 2 || (leafCount() == 3 && nodes.stream().noneMatch(PqTree::isFixed));
  }

  int item(int leaf) {
    return items.get(leaf);
  }

  int firstChild(int node) {
    return firstChild.get(node);
  }

  /**
   * The tree without the leaves that fail a test, and without the nodes that then have fewer than
   * two children.
   */
  public Optional<PqTree> keeping(IntPredicate stays) {
    var kept = new ArrayList<Optional<PqTree>>(Collections.nCopies(size(), Optional.empty()));
    for (int node = size() - 1; node >= 0; node--) {
      List<PqTree> children =
          kept.subList(firstChild(node), firstChild(node + 1)).stream()
              .flatMap(Optional::stream)
              .toList();
      if (isLeaf(node) && stays.test(item(node))) {
        kept.set(node, Optional.of(node(node)));
      } else if (children.size() == 1) {
        kept.set(node, Optional.of(children.get(0)));
      } else if (!children.isEmpty()) {
        kept.set(node, Optional.of(node(node).withChildren(children)));
      }
    }
    return kept.get(0).filter(root -> root.kind() != PqTree.Kind.LEAF);
  }
}
