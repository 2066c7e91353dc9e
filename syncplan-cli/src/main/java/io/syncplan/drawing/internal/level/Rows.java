package io.syncplan.drawing.internal.level;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.drawing.internal.figure.Shape;
import java.util.Arrays;
import java.util.List;

/** Levels as lines. An edge runs upright through the strip of the labels, so it meets none. */
public final class Rows {
  private static final double GAP = 26;
  private static final double STRIP = 13;

  private final Layers layers;
  private final double[] y;

  public Rows(Layers layers) {
    this.layers = layers;
    y = new double[layers.stops.size()];
  }

  private static double reach(Layers.Stop stop) {
    return stop.look.map(Look::width).orElse(0.0) / 2;
  }

  public Figure figure() {
    layers.relax(
        (level, stop) -> reach(layers.stops.get(level).get(stop.index - 1)) + GAP + reach(stop),
        (level, length) -> true);
    List<Layers.Stop> all = layers.stops.stream().flatMap(List::stream).toList();
    double left =
        all.stream().mapToDouble(stop -> stop.position - reach(stop)).min().orElse(0) - GAP;
    all.forEach(stop -> stop.position -= left);
    double width =
        all.stream().mapToDouble(stop -> stop.position + reach(stop)).max().orElse(0) + GAP;
    double bottom = 0;
    for (int level = 0; level < y.length; level++) {
      layers.separateParallels(level, GAP);
      y[level] = bottom + STRIP;
      // A band with long segments is higher, or they would be too flat to follow.
      double longest =
          layers.bands.get(level).stream().mapToDouble(s -> Math.abs(s.span())).max().orElse(0);
      bottom = y[level] + STRIP + (level + 1 < y.length ? 44 + longest / 8 : 0);
    }
    var figure = new Figure(width, bottom);
    Arrays.stream(y)
        .forEach(height -> figure.add(new Shape.Guide(new Point(0, height), width, false)));
    layers.addTo(figure, (level, stop) -> new Point(stop.position, y[level]), this::course);
    return figure;
  }

  private List<Point> course(int level, Layers.Segment segment) {
    return List.of(
        new Point(segment.lower.position, y[level] + STRIP),
        new Point(segment.middle() + segment.bulge, (y[level] + y[level + 1]) / 2),
        new Point(segment.upper.position, y[level + 1] - STRIP),
        new Point(segment.upper.position, y[level + 1]));
  }
}
