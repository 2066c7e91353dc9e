package io.syncplan.ops;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.internal.Parts;
import io.syncplan.ops.internal.Run;
import java.util.Optional;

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
   * @throws IllegalStateException if the embedding fails its check, which is an internal fault
   */
  public Outcome<RotationSystem> solve(SyncPlanInstance instance, Cancellation cancellation) {
    Outcome<RotationSystem> outcome = new Run(parts, instance, cancellation).outcome();
    if (outcome instanceof Outcome.Yes<RotationSystem> yes) {
      Optional<String> violation = instance.violation(yes.embedding());
      if (violation.isPresent()) {
        throw new IllegalStateException("the solver's embedding is wrong: " + violation.get());
      }
    }
    return outcome;
  }
}
