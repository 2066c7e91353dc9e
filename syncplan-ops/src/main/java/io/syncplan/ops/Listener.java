package io.syncplan.ops;

/**
 * Watches runs. It is called on the solving thread, so one that is shared by runs on several
 * threads must be safe for that. The solver creates {@link Step} objects only if a listener is
 * registered.
 */
@FunctionalInterface
public interface Listener {
  /** A run has begun, and the input's small pipes have been converted. */
  default void started(SolverState state) {}

  /** An operation has been applied. */
  void applied(Step step, SolverState state);

  /** A rule from outside has been applied. */
  default void ruleApplied(RuleStep step, SolverState state) {}

  /** No more operations follow in this run, whatever its outcome. */
  default void finished() {}
}
