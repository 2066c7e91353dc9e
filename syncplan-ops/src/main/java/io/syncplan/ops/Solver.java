package io.syncplan.ops;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.internal.Parts;
import io.syncplan.ops.internal.Reasons;
import io.syncplan.ops.internal.Run;
import java.util.Optional;
import java.util.function.IntFunction;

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
   * @param describe what a vertex stands for, such as "cluster 'A'", in the reason of a no
   * @throws SchedulerException if the scheduler throws, or chooses what does not apply
   * @throws IllegalStateException if the embedding fails its check, which is an internal fault
   */
  public Outcome<RotationSystem> solve(
      SyncPlanInstance instance,
      Cancellation cancellation,
      IntFunction<Optional<String>> describe) {
    Outcome<RotationSystem> outcome = new Run(parts, instance, cancellation).outcome(describe);
    if (outcome instanceof Outcome.Yes<RotationSystem> yes) {
      Optional<String> violation = instance.violation(yes.embedding());
      if (violation.isPresent()) {
        throw new IllegalStateException("the solver's embedding is wrong: " + violation.get());
      }
    }
    return outcome;
  }

  /** Like {@link #solve(SyncPlanInstance)}, unless it is cancelled first. */
  public Outcome<RotationSystem> solve(SyncPlanInstance instance, Cancellation cancellation) {
    return solve(instance, cancellation, Reasons.constraintsOf(instance));
  }
}
