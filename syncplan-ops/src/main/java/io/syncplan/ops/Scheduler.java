package io.syncplan.ops;

import java.util.List;
import java.util.Optional;

/**
 * Chooses what the solver does next. Every scheduler gives the same verdict; only the time and the
 * embedding differ. One object serves one run.
 *
 * <p>In each step the solver first reports what has changed, through {@link #pipeRemoved} and
 * {@link #pipeAdded}. It then calls {@link #nextPipe}, {@link #ruleFor} if a rule applies to that
 * pipe, and {@link #operationFor} unless a rule was taken.
 *
 * <p>A chosen pipe is always removed. Either an operation consumes it, or none applies yet: then
 * the solver <em>parks</em> it, and adds it again when that may have changed. So a scheduler may
 * forget a pipe as it returns it. This one takes the newest pipe first:
 *
 * <pre>{@code
 * class NewestFirst implements Scheduler {
 *   private final Deque<PipeView> stack = new ArrayDeque<>();
 *
 *   public void pipeAdded(PipeView pipe) {
 *     stack.push(pipe);
 *   }
 *
 *   public PipeView nextPipe(SolverState state) {
 *     PipeView pipe = stack.pop();
 *     while (!pipe.isAvailable()) { // An operation on another pipe has consumed it.
 *       pipe = stack.pop();
 *     }
 *     return pipe;
 *   }
 * }
 * }</pre>
 *
 * <p>{@link Schedulers} has shorter ways to write most strategies. A view or a fork may throw to
 * end a run that is cancelled or has turned out to be a no, so let its exceptions pass.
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
