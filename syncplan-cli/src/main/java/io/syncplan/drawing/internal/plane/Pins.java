package io.syncplan.drawing.internal.plane;

import io.syncplan.model.Graph;
import java.util.Arrays;

/** The darts of a graph that must keep a cyclic order around their vertices. Others are free. */
public final class Pins {
  /** For each pinned dart, the one before it. */
  private final int[] previous;

  public Pins(Graph graph) {
    previous = new int[graph.dartCount()];
    Arrays.fill(previous, Plane.NONE);
  }

  /** Pins darts of one vertex in this order, counter-clockwise. */
  public void add(int[] darts) {
    for (int i = 0; i < darts.length; i++) {
      previous[darts[(i + 1) % darts.length]] = darts[i];
    }
  }

  boolean holds(int dart) {
    return dart < previous.length && previous[dart] != Plane.NONE;
  }

  /** Goes clockwise to a pinned dart that is in the plane, or to {@code stop}, or once around. */
  int lookBack(Plane plane, int dart, int stop) {
    int other = holds(dart) ? previous[dart] : dart;
    while (plane.end(other) == Plane.NONE && other != stop && other != dart) {
      other = previous[other];
    }
    return other;
  }
}
