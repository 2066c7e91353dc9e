package io.syncplan.reductions.pq;

import io.syncplan.model.internal.Incidence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** A tree in breadth-first order, so that it can be walked up and down without recursion. */
final class FlatTree {
  private final List<PqTree> nodes = new ArrayList<>();

  /** The children of node i are the nodes from {@code firstChild[i]} to before that of i + 1. */
  private final IntArrayList firstChild = new IntArrayList();

  /** For a leaf, its dart; else -1. */
  private final IntArrayList darts = new IntArrayList();

  private final int leafCount;

  FlatTree(PqTree root, Incidence in, int vertex) {
    in.requireNoLoop(vertex);
    var seen = new IntHashSet();
    nodes.add(root);
    for (int i = 0; i < nodes.size(); i++) {
      PqTree node = nodes.get(i);
      firstChild.add(nodes.size());
      nodes.addAll(node.children());
      darts.add(node.kind() == PqTree.Kind.LEAF ? in.dart(vertex, node.edge()) : -1);
      if (node.kind() == PqTree.Kind.LEAF && !seen.add(darts.getLast())) {
        throw in.error("edge '" + node.edge() + "' is listed twice");
      }
    }
    firstChild.add(nodes.size());
    leafCount = seen.size();
  }

  PqTree node(int node) {
    return nodes.get(node);
  }

  int size() {
    return nodes.size();
  }

  int leafCount() {
    return leafCount;
  }

  boolean isLeaf(int node) {
    return darts.get(node) >= 0;
  }

  boolean isQ(int node) {
    return nodes.get(node).kind() == PqTree.Kind.Q;
  }

  boolean isFixed(int node) {
    return nodes.get(node).isFixed();
  }

  /** Three leaves have two cyclic orders, and only an F-node can tell them apart. */
  boolean allowsEveryOrder() {
    return leafCount <= (nodes.stream().anyMatch(PqTree::isFixed) ? 2 : 3);
  }

  int dart(int leaf) {
    return darts.get(leaf);
  }

  int firstChild(int node) {
    return firstChild.get(node);
  }

  /** The tree without the leaves that fail a test, and without the nodes that are then empty. */
  Optional<PqTree> keeping(IntPredicate dartStays) {
    var kept = new ArrayList<Optional<PqTree>>(Collections.nCopies(size(), Optional.empty()));
    for (int node = size() - 1; node >= 0; node--) {
      List<PqTree> children =
          kept.subList(firstChild(node), firstChild(node + 1)).stream()
              .flatMap(Optional::stream)
              .toList();
      if (isLeaf(node) && dartStays.test(dart(node))) {
        kept.set(node, Optional.of(node(node)));
      } else if (children.size() == 1) {
        kept.set(node, Optional.of(children.get(0)));
      } else if (!children.isEmpty()) {
        kept.set(node, Optional.of(node(node).over(children)));
      }
    }
    return kept.get(0).filter(root -> root.kind() != PqTree.Kind.LEAF);
  }
}
