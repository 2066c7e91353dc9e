package io.syncplan.reductions.internal.proof.checker;

import static io.syncplan.reductions.internal.proof.checker.Flaw.require;

import io.syncplan.reductions.internal.proof.checker.PipedGraph.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The three things that a step may need to know about the graph. Nothing here changes it. */
final class Witnesses {
  private final PipedGraph graph;

  Witnesses(PipedGraph graph) {
    this.graph = graph;
  }

  /**
   * Shows that distinct darts of a vertex without loops are consecutive: their far ends and those
   * of the rest lie in two disjoint connected subgraphs that avoid the vertex. The first is given,
   * and the second is searched for from a dart of the rest.
   */
  void requireConsecutive(Vertex vertex, int[] set, int[] via, int other) {
    var search = new Search(graph, vertex);
    search.take(graph.farEnd(set[0]));
    for (int dart : via) {
      require(search.hasTaken(graph.vertexOf(dart)), "the witness is not connected");
      require(
          graph.vertexOf(dart) != vertex && graph.farEnd(dart) != vertex,
          "the witness passes through the vertex");
      search.take(graph.farEnd(dart));
    }
    for (int dart : set) {
      require(search.hasTaken(graph.farEnd(dart)), "the witness misses one of the darts");
    }
    int rest = vertex.darts.length - set.length;
    require(
        search.spread(other, rest).length == rest,
        "the other darts are not connected apart from the witness");
  }

  /** The darts of a vertex without loops, grouped by the split component that they lead to. */
  List<int[]> splitComponents(Vertex vertex) {
    var search = new Search(graph, vertex);
    var groups = new ArrayList<int[]>();
    for (int dart : vertex.darts) {
      if (!search.hasTaken(graph.farEnd(dart))) {
        groups.add(search.spread(dart, vertex.darts.length));
      }
    }
    return groups;
  }

  /**
   * Completes these beginnings to paths from one vertex to another that share nothing else, and
   * returns the darts by which they arrive.
   */
  int[] disjointPaths(Vertex from, Vertex to, List<int[]> beginnings) {
    var search = new Search(graph, to);
    require(search.take(from), "the paths end where they begin");
    int[] arrivals = new int[beginnings.size()];
    for (int i = 0; i < arrivals.length; i++) {
      int[] path = beginnings.get(i);
      require(path.length > 0 && graph.vertexOf(path[0]) == from, "a path begins elsewhere");
      for (int j = 1; j < path.length; j++) {
        require(graph.vertexOf(path[j]) == graph.farEnd(path[j - 1]), "a path is broken");
        require(search.take(graph.vertexOf(path[j])), "the paths are not disjoint");
      }
      int[] found = search.spread(path[path.length - 1], 1);
      require(found.length > 0, "a path does not arrive apart from the others");
      arrivals[i] = found[0];
    }
    require(Arrays.stream(arrivals).distinct().count() == arrivals.length, "an edge is used twice");
    return arrivals;
  }
}
