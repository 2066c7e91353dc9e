package io.syncplan.reductions;

import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import java.util.Optional;
import java.util.function.Function;

/**
 * A problem as an instance of Synchronized Planarity, and the way back.
 *
 * @param <E> the type of the problem's embeddings
 * @param instance solvable exactly if the problem is
 * @param lifting turns a valid embedding of the instance into a solution of the problem
 * @param origins says what the instance's constrained vertices stand for
 */
public record Reduced<E>(
    SyncPlanInstance instance, Function<RotationSystem, E> lifting, Origins origins) {

  /** Says what a vertex of a reduced instance stands for, in the reason of a no. */
  @FunctionalInterface
  public interface Origins {
    /** A phrase such as "cluster 'A'", or nothing if the vertex stands for no constraint. */
    Optional<String> describe(int vertex, Labels labels);
  }
}
