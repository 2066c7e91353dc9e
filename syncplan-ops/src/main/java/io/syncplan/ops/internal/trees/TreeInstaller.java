package io.syncplan.ops.internal.trees;

import static java.util.Objects.requireNonNull;

import io.syncplan.model.internal.Scratch;
import io.syncplan.model.internal.ScratchList;
import io.syncplan.ops.EmbeddingTrees;
import io.syncplan.ops.internal.state.Marks;
import io.syncplan.ops.internal.trees.TreeNode.ArcOrder;
import io.syncplan.spqr.internal.DartLists;
import java.util.ArrayList;
import java.util.List;

/**
 * Copies the embedding trees of a decomposed region into the known trees. The tree of a working
 * vertex is attached to its darts. A P-node of a cap stands for the partner pole of a bond, so the
 * tree that the region finds for it replaces that bond's P-node in the partner pole's own tree.
 */
final class TreeInstaller {
  final TreeRegion region;
  private final KnownTrees trees;

  /** For each of the provider's arcs that has been copied: its node's index, and its own there. */
  private final Marks nodeOfArc;

  private final Marks placeOfArc;

  /**
   * The nodes made so far. Until {@link #grow} gives one its anchor, its links are still the
   * provider's arcs.
   */
  private final List<TreeNode> nodes = new ArrayList<>();

  private final List<TreeNode> growing = new ArrayList<>();
  private final ScratchList arcs;

  TreeInstaller(KnownTrees trees, TreeRegion region, Scratch scratch) {
    nodeOfArc = new Marks(scratch);
    placeOfArc = new Marks(scratch);
    arcs = new ScratchList(scratch, 16);
    this.trees = trees;
    this.region = region;
  }

  void install(DartLists graph, EmbeddingTrees source) {
    nodeOfArc.reset(source.arcBound());
    placeOfArc.reset(source.arcBound());
    for (int vertex = 0; vertex < graph.graph().vertexCount(); vertex++) {
      if (region.needsTree(vertex)) {
        for (int dart = graph.first(vertex); dart != DartLists.NONE; dart = graph.following(dart)) {
          installAt(source, dart);
        }
      }
    }
    // What is left are the trees of unmatched partner poles, which undoing a simplification needs.
    for (int i = 0; i < nodes.size(); i++) {
      grow(source, nodes.get(i));
    }
    nodes.clear();
  }

  private void installAt(EmbeddingTrees source, int dart) {
    int arc = source.arcOf(dart);
    if (arc >= 0) {
      grow(source, nodeOf(source, arc));
    } else {
      var bridge = new TreeNode(new int[1], ArcOrder.FIXED);
      bridge.anchor = region.label(dart);
      trees.setLeaf(bridge, 0, bridge.anchor);
    }
  }

  private TreeNode nodeOf(EmbeddingTrees source, int arc) {
    if (nodeOfArc.get(arc) != Marks.NONE) {
      return nodes.get(nodeOfArc.get(arc));
    }
    arcs.clear();
    for (int around = arc; arcs.isEmpty() || around != arc; around = source.next(around)) {
      arcs.add(around);
    }
    TreeNode node = register(arcs.toArray(), source.isBond(arc) ? ArcOrder.FREE : ArcOrder.FIXED);
    if (node.isBond()
        && (region.needsTree(source.vertexOf(arc))
            || region.needsTree(source.vertexOf(source.partner(arc))))) {
      int[] opposite = new int[arcs.size()];
      for (int i = 0; i < opposite.length; i++) {
        opposite[i] = source.partner(arcs.get(i));
      }
      node.partner = register(opposite, ArcOrder.FREE);
      node.partner.partner = node;
    }
    return node;
  }

  private TreeNode register(int[] around, ArcOrder order) {
    var node = new TreeNode(around, order);
    for (int i = 0; i < around.length; i++) {
      nodeOfArc.put(around[i], nodes.size());
      placeOfArc.put(around[i], i);
    }
    nodes.add(node);
    return node;
  }

  /** Completes the tree that a node is in, unless that has been done. */
  private void grow(EmbeddingTrees source, TreeNode root) {
    if (root.anchor >= 0) {
      return;
    }
    TreeNode cap = region.capNode(source.vertexOf(root.link(0)));
    TreeNode replaced = cap == null ? null : requireNonNull(cap.partner);
    int anchor = replaced == null ? -1 : replaced.anchor;
    growing.clear();
    growing.add(root);
    for (int i = 0; i < growing.size(); i++) {
      TreeNode node = growing.get(i);
      for (int arc = 0; arc < node.degree(); arc++) {
        if (node.neighbour(arc) != null) {
          continue;
        }
        int across = source.across(node.link(arc));
        if (across >= 0) {
          TreeNode child = nodeOf(source, across);
          node.connect(arc, child, placeOfArc.get(across));
          growing.add(child);
        } else if (replaced == null) {
          anchor = region.label(~across);
          trees.setLeaf(node, arc, anchor);
        } else {
          trees.handOver(replaced, region.label(~across), node, arc);
        }
      }
    }
    for (TreeNode node : growing) {
      node.anchor = anchor;
    }
  }
}
