package io.syncplan.drawing.internal.level;

import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Point;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** Levels as lines. An edge runs upright through the strip of the labels, so it meets none. */
public final class Rows {
  private static final double GAP = 26;

  private final Layers layers;
  private final double[] y;

  /** For each level: how far its vertices, which are all equally high, reach to either side. */
  private final double[] strip;

  /** The part of a strip that the bands of its tree take. */
  private final double[] padding;

  public Rows(Layers layers) {
    this.layers = layers;
    y = new double[layers.stops.size()];
    padding = layers.trees.stream().mapToDouble(TreeBands::padding).toArray();
    strip = new double[y.length];
    Arrays.setAll(strip, level -> height(level) / 2 + padding[level]);
  }

  private double height(int level) {
    return layers.looks(level).mapToDouble(Look::height).max().orElse(GAP);
  }

  /** The least distance between a stop and the one before it. */
  private double gap(int level, Layers.Stop stop) {
    Layers.Stop before = layers.stops.get(level).get(stop.index - 1);
    return reach(before) + Math.max(GAP, 2 * padding[level] + 8) + reach(stop);
  }

  private static double reach(Layers.Stop stop) {
    return stop.look.map(Look::width).orElse(0.0) / 2;
  }

  public Figure figure() {
    layers.relax(this::gap, (level, length) -> true);
    List<Layers.Stop> all = layers.stops.stream().flatMap(List::stream).toList();
    double left =
        all.stream().mapToDouble(stop -> stop.position - reach(stop)).min().orElse(0) - GAP;
    all.forEach(stop -> stop.position -= left);
    double width =
        all.stream().mapToDouble(stop -> stop.position + reach(stop)).max().orElse(0) + GAP;
    double bottom = 0;
    for (int level = 0; level < y.length; level++) {
      layers.separateParallels(level, GAP);
      y[level] = bottom + strip[level];
      // A band with long segments is higher, or they would be too flat to follow.
      double longest = layers.longest(level, segment -> Math.abs(segment.span()));
      bottom = y[level] + strip[level] + (level + 1 < y.length ? 44 + longest / 8 : 0);
    }
    var figure = new Figure(width, bottom);
    for (int level = 0; level < y.length; level++) {
      double height = y[level];
      TreeBands.Placing beside = (x, ahead, aside) -> new Point(x + ahead, height + aside);
      layers.trees.get(level).addTo(figure, stop -> 2 * reach(stop), height(level), 1, beside);
      List<Point> ends = List.of(new Point(0, height), new Point(width, height));
      figure.add(new Feature.Plain("level", new Mark.Path(ends, 0, Layers.GUIDE)));
    }
    BiFunction<Integer, Layers.Stop, Point> place = (at, stop) -> new Point(stop.position, y[at]);
    layers.addTo(figure, place, this::course, (level, look) -> 2 * (strip[level] - padding[level]));
    return figure;
  }

  private List<Point> course(int level, Layers.Segment segment) {
    double top = y[level] + strip[level];
    double bottom = y[level + 1] - strip[level + 1];
    return List.of(
        new Point(segment.lower.position, top),
        new Point(segment.middle() + segment.bulge, (top + bottom) / 2),
        new Point(segment.upper.position, bottom),
        new Point(segment.upper.position, y[level + 1]));
  }
}
