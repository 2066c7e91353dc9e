package io.syncplan.model;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Q-constraint: all its vertices have their reference rotation, or all have its reverse. */
public final class Cell {
  private final int[] vertices;
  private final int[][] rotations;

  /** Gives {@code vertices[i]} the reference rotation {@code rotations[i]}, a list of darts. */
  public Cell(int[] vertices, int[][] rotations) {
    if (vertices.length != rotations.length) {
      throw new IllegalArgumentException("each vertex of a cell needs one rotation");
    }
    this.vertices = vertices.clone();
    this.rotations = new int[rotations.length][];
    Arrays.setAll(this.rotations, i -> rotations[i].clone());
  }

  /** The number of Q-vertices. */
  public int size() {
    return vertices.length;
  }

  /** The Q-vertex with this index. */
  public int vertex(int index) {
    return vertices[index];
  }

  /** The darts of the Q-vertex with this index in their reference order, as a new array. */
  public int[] rotation(int index) {
    return rotations[index].clone();
  }

  /** Whether the other has the same vertices and darts, listed in the same order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell that
        && Arrays.equals(vertices, that.vertices)
        && Arrays.deepEquals(rotations, that.rotations);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rotations);
  }

  @Override
  public String toString() {
    return IntStream.range(0, size())
        .mapToObj(i -> vertices[i] + "=" + Arrays.toString(rotations[i]))
        .collect(Collectors.joining(", ", "Cell[", "]"));
  }
}
