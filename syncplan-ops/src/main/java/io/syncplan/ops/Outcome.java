package io.syncplan.ops;

/**
 * How a run ended. A fault is never an outcome: it is thrown.
 *
 * @param <E> the type of the problem's embeddings
 */
public sealed interface Outcome<E> {
  /** What the run did, and how long it took. */
  Statistics statistics();

  /**
   * The instance is solvable.
   *
   * @param <E> the type of the embedding
   * @param embedding a solution, which has been checked against the problem's definition
   * @param statistics what the run did
   */
  record Yes<E>(E embedding, Statistics statistics) implements Outcome<E> {}

  /**
   * The instance has no solution.
   *
   * @param <E> the type that an embedding would have had
   * @param reason where the conflict showed, for a person to read
   * @param conflict the same for a program, in terms of the Synchronized Planarity instance
   * @param statistics what the run did
   */
  record No<E>(String reason, Conflict conflict, Statistics statistics) implements Outcome<E> {}

  /**
   * The run was cancelled before it had an answer.
   *
   * @param <E> the type that an embedding would have had
   * @param statistics what the run did until then
   */
  record Stopped<E>(Statistics statistics) implements Outcome<E> {}
}
