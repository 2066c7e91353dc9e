package io.syncplan.spqr;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.spqr.internal.PathSearch;
import io.syncplan.spqr.internal.SkeletonLayout;

/** Checks that imported components are the triconnected components of their graph. */
final class ForestValidator {
  private final Graph graph;
  private final SkeletonLayout layout;
  private final Graph skeletons;
  private final UnionFind trees;

  /** The number of skeleton vertices that remain when the twins so far are glued together. */
  private int gluedVertices;

  private ForestValidator(Graph graph, SkeletonLayout layout) {
    this.graph = graph;
    this.layout = layout;
    skeletons = layout.skeletons().toGraph();
    trees = new UnionFind(layout.nodeCount());
    gluedVertices = skeletons.vertexCount();
  }

  static void validate(Graph graph, SkeletonLayout layout) {
    var validator = new ForestValidator(graph, layout);
    validator.checkShapes();
    validator.glueTwins();
    validator.checkBlocks();
  }

  /** A skeleton is a bond, a polygon or triconnected if it decomposes into nothing but itself. */
  private void checkShapes() {
    SkeletonLayout parts = PathSearch.decompose(skeletons);
    for (int edge = 0; edge < skeletons.edgeCount(); edge++) {
      int node = layout.nodeAt(2 * edge);
      int copy = parts.skeletonEdge(edge);
      int copyOfFirst = parts.skeletonEdge(layout.firstEdge(node));
      if (copy < 0 || parts.nodeAt(2 * copy) != parts.nodeAt(2 * copyOfFirst)) {
        throw invalid(node, "is not a bond, a polygon or a simple triconnected graph");
      }
    }
  }

  private void glueTwins() {
    for (int edge = 0; edge < skeletons.edgeCount(); edge++) {
      int twin = ~layout.counterparts()[edge];
      int node = layout.nodeAt(2 * edge);
      if (twin >= 0 && layout.edgeCount(node) == 2) {
        throw invalid(node, "has only two edges but is not a whole block");
      }
      if (twin > edge) {
        glue(node, layout.nodeAt(2 * twin));
      }
    }
  }

  private void glue(int node, int neighbour) {
    if (!trees.union(node, neighbour)) {
      throw invalid(node, "lies on a cycle of components");
    }
    if (layout.kind(node) != NodeKind.RIGID && layout.kind(node) == layout.kind(neighbour)) {
      throw invalid(node, "must be merged with component " + neighbour);
    }
    gluedVertices -= 2;
  }

  /**
   * A glued tree has more vertices than its block exactly if the copies of some vertex are apart,
   * and never fewer. So one total checks all trees. No tree holds a bridge: once glued, each of its
   * edges lies on a cycle.
   */
  private void checkBlocks() {
    Blocks blocks = Blocks.of(graph);
    boolean[] hasBlock = new boolean[layout.nodeCount()];
    int blockVertices = 0;
    for (int block = 0; block < blocks.count(); block++) {
      int[] edges = blocks.edges(block);
      if (edges.length > 1) {
        checkInOneTree(edges);
        if (hasBlock[treeOf(edges[0])]) {
          throw new IllegalArgumentException("edge " + edges[0] + " is in another block's tree");
        }
        hasBlock[treeOf(edges[0])] = true;
        blockVertices += blocks.vertices(block).length;
      }
    }
    if (gluedVertices != blockVertices) {
      throw new IllegalArgumentException("gluing the components does not give back the blocks");
    }
  }

  private void checkInOneTree(int[] block) {
    for (int edge : block) {
      if (layout.skeletonEdge(edge) < 0) {
        throw new IllegalArgumentException("edge " + edge + " is in no component");
      }
      if (treeOf(edge) != treeOf(block[0])) {
        throw new IllegalArgumentException(
            "edges " + block[0] + " and " + edge + " are in one block but not in one tree");
      }
    }
  }

  private int treeOf(int edge) {
    return trees.find(layout.nodeAt(2 * layout.skeletonEdge(edge)));
  }

  private static IllegalArgumentException invalid(int node, String cause) {
    return new IllegalArgumentException("component " + node + " " + cause);
  }
}
