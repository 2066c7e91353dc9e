package io.syncplan.drawing.internal.export;

import com.google.common.collect.Lists;
import io.syncplan.drawing.internal.figure.Box;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Link;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.drawing.internal.output.Svg;
import io.syncplan.formats.internal.graph.Decoration;
import java.util.List;
import java.util.stream.Collectors;

/** Coordinates in yEd's extension of GraphML, and each vertex's centre as plain x and y. */
record YedLayout(PlacedGraph placed) implements Decoration {
  private static final String NAMESPACE = "xmlns:y=\"http://www.yworks.com/xml/graphml\"";

  @Override
  public List<String> preamble() {
    return List.of(
        "<key id=\"x\" for=\"node\" attr.name=\"x\" attr.type=\"double\"/>",
        "<key id=\"y\" for=\"node\" attr.name=\"y\" attr.type=\"double\"/>",
        "<key id=\"shape\" for=\"node\" yfiles.type=\"nodegraphics\"/>",
        "<key id=\"line\" for=\"edge\" yfiles.type=\"edgegraphics\"/>");
  }

  @Override
  public String vertex(String id) {
    Feature.VertexBox node = placed.node(id);
    return ("<data key=\"x\">%s</data><data key=\"y\">%s</data><data key=\"shape\"><y:ShapeNode %s>"
            + "%s<y:NodeLabel>%s</y:NodeLabel><y:Shape type=\"%s\"/></y:ShapeNode></data>")
        .formatted(
            Svg.number(node.box().centre().x()),
            Svg.number(node.box().centre().y()),
            NAMESPACE,
            outline(node, node.box()),
            Svg.escape(String.join("\n", node.look().lines())),
            node.look().square() ? "rectangle" : "roundrectangle");
  }

  @Override
  public String cluster(String id) {
    Feature.Region region = placed.region(id);
    return ("<data key=\"shape\"><y:GroupNode %s>%s"
            + "<y:NodeLabel modelName=\"internal\" modelPosition=\"tl\">%s</y:NodeLabel>"
            + "<y:State closed=\"false\"/></y:GroupNode></data>")
        .formatted(
            NAMESPACE,
            outline(region, region.box()),
            Svg.escape(String.join("\n", region.lines())));
  }

  /** The ends of a path are given from the centres of its vertices. */
  @Override
  public String edge(String id) {
    PlacedGraph.Course course = placed.course(id);
    Link link = course.link();
    // The writer turns such an edge round, as GraphML's arrows all point forward.
    boolean turned = link.back() && !link.directed();
    List<Point> points = turned ? Lists.reverse(course.points()) : course.points();
    return ("<data key=\"line\"><y:PolyLineEdge %s><y:Path %s %s>%s</y:Path>"
            + "<y:LineStyle color=\"%s\" type=\"%s\" width=\"%s\"/>"
            + "<y:Arrows source=\"%s\" target=\"%s\"/>%s</y:PolyLineEdge></data>")
        .formatted(
            NAMESPACE,
            coordinates("s", offset(points.get(0), turned ? course.target() : course.source())),
            coordinates(
                "t",
                offset(points.get(points.size() - 1), turned ? course.source() : course.target())),
            points.subList(1, points.size() - 1).stream()
                .map(bend -> "<y:Point " + coordinates("", bend) + "/>")
                .collect(Collectors.joining()),
            Svg.colour(link.ink().stroke()),
            link.misfit() ? "dashed" : "line",
            Svg.number(link.ink().width()),
            link.back() && !turned ? "standard" : "none",
            link.directed() || turned ? "standard" : "none",
            course
                .label()
                .map(
                    at ->
                        "<y:EdgeLabel>"
                            + Svg.escape(String.join("\n", link.lines()))
                            + "</y:EdgeLabel>")
                .orElse(""));
  }

  private static Point offset(Point point, Feature.VertexBox node) {
    return point.plus(-node.box().centre().x(), -node.box().centre().y());
  }

  private static String outline(Feature feature, Box box) {
    Ink ink = PlacedGraph.inkOf(feature);
    return ("<y:Geometry %s width=\"%s\" height=\"%s\"/><y:Fill color=\"%s\"/>"
            + "<y:BorderStyle color=\"%s\" type=\"line\" width=\"1\"/>")
        .formatted(
            coordinates("", new Point(box.x(), box.y())),
            Svg.number(box.width()),
            Svg.number(box.height()),
            Svg.colour(ink.fill()),
            Svg.colour(ink.stroke()));
  }

  private static String coordinates(String prefix, Point point) {
    return "%1$sx=\"%2$s\" %1$sy=\"%3$s\""
        .formatted(prefix, Svg.number(point.x()), Svg.number(point.y()));
  }
}
