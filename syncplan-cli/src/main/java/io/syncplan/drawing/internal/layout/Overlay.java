package io.syncplan.drawing.internal.layout;

import io.syncplan.model.Graph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays a second embedding over the one in the plane. Its edges keep their rotations, and cross only
 * what it lacks. That always works if the two agree on a connected graph and share nothing else.
 */
final class Overlay implements Router.Rules {
  private final Fit fit;
  private final Plane.@Nullable Dart[] ends;

  /** For each dart, the one before it in the second embedding. */
  private final int[] previous;

  Overlay(Graph graph, Fit fit, Plane.@Nullable Dart[] ends) {
    this.fit = fit;
    this.ends = ends;
    previous = new int[graph.dartCount()];
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int[] rotation = fit.rotation(vertex);
      for (int i = 0; i < rotation.length; i++) {
        previous[rotation[(i + 1) % rotation.length]] = rotation[i];
      }
    }
  }

  /** The corners between the dart's two neighbours in the rotation, of those that are there. */
  @Override
  public List<Plane.Dart> corners(int dart, List<Plane.Dart> all) {
    Plane.Dart before = ends[lookBack(dart, dart)];
    if (before == null) {
      return all;
    }
    var corners = new ArrayList<Plane.Dart>();
    Plane.Dart corner = before;
    do {
      corner = corner.next;
      corners.add(corner);
    } while (!fit.has(corner.line.index()));
    return corners;
  }

  @Override
  public int firstDart(int edge) {
    int dart = 2 * edge;
    return lookBack(dart, Graph.twin(dart)) == Graph.twin(dart) ? Graph.twin(dart) : dart;
  }

  /** Goes clockwise to a dart that is in the plane, or to {@code stop}, or once around. */
  private int lookBack(int dart, int stop) {
    int other = previous[dart];
    while (ends[other] == null && other != stop && other != dart) {
      other = previous[other];
    }
    return other;
  }

  @Override
  public int price(int edge, Line crossed) {
    return fit.has(crossed.index()) ? Router.BARRED : 1;
  }
}
