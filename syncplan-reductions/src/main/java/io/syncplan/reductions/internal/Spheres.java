package io.syncplan.reductions.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.internal.Euler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * For checkers: rotations that are said to lie on several spheres. On each sphere an edge must
 * stand exactly twice, and Euler's formula must hold. The solver uses none of this.
 */
public final class Spheres {
  /** A vertex, whose edges are listed counter-clockwise for a step of 1 and clockwise for -1. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Rotation(int sphere, int[] edges, int step) {}

  /** What is wrong with the rotations, if anything. */
  public enum Defect {
    NONE,
    /** Some edge does not stand exactly twice on a sphere that has it. */
    INCOMPLETE,
    CROSSING
  }

  private final int edgeCount;
  private final List<Rotation> rotations = new ArrayList<>();
  private int dartCount;

  /** No number from {@code edgeCount} on is an edge. */
  public Spheres(int edgeCount) {
    this.edgeCount = edgeCount;
  }

  /** Adds a vertex with these edges in counter-clockwise order. The array must not change. */
  public void add(int sphere, int[] edges) {
    rotations.add(new Rotation(sphere, edges, 1));
    dartCount += edges.length;
  }

  /** Adds a vertex with these edges in clockwise order. */
  public void addReversed(int sphere, int[] edges) {
    rotations.add(new Rotation(sphere, edges, -1));
    dartCount += edges.length;
  }

  /** Adds all vertices of an embedded graph. */
  public void addAll(RotationSystem embedding, IntUnaryOperator sphereOf) {
    for (int vertex = 0; vertex < embedding.graph().vertexCount(); vertex++) {
      int[] edges = embedding.darts(vertex);
      for (int i = 0; i < edges.length; i++) {
        edges[i] = Graph.edgeOf(edges[i]);
      }
      add(sphereOf.applyAsInt(vertex), edges);
    }
  }

  /** Whether the spheres are complete, and free of crossings. */
  public boolean arePlanar() {
    return defect() == Defect.NONE;
  }

  /** Takes one sphere after the other, and makes a graph of them all with an edge for each pair. */
  public Defect defect() {
    rotations.sort(Comparator.comparingInt(Rotation::sphere));
    int[] vertexOf = new int[dartCount];
    int[] next = new int[dartCount];
    // For each edge: one more than the dart that it got last. Those of earlier spheres are stale.
    int[] latest = new int[edgeCount];
    int stale = 0;
    int made = 0;
    for (int vertex = 0; vertex < rotations.size(); vertex++) {
      Rotation rotation = rotations.get(vertex);
      stale = vertex > 0 && rotation.sphere != rotations.get(vertex - 1).sphere ? made : stale;
      int first = -1;
      int previous = -1;
      for (int i = 0; i < rotation.edges.length; i++) {
        int edge = rotation.edges[rotation.step > 0 ? i : rotation.edges.length - 1 - i];
        if (edge < 0 || edge >= edgeCount) {
          return Defect.INCOMPLETE;
        }
        boolean isNew = latest[edge] <= stale;
        // With no edge listed three times, too many new ones mean that one is listed once.
        if (isNew ? made + 2 > dartCount : latest[edge] % 2 == 0) {
          return Defect.INCOMPLETE;
        }
        int dart = isNew ? made : latest[edge];
        made += isNew ? 2 : 0;
        latest[edge] = dart + 1;
        vertexOf[dart] = vertex;
        first = i == 0 ? dart : first;
        next[i == 0 ? dart : previous] = dart;
        next[dart] = first;
        previous = dart;
      }
    }
    return Euler.holds(rotations.size(), dart -> vertexOf[dart], next)
        ? Defect.NONE
        : Defect.CROSSING;
  }

  /** Whether two lists hold the same numbers equally often. */
  public static boolean sameItems(int[] a, int[] b) {
    return Arrays.equals(Arrays.stream(a).sorted().toArray(), Arrays.stream(b).sorted().toArray());
  }
}
