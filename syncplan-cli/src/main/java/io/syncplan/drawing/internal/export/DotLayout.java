package io.syncplan.drawing.internal.export;

import io.syncplan.drawing.internal.figure.Box;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Link;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.drawing.internal.output.Svg;
import io.syncplan.formats.internal.dot.DotWriter;
import io.syncplan.formats.internal.graph.Decoration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Coordinates as {@code neato -n2} takes them: in points, with y growing upwards. */
record DotLayout(PlacedGraph placed) implements Decoration {
  private static final double POINTS_PER_INCH = 72;

  @Override
  public List<String> preamble() {
    var page = new Box(0, 0, placed.figure.width(), placed.figure.height());
    return List.of(
        "graph [bb=\"%s\", fontname=Helvetica, fontsize=12];".formatted(corners(page)),
        "node [shape=box, fixedsize=true, fontname=Helvetica, fontsize=12];",
        "edge [arrowsize=0.8, fontname=Helvetica, fontsize=12];");
  }

  @Override
  public String vertex(String id) {
    Feature.VertexBox node = placed.node(id);
    List<String> lines = node.look().lines();
    String width = Svg.number(node.box().width() / POINTS_PER_INCH);
    String height = Svg.number(node.box().height() / POINTS_PER_INCH);
    String style = node.look().square() ? "filled" : "filled,rounded";
    return (lines.size() > 1 ? DotWriter.label(lines) : "")
        + " [pos=\"%s\", width=%s, height=%s, style=\"%s\", %s]"
            .formatted(pair(node.box().centre()), width, height, style, colours(node));
  }

  @Override
  public String cluster(String id) {
    Feature.Region region = placed.region(id);
    return DotWriter.label(region.lines())
        + " [bb=\"%s\", lp=\"%s\", style=filled, %s]"
            .formatted(corners(region.box()), pair(region.titleCentre()), colours(region));
  }

  /** A spline whose pieces are straight. It stops where an arrowhead begins. */
  @Override
  public String edge(String id) {
    Link link = placed.course(id).link();
    var points = new ArrayList<>(placed.course(id).points());
    var spline = new StringJoiner(" ");
    if (link.back()) {
      spline.add("s," + pair(points.get(0)));
      points.set(0, points.get(0).towards(points.get(1), Feature.Arrow.LENGTH));
    }
    if (link.directed()) {
      Point tip = points.remove(points.size() - 1);
      points.add(tip.towards(points.get(points.size() - 1), Feature.Arrow.LENGTH));
      spline.add("e," + pair(tip));
    }
    spline.add(pair(points.get(0)));
    for (int i = 1; i < points.size(); i++) {
      spline.add(pair(points.get(i - 1))).add(pair(points.get(i))).add(pair(points.get(i)));
    }
    Optional<String> place = placed.course(id).label().map(at -> " [lp=\"" + pair(at) + "\"]");
    String label = place.map(attribute -> DotWriter.label(link.lines()) + attribute).orElse("");
    String pen = Svg.number(link.ink().width()) + (link.misfit() ? ", style=dashed" : "");
    return label
        + " [pos=%s, color=\"%s\", penwidth=%s]"
            .formatted(DotWriter.quote(spline.toString()), Svg.colour(link.ink().stroke()), pen);
  }

  private static String colours(Feature feature) {
    Ink ink = PlacedGraph.inkOf(feature);
    return "fillcolor=\"%s\", color=\"%s\""
        .formatted(Svg.colour(ink.fill()), Svg.colour(ink.stroke()));
  }

  private String corners(Box box) {
    var corner = new Point(box.x(), box.y());
    return pair(corner.plus(0, box.height())) + "," + pair(corner.plus(box.width(), 0));
  }

  private String pair(Point point) {
    return Svg.number(point.x()) + "," + Svg.number(placed.figure.height() - point.y());
  }
}
