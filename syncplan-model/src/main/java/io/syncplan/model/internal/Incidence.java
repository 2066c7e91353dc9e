package io.syncplan.model.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.InvalidInstanceException;
import java.util.Arrays;
import java.util.List;

/** Translates the ids in a constraint into vertices and darts, with errors that name the part. */
public record Incidence(Graph graph, String kind, String id) {
  public InvalidInstanceException error(String cause) {
    return new InvalidInstanceException(kind, id, cause);
  }

  public int vertex(String vertexId) {
    return graph.findVertex(vertexId).orElseThrow(() -> error("unknown vertex '" + vertexId + "'"));
  }

  public int edge(String edgeId) {
    return graph.findEdge(edgeId).orElseThrow(() -> error("unknown edge '" + edgeId + "'"));
  }

  public int dart(int vertex, String edgeId) {
    int edge = edge(edgeId);
    if (graph.source(edge) != vertex && graph.target(edge) != vertex) {
      throw error("edge '" + edgeId + "' does not end at vertex '" + graph.vertexId(vertex) + "'");
    }
    return graph.source(edge) == vertex ? 2 * edge : 2 * edge + 1;
  }

  public int[] darts(int vertex, List<String> edgeIds) {
    int[] darts = new int[edgeIds.size()];
    Arrays.setAll(darts, i -> dart(vertex, edgeIds.get(i)));
    return darts;
  }

  /** A loop stands twice in a rotation, so a constraint could not say which end it means. */
  public void requireNoLoop(int vertex) {
    for (int i = 0; i < graph.degree(vertex); i++) {
      int dart = graph.dart(vertex, i);
      if (graph.vertexOf(Graph.twin(dart)) == vertex) {
        throw error(
            "the constrained vertex '%s' has the loop '%s'"
                .formatted(graph.vertexId(vertex), graph.edgeId(Graph.edgeOf(dart))));
      }
    }
  }
}
