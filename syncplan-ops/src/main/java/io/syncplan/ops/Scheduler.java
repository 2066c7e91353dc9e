package io.syncplan.ops;

import java.util.List;
import java.util.Optional;

/**
 * Chooses what the solver does next. Every scheduler gives the same verdict; only the time and the
 * embedding differ. One object serves one run.
 *
 * <p>A chosen pipe is always removed: an operation consumes it, or none applies yet and the solver
 * adds it again when that may have changed. So a scheduler may forget a pipe as it returns it.
 */
public interface Scheduler {
  /** A pipe may be chosen from now on. */
  void pipeAdded(PipeView pipe);

  /** A pipe may no longer be chosen. Instead of listening, ask {@link PipeView#isAvailable}. */
  default void pipeRemoved(PipeView pipe) {}

  /** Chooses an available pipe. It is called only when there is one. */
  PipeView nextPipe(SolverState state);

  /**
   * Takes one of the offers that {@linkplain Rule rules from outside} make for the chosen pipe, or
   * none, which leads to {@link #operationFor}. It is called only when there is one.
   */
  default Optional<Choice> ruleFor(PipeView pipe, List<Choice> offers) {
    return Optional.of(offers.get(0));
  }

  /** Chooses among the operations that apply to the chosen pipe, of which there is at least one. */
  default Operation operationFor(PipeView pipe) {
    return pipe.preferredOperation().orElseThrow();
  }
}
