package io.syncplan.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What every picture must satisfy, checked pair by pair. */
final class Truth {
  /** A straight part of an edge, with the boxes of the vertices at which that edge ends. */
  private record Leg(Geometry.Edge edge, Line2D line, Rectangle2D bounds, List<Rectangle2D> ends) {}

  /** Coordinates are rounded, which moves the crossing of two nearly parallel lines. */
  private static final double NEAR = 1;

  private Truth() {}

  /** No texts overlap, no edge meets a foreign vertex, and exactly the crossings are marked. */
  static void assertClean(Geometry picture, long seed) {
    List<Rectangle2D> texts = picture.texts();
    assertThat(
            IntStream.range(0, texts.size())
                .filter(i -> texts.subList(0, i).stream().anyMatch(texts.get(i)::intersects)))
        .as("overlap, seed %d", seed)
        .isEmpty();
    List<Rectangle2D> boxes = picture.vertices().values().stream().flatMap(List::stream).toList();
    List<Leg> legs =
        picture.edges().stream()
            .flatMap(edge -> legs(edge, boxes))
            .sorted(Comparator.comparingDouble(leg -> leg.bounds.getMinX()))
            .toList();
    for (Rectangle2D box : boxes) {
      Rectangle2D core = grown(box, -2);
      for (Leg leg : legs) {
        if (leg.bounds.intersects(core) && leg.line.intersects(core) && !leg.ends.contains(box)) {
          fail("edge %s hits a vertex, seed %d", leg.edge.id(), seed);
        }
      }
    }
    for (Rectangle2D label : picture.edgeLabels().values()) {
      assertThat(legs)
          .as("an edge hits a label, seed %d", seed)
          .noneMatch(leg -> leg.line.intersects(label));
      assertThat(picture.clusters().values())
          .as("a label lies on a boundary, seed %d", seed)
          .noneMatch(region -> region.intersects(label) && !region.contains(label));
    }
    assertMarked(legs, picture.marks("cross"), seed);
  }

  private static Stream<Leg> legs(Geometry.Edge edge, List<Rectangle2D> boxes) {
    Point2D first = edge.points().get(0);
    Point2D last = edge.points().get(edge.points().size() - 1);
    List<Rectangle2D> ends =
        boxes.stream().filter(b -> b.contains(first) || b.contains(last)).toList();
    return edge.segments().stream()
        .map(line -> new Leg(edge, line, grown(line.getBounds2D(), NEAR), ends));
  }

  /** The legs come from left to right. Edges may meet within a vertex that they end at. */
  private static void assertMarked(List<Leg> legs, List<Point2D> marks, long seed) {
    var unused = new HashSet<>(marks);
    for (int i = 0; i < legs.size(); i++) {
      Leg one = legs.get(i);
      for (Leg other : legs.subList(i + 1, legs.size())) {
        if (other.bounds.getMinX() > one.bounds.getMaxX()) {
          break;
        }
        if (one.bounds.intersects(other.bounds)
            && !one.edge.equals(other.edge)
            && one.line.intersectsLine(other.line)
            && one.ends.stream()
                .noneMatch(end -> meetWithin(one.line, other.line, grown(end, 1)))) {
          List<Point2D> here =
              marks.stream().filter(at -> isOn(at, one.line) && isOn(at, other.line)).toList();
          assertThat(!here.isEmpty() && (one.edge.dashed() || other.edge.dashed()))
              .as("edge %s crosses unmarked, seed %d", one.edge.id(), seed)
              .isTrue();
          here.forEach(unused::remove);
        }
      }
    }
    assertThat(unused).as("marks without a crossing, seed %d", seed).isEmpty();
  }

  private static boolean meetWithin(Line2D a, Line2D b, Rectangle2D box) {
    double before = side(b, a.getP1());
    double after = side(b, a.getP2());
    if (Math.abs(before - after) < 1e-6) {
      return a.intersects(box) && b.intersects(box);
    }
    double share = before / (before - after);
    return box.contains(
        a.getX1() + share * (a.getX2() - a.getX1()), a.getY1() + share * (a.getY2() - a.getY1()));
  }

  private static double side(Line2D line, Point2D point) {
    return line.relativeCCW(point) * line.ptLineDist(point);
  }

  private static boolean isOn(Point2D point, Line2D segment) {
    return segment.ptSegDist(point) < NEAR;
  }

  static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }

  /** The edges of an embedding leave each vertex in its order. */
  static void assertRotations(List<Geometry.Edge> edges, RotationSystem embedding) {
    assertThat(rotations(edges, embedding.graph())).isEqualTo(embedding);
  }

  /** How the edges of a graph are drawn around their vertices. */
  static RotationSystem rotations(List<Geometry.Edge> edges, Graph graph) {
    int[] next = new int[graph.dartCount()];
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      List<Integer> drawn = Ints.asList(graph.darts(vertex).clone());
      drawn.sort(Comparator.comparingDouble(dart -> angle(edges, graph, dart)));
      for (int i = 0; i < drawn.size(); i++) {
        next[drawn.get(i)] = drawn.get((i + 1) % drawn.size());
      }
    }
    return RotationSystem.of(graph, next);
  }

  /** Counter-clockwise on the screen, where y grows downwards. */
  private static double angle(List<Geometry.Edge> edges, Graph graph, int dart) {
    String id = graph.edgeId(Graph.edgeOf(dart));
    List<Point2D> points =
        edges.stream().filter(edge -> edge.id().equals(id)).findFirst().orElseThrow().points();
    List<Point2D> away = dart % 2 == 0 ? points : Lists.reverse(points);
    return Math.atan2(
        away.get(0).getY() - away.get(1).getY(), away.get(1).getX() - away.get(0).getX());
  }
}
