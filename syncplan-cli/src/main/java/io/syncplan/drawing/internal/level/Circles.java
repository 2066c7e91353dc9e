package io.syncplan.drawing.internal.level;

import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Levels as circles. All segments of a band turn at the same pace, so they keep their order. */
public final class Circles {
  private static final double TURN = 2 * Math.PI;

  private final Layers layers;
  private final double[] radius;

  /** For each level: the least angle between two stops, and the steps of its band's spirals. */
  private final double[] gap;

  private final int[] steps;

  /** For each level: how far its labels reach to either side of the circle. */
  private final double[] strip;

  /** For each band: the share of its turning that is done within a strip. */
  private final double[] lean;

  private double middle;

  public Circles(Layers layers) {
    this.layers = layers;
    radius = new double[layers.stops.size()];
    gap = new double[radius.length];
    steps = new int[radius.length];
    strip = new double[radius.length];
    lean = new double[radius.length];
  }

  public Figure figure() {
    for (int level = 0; level < radius.length; level++) {
      placeEvenly(level);
      if (level > 0) {
        untwist(level - 1);
      }
    }
    if (layers.hasCentre()) {
      // Straight spokes pull in no direction.
      layers.bands.get(0).forEach(spoke -> spoke.upper.segments.remove(spoke));
      radius[0] = 0;
    }
    layers.relax((level, stop) -> gap[level], (level, length) -> length <= TURN - gap[level]);
    for (int level = 0; level + 1 < radius.length; level++) {
      layers.separateParallels(level, Math.min(gap[level], gap[level + 1]));
      double longest = 2 * layers.longest(level, s -> Math.abs(s.span()) + Math.abs(s.bulge));
      // Each chord must lead outwards all the way; then two with ordered ends cannot cross.
      double outwards = radius[level + 1] * longest * longest / (inner(level + 1) - outer(level));
      lean[level] =
          Math.min(0.1, 0.2 * Math.min(gap[level], gap[level + 1]) / Math.max(longest, 1e-9));
      steps[level] = 12 + (int) Math.max(outwards, 10 * longest);
    }
    var figure = new Figure(2 * middle, 2 * middle);
    IntStream.range(0, radius.length).forEach(level -> addCircle(figure, level));
    BiFunction<Integer, Layers.Stop, Point> place = (at, stop) -> point(radius[at], stop.position);
    layers.addTo(figure, place, this::spiral, (level, look) -> look.height());
    return figure;
  }

  private void addCircle(Figure figure, int level) {
    double r = radius[level];
    TreeBands tree = layers.trees.get(level);
    double size = 2 * (strip[level] - tree.padding() - 1);
    tree.addTo(
        figure,
        stop -> size,
        size,
        48,
        (angle, ahead, aside) -> point(r + aside, angle + ahead / r));
    var circle = new Mark.Circle(new Point(middle, middle), r, Layers.GUIDE);
    figure.add(new Feature.Plain("level", circle));
  }

  private void placeEvenly(int level) {
    List<Layers.Stop> stops = layers.stops.get(level);
    DoubleStream diagonals =
        layers.looks(level).mapToDouble(l -> Math.hypot(l.width(), l.height()));
    double size = 2 + 2 * layers.trees.get(level).padding() + diagonals.max().orElse(10);
    double roomy = stops.size() < 2 ? 0 : 0.75 * size / Math.sin(Math.PI / stops.size());
    radius[level] = Math.max(roomy, middle + size / 2 + (level == 0 ? 6 : 40 + 0.08 * middle));
    gap[level] = 2 * Math.asin(size / 2 / radius[level]);
    strip[level] = size / 2;
    middle = radius[level] + size / 2;
    stops.forEach(stop -> stop.position = TURN * stop.index / stops.size());
  }

  /** Turns the upper circle of a band so that its segments are straight on average. */
  private void untwist(int level) {
    double twist =
        layers.bands.get(level).stream().mapToDouble(Layers.Segment::span).average().orElse(0);
    layers.stops.get(level + 1).forEach(stop -> stop.position -= twist);
  }

  private double inner(int level) {
    return radius[level] - strip[level];
  }

  private double outer(int level) {
    return radius[level] + strip[level];
  }

  /** It crosses the strips of the labels nearly straight, and does its turning between them. */
  private List<Point> spiral(int level, Layers.Segment segment) {
    var points = new ArrayList<Point>();
    for (int step = 0; step <= steps[level]; step++) {
      double t = (double) step / steps[level];
      double eased = lean[level] + (1 - 2 * lean[level]) * (0.4 * t + 0.6 * t * t * (3 - 2 * t));
      double turned = (level == 0 && layers.hasCentre() ? 1 : eased) * segment.span();
      double aside = 2 * eased * (1 - eased) * segment.bulge;
      double distance = outer(level) + t * (inner(level + 1) - outer(level));
      points.add(point(distance, segment.lower.position + turned + aside));
    }
    points.add(point(radius[level + 1], segment.upper.position));
    return points;
  }

  private Point point(double distance, double angle) {
    return new Point(middle + distance * Math.cos(angle), middle - distance * Math.sin(angle));
  }
}
