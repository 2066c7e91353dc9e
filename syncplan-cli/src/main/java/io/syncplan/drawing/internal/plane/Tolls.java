package io.syncplan.drawing.internal.plane;

import java.util.function.IntUnaryOperator;

/**
 * What it costs an edge to cross a stroke. Each stroke lies on some <em>sheets</em>, given as bits.
 * Two that share none are never seen together, like the edges of different graphs of a SEFE, and
 * their crossing costs next to nothing.
 */
public final class Tolls {
  /** For a crossing of two edges. */
  static final int CROSSING = 300;

  /** Passing through a cluster is worse than one crossing, and better than two. */
  private static final int BOUNDARY = 200;

  /** More than any way may cost. */
  static final int BARRED = 1 << 30;

  /** For each stroke, the number of parallel edges that it stands for. */
  final int[] weight;

  final int[] sheets;
  private final int[] price;

  private Tolls(Plane plane, IntUnaryOperator sheetsOfEdge, int crossing) {
    weight = new int[plane.strokes().size()];
    sheets = new int[weight.length];
    price = new int[weight.length];
    for (int i = 0; i < weight.length; i++) {
      Stroke.Purpose purpose = plane.strokes().get(i).purpose();
      weight[i] = 1;
      int others = purpose == Stroke.Purpose.TETHER ? 0 : -1;
      sheets[i] = purpose == Stroke.Purpose.EDGE ? sheetsOfEdge.applyAsInt(i) : others;
      price[i] = purpose == Stroke.Purpose.EDGE ? crossing : BOUNDARY;
    }
  }

  /** For the strokes that a plane has now. */
  public static Tolls of(Plane plane, IntUnaryOperator sheetsOfEdge) {
    return new Tolls(plane, sheetsOfEdge, CROSSING);
  }

  /** Tolls that let no two edges on one sheet cross. */
  public static Tolls barring(Plane plane, IntUnaryOperator sheetsOfEdge) {
    return new Tolls(plane, sheetsOfEdge, BARRED);
  }

  /** For each unit of the edge's own weight. It is above 0, so no cheapest way has a loop. */
  int toCross(int edge, int stroke) {
    return weight[stroke] * (areSeenTogether(edge, stroke) ? price[stroke] : 1);
  }

  boolean areSeenTogether(int stroke, int other) {
    return (sheets[stroke] & sheets[other]) != 0;
  }
}
