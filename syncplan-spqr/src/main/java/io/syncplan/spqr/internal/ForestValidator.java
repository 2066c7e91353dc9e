package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.spqr.Blocks;
import io.syncplan.spqr.NodeKind;
import io.syncplan.spqr.SpqrForest;

/** Checks that imported components are the triconnected components of their graph. */
public final class ForestValidator {
  private final SpqrForest forest;
  private final Graph skeletons;
  private final UnionFind trees;

  /** The number of skeleton vertices that remain when the twins so far are glued together. */
  private int gluedVertices;

  private ForestValidator(SpqrForest forest) {
    this.forest = forest;
    skeletons = forest.skeletons();
    trees = new UnionFind(forest.nodeCount());
    gluedVertices = skeletons.vertexCount();
  }

  public static void validate(SpqrForest forest) {
    var validator = new ForestValidator(forest);
    validator.checkShapes();
    validator.glueTwins();
    validator.checkBlocks();
  }

  /** A skeleton is a bond, a polygon or triconnected if it decomposes into nothing but itself. */
  private void checkShapes() {
    SpqrForest parts = SpqrForest.of(skeletons);
    for (int edge = 0; edge < skeletons.edgeCount(); edge++) {
      int node = nodeAt(forest, 2 * edge);
      int copy = parts.skeletonDart(2 * edge);
      int copyOfFirst = parts.skeletonDart(2 * forest.firstEdge(node));
      if (copy < 0 || nodeAt(parts, copy) != nodeAt(parts, copyOfFirst)) {
        throw invalid(node, "is not a bond, a polygon or a simple triconnected graph");
      }
    }
  }

  private void glueTwins() {
    for (int dart = 0; dart < skeletons.dartCount(); dart += 2) {
      int twin = forest.twinDart(dart);
      int node = nodeAt(forest, dart);
      if (twin >= 0 && forest.firstEdge(node + 1) - forest.firstEdge(node) == 2) {
        throw invalid(node, "has only two edges but is not a whole block");
      }
      if (twin > dart) {
        glue(node, nodeAt(forest, twin));
      }
    }
  }

  private void glue(int node, int neighbour) {
    if (!trees.union(node, neighbour)) {
      throw invalid(node, "lies on a cycle of components");
    }
    if (forest.kind(node) != NodeKind.RIGID && forest.kind(node) == forest.kind(neighbour)) {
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
    Blocks blocks = Blocks.of(forest.graph());
    boolean[] hasBlock = new boolean[forest.nodeCount()];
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
      if (forest.skeletonDart(2 * edge) < 0) {
        throw new IllegalArgumentException("edge " + edge + " is in no component");
      }
      if (treeOf(edge) != treeOf(block[0])) {
        throw new IllegalArgumentException(
            "edges " + block[0] + " and " + edge + " are in one block but not in one tree");
      }
    }
  }

  private int treeOf(int edge) {
    return trees.find(nodeAt(forest, forest.skeletonDart(2 * edge)));
  }

  private static int nodeAt(SpqrForest forest, int skeletonDart) {
    return forest.nodeOf(forest.skeletons().vertexOf(skeletonDart));
  }

  private static IllegalArgumentException invalid(int node, String cause) {
    return new IllegalArgumentException("component " + node + " " + cause);
  }
}
