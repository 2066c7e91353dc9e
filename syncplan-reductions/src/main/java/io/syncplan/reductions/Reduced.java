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

  /**
   * Why the answer is no, if the reduction has decided that by itself. The {@link #instance} is
   * then only a stand-in that has no solution, so a {@link Proof} for it certifies nothing about
   * the problem.
   */
  public Optional<String> refutation() {
    return origins.refutation(Labels.IDS);
  }

  /** Says what a vertex of a reduced instance stands for, in the reason of a no. */
  @FunctionalInterface
  public interface Origins {
    /** A phrase such as "cluster 'A'", or nothing if the vertex stands for no constraint. */
    Optional<String> describe(int vertex, Labels labels);

    /**
     * The {@link Reduced#refutation} as a clause with these labels. A reduction that answers no by
     * itself has to override this.
     */
    default Optional<String> refutation(Labels labels) {
      return Optional.empty();
    }
  }
}
