package io.syncplan.reductions.sefe;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The definition: both embeddings are planar, and order the shared edges alike. */
final class SefeChecker {
  private SefeChecker() {}

  static Optional<String> violation(SefeInstance problem, SefeEmbedding embedding) {
    List<RotationSystem> both = List.of(embedding.first(), embedding.second());
    for (int which = 0; which < 2; which++) {
      if (!both.get(which).graph().equals(problem.graph(which))) {
        return Optional.of("the embedding is of other graphs");
      }
      if (!both.get(which).isPlanar()) {
        return Optional.of("the rotations of graph " + which + " are not planar");
      }
    }
    for (int vertex = 0; vertex < problem.graph().vertexCount(); vertex++) {
      if (!sharedOrder(problem, both.get(0), vertex)
          .equals(sharedOrder(problem, both.get(1), vertex))) {
        return Optional.of(
            "the shared edges are ordered differently at '"
                + problem.graph().vertexId(vertex)
                + "'");
      }
    }
    return Optional.empty();
  }

  /** The ids of the shared edges around a vertex, without loops, from the least. */
  private static List<String> sharedOrder(
      SefeInstance problem, RotationSystem rotations, int vertex) {
    Graph graph = rotations.graph();
    var order = new ArrayList<String>();
    for (int dart : rotations.darts(vertex)) {
      String id = graph.edgeId(Graph.edgeOf(dart));
      if (problem.isShared(problem.graph().edge(id))
          && graph.vertexOf(Graph.twin(dart)) != vertex) {
        order.add(id);
      }
    }
    if (!order.isEmpty()) {
      Collections.rotate(order, -order.indexOf(Collections.min(order)));
    }
    return order;
  }
}
