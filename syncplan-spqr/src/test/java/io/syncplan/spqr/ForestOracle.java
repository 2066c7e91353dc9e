package io.syncplan.spqr;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks a forest against the definition, which leaves only one answer: the skeletons have their
 * shapes, no two neighbours could be merged, and gluing the twins together gives back the blocks.
 */
final class ForestOracle {
  private final SpqrForest forest;
  private final Graph graph;
  private final Graph skeletons;
  private final UnionFind trees;
  private final UnionFind gluedVertices;

  private ForestOracle(SpqrForest forest) {
    this.forest = forest;
    graph = forest.graph();
    skeletons = forest.skeletons();
    trees = new UnionFind(forest.nodeCount());
    gluedVertices = new UnionFind(skeletons.vertexCount());
  }

  static void check(SpqrForest forest) {
    var oracle = new ForestOracle(forest);
    require(forest.firstVertex(0) == 0 && forest.firstEdge(0) == 0, "ranges start at 0");
    require(
        forest.firstVertex(forest.nodeCount()) == oracle.skeletons.vertexCount()
            && forest.firstEdge(forest.nodeCount()) == oracle.skeletons.edgeCount(),
        "ranges cover the skeletons");
    IntStream.range(0, forest.nodeCount()).forEach(oracle::checkShape);
    IntStream.range(0, oracle.skeletons.dartCount()).forEach(oracle::checkDart);
    oracle.checkGluing();
    oracle.checkBlocks();
  }

  private static void require(boolean condition, String what) {
    if (!condition) {
      throw new AssertionError("violated: " + what);
    }
  }

  private void checkShape(int node) {
    int first = forest.firstVertex(node);
    int n = forest.firstVertex(node + 1) - first;
    int[] darts =
        IntStream.range(2 * forest.firstEdge(node), 2 * forest.firstEdge(node + 1)).toArray();
    require(IntStream.of(darts).allMatch(dart -> nodeAt(dart) == node), "edges stay in the node");
    Graph skeleton =
        Graph.of(n, IntStream.of(darts).map(d -> skeletons.vertexOf(d) - first).toArray());
    int m = skeleton.edgeCount();
    require(
        IntStream.range(0, m).allMatch(e -> skeleton.source(e) != skeleton.target(e)), "no loop");
    require(Naive.componentsWithout(skeleton, -1, -1) == 1, "connected");
    boolean isAlone = IntStream.of(darts).allMatch(dart -> forest.twinDart(dart) == -1);
    boolean hasShape =
        switch (forest.kind(node)) {
          case BOND -> n == 2 && m >= (isAlone ? 2 : 3);
          case POLYGON -> n >= 3 && IntStream.range(0, n).allMatch(v -> skeleton.degree(v) == 2);
          case RIGID -> n >= 4 && isSimpleAndTriconnected(skeleton);
        };
    require(hasShape, "node " + node + " is a " + forest.kind(node));
  }

  private static boolean isSimpleAndTriconnected(Graph skeleton) {
    for (int v = 0; v < skeleton.vertexCount(); v++) {
      var neighbours = IntStream.of(skeleton.darts(v)).map(d -> skeleton.vertexOf(Graph.twin(d)));
      if (neighbours.distinct().count() < skeleton.degree(v)) {
        return false;
      }
      for (int w = 0; w < v; w++) {
        if (Naive.componentsWithout(skeleton, v, w) > 1) {
          return false;
        }
      }
    }
    return true;
  }

  private void checkDart(int dart) {
    int original = forest.originalDart(dart);
    int twin = forest.twinDart(dart);
    if (twin == -1) {
      require(forest.skeletonDart(original) == dart, "a real dart has one copy");
      require(forest.originalDart(Graph.twin(dart)) == Graph.twin(original), "one real edge");
      require(graph.vertexOf(original) == originalAt(dart), "a real dart keeps its vertex");
      return;
    }
    require(original == -1 && forest.twinDart(twin) == dart, "twins are mutual");
    require(forest.twinDart(Graph.twin(dart)) == Graph.twin(twin), "one twin edge");
    require(originalAt(twin) == originalAt(dart), "twins share their vertex");
    NodeKind kind = forest.kind(nodeAt(dart));
    require(kind == NodeKind.RIGID || kind != forest.kind(nodeAt(twin)), "like nodes are merged");
    gluedVertices.union(skeletons.vertexOf(dart), skeletons.vertexOf(twin));
    if (dart % 2 == 0 && dart < twin) {
      require(trees.union(nodeAt(dart), nodeAt(twin)), "the nodes form a forest");
    }
  }

  private void checkGluing() {
    Set<Long> seen = new HashSet<>();
    for (int v = 0; v < skeletons.vertexCount(); v++) {
      long key = (long) trees.find(forest.nodeOf(v)) << 32 | forest.originalVertex(v);
      require(gluedVertices.find(v) != v || seen.add(key), "the copies of a vertex are connected");
    }
  }

  private void checkBlocks() {
    int[] treeOf = new int[graph.edgeCount()];
    for (int edge = 0; edge < treeOf.length; edge++) {
      int dart = forest.skeletonDart(2 * edge);
      require(dart == -1 || forest.originalDart(dart) == 2 * edge, "a copy knows its original");
      treeOf[edge] = dart == -1 ? ~edge : trees.find(nodeAt(dart));
    }
    require(Arrays.equals(Naive.smallestOfClass(treeOf), Naive.blocks(graph)), "trees are blocks");
  }

  private int nodeAt(int dart) {
    return forest.nodeOf(skeletons.vertexOf(dart));
  }

  private int originalAt(int dart) {
    return forest.originalVertex(skeletons.vertexOf(dart));
  }
}
