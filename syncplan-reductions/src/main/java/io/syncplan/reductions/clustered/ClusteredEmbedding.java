package io.syncplan.reductions.clustered;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.EdgeOrders;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rotations of a clustered graph, and the order in which edges cross each boundary. */
public final class ClusteredEmbedding {
  private final RotationSystem rotations;
  private final EdgeOrders boundaries;

  ClusteredEmbedding(ClusteredGraph problem, RotationSystem rotations, int[][] boundaries) {
    this(rotations, new EdgeOrders(problem.graph(), "cluster", problem.ids(), boundaries));
  }

  private ClusteredEmbedding(RotationSystem rotations, EdgeOrders boundaries) {
    this.rotations = rotations;
    this.boundaries = boundaries;
  }

  /** A claimed embedding, for {@link ClusteredGraph#violation} to judge. */
  public static ClusteredEmbedding of(
      ClusteredGraph problem, RotationSystem rotations, Map<String, List<String>> boundaries) {
    return new ClusteredEmbedding(
        rotations, EdgeOrders.of(problem.graph(), "cluster", problem.ids(), boundaries));
  }

  /** The rotations of the vertices. */
  public RotationSystem rotations() {
    return rotations;
  }

  /** The edges across a boundary, as the rotation of the vertex that contracting it would give. */
  public List<String> boundary(String clusterId) {
    return boundaries.edgeIds(clusterId);
  }

  /** The same by numbers, as a new array. */
  public int[] boundary(int cluster) {
    return boundaries.edges(cluster);
  }

  boolean isFor(ClusteredGraph problem) {
    return rotations.graph().equals(problem.graph())
        && boundaries.isFor(problem.graph(), problem.ids());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClusteredEmbedding that
        && rotations.equals(that.rotations)
        && boundaries.equals(that.boundaries);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rotations, boundaries);
  }

  @Override
  public String toString() {
    return "ClusteredEmbedding[rotations=" + rotations + ", boundaries=" + boundaries + "]";
  }
}
