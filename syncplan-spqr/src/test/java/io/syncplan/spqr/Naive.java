package io.syncplan.spqr;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import java.util.stream.IntStream;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Slow answers straight from the definitions, or from another library. */
final class Naive {
  private Naive() {}

  /** The number of components once up to two vertices are removed; -1 removes none. */
  static int componentsWithout(Graph graph, int first, int second) {
    var sets = new UnionFind(graph.vertexCount());
    int count = graph.vertexCount() - (first < 0 ? 0 : 1) - (second < 0 ? 0 : 1);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int v = graph.source(edge);
      int w = graph.target(edge);
      if (v != first && v != second && w != first && w != second && sets.union(v, w)) {
        count--;
      }
    }
    return count;
  }

  /** For each edge, the smallest edge of its block: no single vertex separates the two. */
  static int[] blocks(Graph graph) {
    var blocks = new UnionFind(graph.edgeCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      var rest = new UnionFind(graph.vertexCount());
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        if (graph.source(edge) != v && graph.target(edge) != v) {
          rest.union(graph.source(edge), graph.target(edge));
        }
      }
      for (int a : graph.darts(v)) {
        for (int b : graph.darts(v)) {
          int side = rest.find(graph.vertexOf(Graph.twin(a)));
          if (side != v && side == rest.find(graph.vertexOf(Graph.twin(b)))) {
            blocks.union(Graph.edgeOf(a), Graph.edgeOf(b));
          }
        }
      }
    }
    return smallestOfClass(IntStream.range(0, graph.edgeCount()).map(blocks::find).toArray());
  }

  /** Replaces each label by the first index that bears it, so that partitions can be compared. */
  static int[] smallestOfClass(int[] labels) {
    int[] smallest = new int[labels.length];
    for (int i = 0; i < labels.length; i++) {
      while (labels[smallest[i]] != labels[i]) {
        smallest[i]++;
      }
    }
    return smallest;
  }

  static boolean isPlanar(Graph graph) {
    var simple = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(simple::addVertex);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.source(edge) != graph.target(edge)) {
        simple.addEdge(graph.source(edge), graph.target(edge));
      }
    }
    return new BoyerMyrvoldPlanarityInspector<>(simple).isPlanar();
  }
}
