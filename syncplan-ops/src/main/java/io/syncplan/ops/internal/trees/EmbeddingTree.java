package io.syncplan.ops.internal.trees;

import io.syncplan.ops.internal.state.ReplacementTree;
import io.syncplan.ops.internal.trees.TreeNode.ArcOrder;
import io.syncplan.pqtree.PcTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * The inner nodes of one embedding tree, listed from a root so that parents precede children.
 * Making one numbers the nodes, so it is valid until the same tree is listed from another root.
 */
public final class EmbeddingTree implements ReplacementTree {
  private final List<TreeNode> nodes;

  public EmbeddingTree(TreeNode root) {
    root.index = 0;
    root.parentArc = -1;
    nodes = new ArrayList<>(root.isAlone() ? 1 : 8);
    nodes.add(root);
    for (int i = 0; i < nodes.size() && !root.isAlone(); i++) {
      TreeNode node = nodes.get(i);
      for (int arc = node.bundled; arc < node.degree(); arc++) {
        TreeNode child = node.neighbour(arc);
        if (child != null && arc != node.parentArc) {
          child.index = nodes.size();
          child.parentArc = node.link(arc);
          nodes.add(child);
        }
      }
    }
  }

  @Override
  public int size() {
    return nodes.size();
  }

  @Override
  public boolean isPNode(int node) {
    return nodes.get(node).isBond();
  }

  @Override
  public int arcCount(int node) {
    return nodes.get(node).degree() - nodes.get(node).bundled;
  }

  @Override
  public int across(int node, int arc) {
    TreeNode from = nodes.get(node);
    TreeNode inner = from.neighbour(from.bundled + arc);
    return inner == null ? from.link(from.bundled + arc) : ~inner.index;
  }

  TreeNode node(int index) {
    return nodes.get(index);
  }

  /** The potential of the pipes that PropagatePQ would make of this tree. */
  public int potential() {
    int potential = 0;
    for (TreeNode node : nodes) {
      potential += node.isBond() ? node.degree() - 3 : 0;
    }
    return potential;
  }

  /** This tree as a PC-tree, in which a dart is the leaf that {@code leafOf} gives. */
  public PcTree toPcTree(int leafCount, IntUnaryOperator leafOf) {
    int[][] neighbours = new int[size()][];
    boolean[] ordered = new boolean[size()];
    for (TreeNode node : nodes) {
      int[] around = new int[node.degree()];
      for (int arc = 0; arc < around.length; arc++) {
        TreeNode inner = node.neighbour(arc);
        around[arc] = inner == null ? leafOf.applyAsInt(node.link(arc)) : leafCount + inner.index;
      }
      neighbours[node.index] = around;
      ordered[node.index] = !node.isBond();
    }
    return PcTree.of(new PcTree.Shape(leafCount, neighbours, ordered));
  }

  /** A PC-tree as an embedding tree whose leaf i is {@code darts[i]}. */
  public static EmbeddingTree of(PcTree tree, int[] darts) {
    PcTree.Shape shape = tree.shape();
    var nodes = new TreeNode[shape.nodeCount()];
    Arrays.setAll(
        nodes,
        i ->
            new TreeNode(
                new int[shape.degree(i)], shape.isCNode(i) ? ArcOrder.FIXED : ArcOrder.FREE));
    // The arc of each tree edge at its smaller node, until the larger node is reached.
    var arcOfEdge = new LongIntHashMap(nodes.length);
    for (int i = 0; i < nodes.length; i++) {
      for (int arc = 0; arc < shape.degree(i); arc++) {
        int inner = shape.neighbour(i, arc) - darts.length;
        if (inner < 0) {
          nodes[i].setLeaf(arc, darts[shape.neighbour(i, arc)]);
        } else if (inner > i) {
          arcOfEdge.put((long) i * nodes.length + inner, arc);
        } else {
          nodes[i].connect(arc, nodes[inner], arcOfEdge.get((long) inner * nodes.length + i));
        }
      }
    }
    return new EmbeddingTree(nodes[0]);
  }
}
