package io.syncplan.model;

import java.util.Optional;

/**
 * An instance of a constrained planarity problem.
 *
 * @param <E> the type of the embeddings that solve it
 */
public interface Problem<E> {
  /** The graph that is to be embedded. */
  Graph graph();

  /**
   * Checks an embedding against the problem's definition, without any of the solver's code.
   *
   * @return what the embedding violates, or nothing if it solves this instance
   */
  Optional<String> violation(E embedding);
}
