package io.syncplan.ops.internal.engine;

import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import java.util.function.Function;

/**
 * What a run is for.
 *
 * @param instance what is solved
 * @param problem what a yes is checked against
 * @param lifting the way from the one to the other
 * @param lifts whether that is a phase of its own
 */
public record Goal<E>(
    SyncPlanInstance instance,
    Problem<E> problem,
    Function<RotationSystem, E> lifting,
    boolean lifts) {
  public static Goal<RotationSystem> of(SyncPlanInstance instance) {
    return new Goal<>(instance, instance, Function.identity(), false);
  }
}
