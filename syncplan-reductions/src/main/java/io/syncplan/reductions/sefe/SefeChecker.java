package io.syncplan.reductions.sefe;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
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
    int[] first = sharedSuccessors(problem, 0, both.get(0));
    int[] second = sharedSuccessors(problem, 1, both.get(1));
    for (int dart = 0; dart < first.length; dart++) {
      if (first[dart] != second[dart]) {
        return Optional.of(
            "the shared edges are ordered differently at '"
                + problem.graph().vertexId(problem.graph().vertexOf(dart))
                + "'");
      }
    }
    return Optional.empty();
  }

  /**
   * For each dart of the union whose edge is shared and no loop: the next such dart in one graph.
   */
  private static int[] sharedSuccessors(SefeInstance problem, int which, RotationSystem rotations) {
    Graph union = problem.graph();
    int[] shared = new int[rotations.graph().dartCount()];
    for (int dart = 0, own = 0; dart < union.dartCount(); dart++) {
      int edge = Graph.edgeOf(dart);
      if (problem.isIn(which, edge)) {
        shared[own++] =
            problem.isShared(edge) && union.source(edge) != union.target(edge) ? dart : -1;
      }
    }
    int[] successors = new int[union.dartCount()];
    for (int own = 0; own < shared.length; own++) {
      if (shared[own] >= 0) {
        int following = rotations.next(own);
        while (shared[following] < 0) {
          following = rotations.next(following);
        }
        successors[shared[own]] = shared[following];
      }
    }
    return successors;
  }
}
