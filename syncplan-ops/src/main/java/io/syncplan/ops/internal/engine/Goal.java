package io.syncplan.ops.internal.engine;

import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Phase;
import java.util.function.Function;

/**
 * What a run is for.
 *
 * @param instance what is solved
 * @param problem what a yes is checked against
 * @param lifting the way from the one to the other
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
