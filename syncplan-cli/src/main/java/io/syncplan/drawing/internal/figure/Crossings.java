package io.syncplan.drawing.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the crossings of a panel from its geometry, whichever layout made it. */
public final class Crossings {
  /** Closer points are one, found on both sides of a bend. */
  private static final double NEAR = 0.01;

  private static final double SLACK = 1e-9;

  private Crossings() {}

  /** Where misfits cross other edges, or boundaries more often than their ends call for. */
  public static List<Feature.Crossing> of(Figure panel) {
    var ends = new Ends(panel);
    List<Feature.Curve> curves = panel.all(Feature.Curve.class);
    List<Feature.Region> regions = panel.all(Feature.Region.class);
    List<Box> bounds = curves.stream().map(curve -> Box.of(curve.points())).toList();
    var crossings = new ArrayList<Feature.Crossing>();
    for (int i = 0; i < curves.size(); i++) {
      Feature.Curve curve = curves.get(i);
      if (!curve.link().misfit()) {
        continue;
      }
      Box source = ends.node(curve.link().source()).box().grown(NEAR);
      Box target = ends.node(curve.link().target()).box().grown(NEAR);
      for (int j = 0; j < curves.size(); j++) {
        if ((j < i || !curves.get(j).link().misfit()) && bounds.get(i).meets(bounds.get(j))) {
          Optional<String> other = Optional.of(curves.get(j).link().id());
          meetings(curve.points(), curves.get(j).points()).stream()
              .filter(at -> !source.contains(at, 0) && !target.contains(at, 0))
              .forEach(at -> crossings.add(new Feature.Crossing(at, curve.link().id(), other)));
        }
      }
      for (Feature.Region region : regions) {
        List<Point> passes = meetings(curve.points(), region.box().outline());
        for (Point at : passes.subList(passes.size() % 2, passes.size())) {
          crossings.add(new Feature.Crossing(at, curve.link().id(), Optional.empty()));
        }
      }
    }
    return crossings;
  }

  private static List<Point> meetings(List<Point> line, List<Point> other) {
    var found = new ArrayList<Point>();
    for (int i = 1; i < line.size(); i++) {
      for (int j = 1; j < other.size(); j++) {
        meeting(line.get(i - 1), line.get(i), other.get(j - 1), other.get(j))
            .filter(at -> found.stream().allMatch(known -> known.distance(at) > NEAR))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /** Where the segment from a to b meets that from c to d, unless they are parallel. */
  private static Optional<Point> meeting(Point a, Point b, Point c, Point d) {
    double turn = cross(a, b, c, d);
    if (Math.abs(turn) < SLACK) {
      return Optional.empty();
    }
    double first = cross(a, c, c, d) / turn;
    double second = cross(a, c, a, b) / turn;
    return Math.max(Math.abs(first - 0.5), Math.abs(second - 0.5)) <= 0.5 + SLACK
        ? Optional.of(a.between(b, first))
        : Optional.empty();
  }

  private static double cross(Point a, Point b, Point c, Point d) {
    return (b.x() - a.x()) * (d.y() - c.y()) - (b.y() - a.y()) * (d.x() - c.x());
  }
}
