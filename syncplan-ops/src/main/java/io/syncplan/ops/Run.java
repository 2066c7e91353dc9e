package io.syncplan.ops;

/**
 * A run that is driven from outside: look, {@link #apply} a choice, and look again. It belongs to
 * one thread, and no listener hears of it.
 *
 * @param <E> the type of the problem's embeddings
 */
public interface Run<E> extends SolverState {
  /** Whether no choice is left: there are no pipes, or a conflict has been found. */
  boolean isOver();

  /** Whether the instance has turned out to be a no. Looking at a tree may show that too. */
  boolean hasConflict();

  /**
   * Applies a choice.
   *
   * @throws IllegalArgumentException if it does not apply now
   */
  void apply(Choice choice);

  /**
   * Takes back the last choice, at the cost of a {@link #fork}. Views have to be fetched anew.
   *
   * @throws IllegalStateException if there is none
   */
  void back();

  @Override
  Run<E> fork();

  /** The checked outcome, if a scheduler makes the remaining choices. This run stays as it is. */
  Outcome<E> finish(SchedulerFactory scheduler);
}
