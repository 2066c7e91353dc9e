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
    Point centre = node.box().centre();
    String place = "<data key=\"x\">%s</data><data key=\"y\">%s</data>";
    String shape = node.look().square() ? "rectangle" : "roundrectangle";
    String content =
        "%s<y:NodeLabel>%s</y:NodeLabel><y:Shape type=\"%s\"/>"
            .formatted(outline(node, node.box()), text(node.look().lines()), shape);
    return place.formatted(Svg.number(centre.x()), Svg.number(centre.y()))
        + data("shape", "ShapeNode", content);
  }

  @Override
  public String cluster(String id) {
    Feature.Region region = placed.region(id);
    String label = "<y:NodeLabel modelName=\"internal\" modelPosition=\"tl\">%s</y:NodeLabel>";
    String content = outline(region, region.box()) + label.formatted(text(region.lines()));
    return data("shape", "GroupNode", content + "<y:State closed=\"false\"/>");
  }

  /** The ends of a path are given from the centres of its vertices. */
  @Override
  public String edge(String id) {
    PlacedGraph.Course course = placed.course(id);
    Link link = course.link();
    // The writer turns such an edge round, as GraphML's arrows all point forward.
    boolean turned = link.back() && !link.directed();
    List<Point> points = turned ? Lists.reverse(course.points()) : course.points();
    int last = points.size() - 1;
    String from =
        coordinates("s", offset(points.get(0), turned ? course.target() : course.source()));
    String to =
        coordinates("t", offset(points.get(last), turned ? course.source() : course.target()));
    var xml = new StringBuilder("<y:Path " + from + " " + to + ">");
    points.subList(1, last).forEach(bend -> xml.append("<y:Point " + coordinates("", bend) + "/>"));
    xml.append("</y:Path><y:LineStyle color=\"" + Svg.colour(link.ink().stroke()));
    xml.append("\" type=\"" + (link.misfit() ? "dashed" : "line"));
    xml.append("\" width=\"" + Svg.number(link.ink().width()) + "\"/>");
    String tail = link.back() && !turned ? "standard" : "none";
    String head = link.directed() || turned ? "standard" : "none";
    xml.append("<y:Arrows source=\"%s\" target=\"%s\"/>".formatted(tail, head));
    course
        .label()
        .ifPresent(at -> xml.append("<y:EdgeLabel>" + text(link.lines()) + "</y:EdgeLabel>"));
    return data("line", "PolyLineEdge", xml);
  }

  private static String data(String key, String element, CharSequence content) {
    return "<data key=\"%s\"><y:%s %s>%s</y:%2$s></data>"
        .formatted(key, element, NAMESPACE, content);
  }

  private static String text(List<String> lines) {
    return Svg.escape(String.join("\n", lines));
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
