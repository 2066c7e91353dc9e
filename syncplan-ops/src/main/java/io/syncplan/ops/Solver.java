package io.syncplan.ops;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.internal.engine.Goal;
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
    return Solving.checked(parts, Goal.of(instance), cancellation);
  }

  /**
   * Solves a problem through an equivalent instance. A yes is lifted, and checked against the
   * problem.
   */
  public <E> Outcome<E> solve(
      Problem<E> problem,
      SyncPlanInstance reduced,
      Function<RotationSystem, E> lifting,
      Cancellation cancellation) {
    return Solving.checked(parts, Goal.of(problem, reduced, lifting), cancellation);
  }

  /** Starts a run that is driven from outside. */
  public Run<RotationSystem> start(SyncPlanInstance instance) {
    return LiveState.start(parts, Goal.of(instance));
  }

  /** Starts a run on an instance that is equivalent to a problem, whose terms its outcome is in. */
  public <E> Run<E> start(
      Problem<E> problem, SyncPlanInstance reduced, Function<RotationSystem, E> lifting) {
    return LiveState.start(parts, Goal.of(problem, reduced, lifting));
  }
}
