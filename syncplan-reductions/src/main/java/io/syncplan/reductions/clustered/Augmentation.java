package io.syncplan.reductions.clustered;

import java.util.List;
import java.util.Optional;

/**
 * A clustered graph with extra edges that make every cluster connected, and an embedding of it that
 * extends a given one.
 *
 * @param graph the old vertices, edges and clusters with their numbers and ids, then the new edges
 * @param embedding equal to the given one on the old edges
 * @param extraEdges the ids of the new edges
 */
public record Augmentation(
    ClusteredGraph graph, ClusteredEmbedding embedding, List<String> extraEdges) {

  /** Copies the list. */
  public Augmentation {
    extraEdges = List.copyOf(extraEdges);
  }

  /**
   * Connects every cluster, with the fewest edges, in time linear in the result and its crossings.
   *
   * @throws IllegalArgumentException if the embedding does not solve the problem
   */
  public static Augmentation of(ClusteredGraph problem, ClusteredEmbedding embedding) {
    Optional<String> given = problem.violation(embedding);
    if (given.isPresent()) {
      throw new IllegalArgumentException(given.get());
    }
    Augmentation result = new Augmenter(problem, embedding).connectClusters();
    Optional<String> violation = result.graph.violation(result.embedding);
    if (violation.isPresent()) {
      throw new IllegalStateException("the augmented embedding is wrong: " + violation.get());
    }
    return result;
  }
}
