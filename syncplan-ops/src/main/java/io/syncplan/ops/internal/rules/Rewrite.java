package io.syncplan.ops.internal.rules;

import static java.util.Objects.requireNonNull;

import io.syncplan.ops.Operation;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.internal.state.LivePipe;
import org.jspecify.annotations.Nullable;

/**
 * One way to remove a pipe: an operation of the paper, seen from one end where that matters, or a
 * rule from outside. One object serves one run.
 */
public interface Rewrite {
  /** What the paper's operations are to a scheduler; null for a rule from outside. */
  @Nullable Operation operation();

  default String name() {
    return requireNonNull(operation()).name();
  }

  /** Whether this applies, as far as the embedding trees that are known can tell. */
  boolean appliesTo(LivePipe pipe);

  /** Computes the embedding tree that {@link #appliesTo} needs, if any. */
  default void prepare(LivePipe pipe) {}

  /** A pipe that has to go before this can apply, if that is all that is in the way. */
  default @Nullable LivePipe blocker(LivePipe pipe) {
    return null;
  }

  /**
   * Of the operations that apply, the one with the least rank is preferred, and the earlier of
   * equals. The default suits those that need no embedding tree: they come before all others.
   */
  default int rank(LivePipe pipe) {
    return Integer.MIN_VALUE;
  }

  /** About how many darts it would touch. */
  default long cost(LivePipe pipe) {
    return 2L * pipe.degree();
  }

  /** Removes the pipe, logs how to undo that, and says which case of the paper held, if any. */
  @Nullable OperationCase apply(LivePipe pipe);
}
