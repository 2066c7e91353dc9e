package io.syncplan.reductions.internal.listing;

import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import java.util.Optional;

/** Solves an instance for a search. It throws a CancellationException when it is cancelled. */
@FunctionalInterface
public interface Oracle {
  Optional<RotationSystem> solve(SyncPlanInstance instance);
}
