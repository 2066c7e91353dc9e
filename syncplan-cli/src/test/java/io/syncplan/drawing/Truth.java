package io.syncplan.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;

/** What every picture must satisfy, checked pair by pair. */
final class Truth {
  /** Coordinates are rounded, which moves the crossing of two nearly parallel lines. */
  private static final double NEAR = 1;

  private Truth() {}

  /** No texts overlap, no edge meets a foreign vertex, and exactly the crossings are marked. */
  static void assertClean(Picture picture, long seed) {
    for (int i = 0; i < picture.texts().size(); i++) {
      Rectangle2D text = picture.texts().get(i);
      assertThat(picture.texts().subList(0, i).stream().filter(text::intersects).findAny())
          .as("overlap, seed %d", seed)
          .isEmpty();
    }
    List<Rectangle2D> boxes = picture.vertices().values().stream().flatMap(List::stream).toList();
    List<List<Line2D>> lines = picture.edges().stream().map(Picture.Edge::segments).toList();
    var marks = new ArrayList<>(picture.marks("cross"));
    var unused = new HashSet<>(marks);
    for (int i = 0; i < lines.size(); i++) {
      Picture.Edge edge = picture.edges().get(i);
      List<Point2D> tips =
          List.of(edge.points().get(0), edge.points().get(edge.points().size() - 1));
      List<Rectangle2D> ends =
          boxes.stream().filter(b -> tips.stream().anyMatch(b::contains)).toList();
      for (Line2D segment : lines.get(i)) {
        assertThat(
                boxes.stream()
                    .filter(b -> !ends.contains(b) && segment.intersects(grown(b, -2)))
                    .findAny())
            .as("edge %s hits a vertex, seed %d", edge.id(), seed)
            .isEmpty();
        for (int j = 0; j < i; j++) {
          for (Line2D other : lines.get(j)) {
            // Edges may meet within a vertex that they end at.
            if (segment.intersectsLine(other)
                && ends.stream().noneMatch(end -> meetWithin(segment, other, grown(end, 1)))) {
              List<Point2D> here =
                  marks.stream().filter(at -> isOn(at, segment) && isOn(at, other)).toList();
              assertThat(!here.isEmpty() && (edge.dashed() || picture.edges().get(j).dashed()))
                  .as("edge %s crosses unmarked, seed %d", edge.id(), seed)
                  .isTrue();
              here.forEach(unused::remove);
            }
          }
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
  static void assertRotations(List<Picture.Edge> edges, RotationSystem embedding) {
    Graph graph = embedding.graph();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      List<Integer> wanted = Ints.asList(embedding.darts(vertex));
      List<Integer> drawn = new ArrayList<>(wanted);
      drawn.sort(Comparator.comparingDouble(dart -> angle(edges, graph, dart)));
      Collections.rotate(drawn, drawn.isEmpty() ? 0 : -drawn.indexOf(wanted.get(0)));
      assertThat(drawn).isEqualTo(wanted);
    }
  }

  /** Counter-clockwise on the screen, where y grows downwards. */
  private static double angle(List<Picture.Edge> edges, Graph graph, int dart) {
    String id = graph.edgeId(Graph.edgeOf(dart));
    List<Point2D> points =
        edges.stream().filter(edge -> edge.id().equals(id)).findFirst().orElseThrow().points();
    List<Point2D> away = dart % 2 == 0 ? points : Lists.reverse(points);
    return Math.atan2(
        away.get(0).getY() - away.get(1).getY(), away.get(1).getX() - away.get(0).getX());
  }
}
