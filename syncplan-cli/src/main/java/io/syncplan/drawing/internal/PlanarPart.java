package io.syncplan.drawing.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.spqr.PlanarityTest;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A maximal planar subgraph, found without the solver. It is a poorer start than a repair, but on a
 * small graph the search for fewer crossings soon forgets where it started.
 */
public final class PlanarPart {
  private static final int MOST_EDGES = 300;

  private PlanarPart() {}

  /** The edges that have to go, if the problem is a small graph without any constraints. */
  public static Optional<Set<Part>> complementIn(Problem<?> problem) {
    Graph graph = problem.graph();
    if (graph.edgeCount() > MOST_EDGES
        || !(problem instanceof ClusteredGraph plain)
        || plain.clusterCount() > 0
        || !plain.constraints().isEmpty()) {
      return Optional.empty();
    }
    var out = new BitSet();
    out.set(0, graph.edgeCount());
    putBack(graph, out, 0, graph.edgeCount());
    Stream<Part> edges = out.stream().mapToObj(graph::edgeId).map(Part::edge);
    return Optional.of(edges.collect(Collectors.toSet()));
  }

  /** Puts back a range of edges, or else as much as fits of its two halves. */
  private static void putBack(Graph graph, BitSet out, int from, int to) {
    out.clear(from, to);
    int[] kept = IntStream.range(0, to).filter(edge -> !out.get(edge)).toArray();
    if (!PlanarityTest.leftRight().isPlanar(graph.subgraph(kept))) {
      out.set(from, to);
      if (to - from > 1) {
        putBack(graph, out, from, (from + to) / 2);
        putBack(graph, out, (from + to) / 2, to);
      }
    }
  }
}
