package io.syncplan.spqr.internal;

import io.syncplan.model.internal.Scratch;

/**
 * Another search of a palm tree, which takes the arcs out of each vertex in a given order. A
 * <em>step</em> is {@code arc} along an arc, or {@code ~arc} back up a tree arc.
 */
final class Tour {
  /** Follows the last step in a component. */
  static final int END = ~PalmTree.NO_ARC;

  private final int[] first;
  private final int[] after;

  Tour(PalmTree palm, int[] order, Scratch scratch) {
    first = scratch.ints(palm.vertexCount());
    after = scratch.ints(palm.arcCount());
    for (int vertex = 0; vertex < palm.vertexCount(); vertex++) {
      first[vertex] = ~palm.parentArc(vertex);
    }
    for (int i = palm.arcCount() - 1; i >= 0; i--) {
      int arc = order[i];
      after[arc] = first[palm.tail(arc)];
      first[palm.tail(arc)] = arc;
    }
  }

  /**
   * The arcs by lowpoint. Among equals, fronds stand between the two kinds of tree arcs.
   *
   * @param firstKind {@link PalmTree#CHORDAL} or {@link PalmTree#PLAIN}
   */
  static int[] byLowpoint(PalmTree palm, int firstKind, Scratch scratch) {
    int[] sorted = scratch.ints(palm.arcCount());
    int keys = 3 * palm.vertexCount();
    int[] start = scratch.filled(keys + 1, 0);
    for (int arc = 0; arc < palm.arcCount(); arc++) {
      start[key(palm, arc, firstKind) + 1]++;
    }
    for (int key = 1, sum = 0; key < keys; key++) {
      sum += start[key];
      start[key] = sum;
    }
    for (int arc = 0; arc < palm.arcCount(); arc++) {
      sorted[start[key(palm, arc, firstKind)]++] = arc;
    }
    return sorted;
  }

  private static int key(PalmTree palm, int arc, int firstKind) {
    return 3 * palm.lowpoint(arc) + firstKind + (1 - firstKind) * palm.kind(arc);
  }

  /** The first step after arriving at a vertex. */
  int first(int vertex) {
    return first[vertex];
  }

  /** The step after a frond, or after coming back up a tree arc. */
  int after(int arc) {
    return after[arc];
  }
}
