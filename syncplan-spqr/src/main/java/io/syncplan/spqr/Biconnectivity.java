package io.syncplan.spqr;

import io.syncplan.model.Graph;
import java.util.Optional;
import java.util.function.IntFunction;

/** Checks that a graph has an SPQR-tree: it is one block with two or more edges. */
final class Biconnectivity {
  private Biconnectivity() {}

  /** Why the graph has no SPQR-tree, with the given names for its vertices and edges. */
  static Optional<String> flaw(Graph graph, IntFunction<?> vertexName, IntFunction<?> edgeName) {
    if (graph.edgeCount() < 2) {
      return because("it has fewer than two edges");
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.source(edge) == graph.target(edge)) {
        return because("edge '" + edgeName.apply(edge) + "' is a loop");
      }
    }
    Blocks blocks = Blocks.of(graph);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (graph.degree(vertex) == 0) {
        return because("vertex '" + vertexName.apply(vertex) + "' is isolated");
      }
      if (blocks.isCutVertex(vertex)) {
        return because("vertex '" + vertexName.apply(vertex) + "' is a cut-vertex");
      }
    }
    return blocks.count() > 1 ? because("it is not connected") : Optional.empty();
  }

  private static Optional<String> because(String cause) {
    return Optional.of("an SPQR-tree needs a biconnected graph, but " + cause);
  }
}
