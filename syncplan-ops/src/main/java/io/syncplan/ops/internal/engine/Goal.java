package io.syncplan.ops.internal.engine;

import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Phase;
import java.util.function.Function;

/**
 * The instance that a run solves, and the problem that its answer is for.
 *
 * @param instance what is solved
 * @param problem what a yes is checked against
 * @param lifting turns an embedding of the instance into a solution of the problem
 * @param liftingPhase the phase in which the time of the lifting counts
 */
public record Goal<E>(
    SyncPlanInstance instance,
    Problem<E> problem,
    Function<RotationSystem, E> lifting,
    Phase liftingPhase) {
  public static Goal<RotationSystem> of(SyncPlanInstance instance) {
    return new Goal<>(instance, instance, Function.identity(), Phase.UNDO);
  }

  /** The goal of solving a problem through an instance that it was reduced to. */
  public static <E> Goal<E> of(
      Problem<E> problem, SyncPlanInstance reduced, Function<RotationSystem, E> lifting) {
    return new Goal<>(reduced, problem, lifting, Phase.LIFTING);
  }
}
