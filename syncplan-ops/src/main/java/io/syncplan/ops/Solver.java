package io.syncplan.ops;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.internal.engine.LiveState;
import io.syncplan.ops.internal.engine.Parts;
import io.syncplan.ops.internal.engine.Solving;
import java.util.function.Function;

/**
 * Solves Synchronized Planarity by the algorithm of Bläsius, Fink and Rutter (arXiv 2007.15362), in
 * O(m²) time at worst. A solver is immutable, changes no input, and may be used from several
 * threads at once. {@link SolverModule} says which parts it is made of.
 */
public final class Solver {
  private final Parts parts;

  Solver(Parts parts) {
    this.parts = parts;
  }

  /** The solver with the default parts, except for the bindings in {@code overrides}. */
  public static Solver create(com.google.inject.Module... overrides) {
    return Guice.createInjector(Modules.override(new SolverModule()).with(overrides))
        .getInstance(Solver.class);
  }

  /** Finds a valid embedding, or shows that there is none. */
  public Outcome<RotationSystem> solve(SyncPlanInstance instance) {
    return solve(instance, Cancellation.never());
  }

  /**
   * Finds a valid embedding, or shows that there is none, unless it is cancelled first.
   *
   * @throws SchedulerException if the scheduler throws, or chooses what does not apply
   * @throws RuleException if a rule from outside is at fault
   * @throws IllegalStateException if the embedding fails its check, which is an internal fault
   */
  public Outcome<RotationSystem> solve(SyncPlanInstance instance, Cancellation cancellation) {
    return Solving.checked(parts, instance, cancellation);
  }

  /** Starts a run that is driven from outside. */
  public Run<RotationSystem> start(SyncPlanInstance instance) {
    return start(instance, Function.identity());
  }

  /** Starts a run whose checked outcome a function puts in the terms of another problem. */
  public <E> Run<E> start(
      SyncPlanInstance instance, Function<Outcome<RotationSystem>, Outcome<E>> lifting) {
    return LiveState.start(parts, instance, lifting);
  }
}
