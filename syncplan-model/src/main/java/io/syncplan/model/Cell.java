package io.syncplan.model;

import java.util.Arrays;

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
}
