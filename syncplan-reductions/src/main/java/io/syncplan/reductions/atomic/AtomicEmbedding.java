package io.syncplan.reductions.atomic;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.EdgeOrders;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rotations of the vertices on their atoms, and the order of the edges in each pipe. */
public final class AtomicEmbedding {
  private final RotationSystem rotations;
  private final EdgeOrders pipes;

  AtomicEmbedding(RotationSystem rotations, EdgeOrders pipes) {
    this.rotations = rotations;
    this.pipes = pipes;
  }

  /** A claimed embedding, for {@link AtomicInstance#violation} to judge. */
  public static AtomicEmbedding of(
      AtomicInstance problem, RotationSystem rotations, Map<String, List<String>> pipes) {
    return new AtomicEmbedding(
        rotations, EdgeOrders.of(problem.graph(), "pipe", problem.pipeIds(), pipes));
  }

  /** The rotations of the vertices, which need not be planar as a whole. */
  public RotationSystem rotations() {
    return rotations;
  }

  /** The edges of a pipe, as the rotation of its mouth on its first atom. */
  public List<String> pipe(String pipeId) {
    return pipes.edgeIds(pipeId);
  }

  /** The same by numbers, as a new array. */
  public int[] pipe(int pipe) {
    return pipes.edges(pipe);
  }

  boolean isFor(AtomicInstance problem) {
    return rotations.graph().equals(problem.graph())
        && pipes.isFor(problem.graph(), problem.pipeIds());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AtomicEmbedding that
        && rotations.equals(that.rotations)
        && pipes.equals(that.pipes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rotations, pipes);
  }

  @Override
  public String toString() {
    return "AtomicEmbedding[rotations=" + rotations + ", pipes=" + pipes + "]";
  }
}
