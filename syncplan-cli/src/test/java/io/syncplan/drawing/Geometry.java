package io.syncplan.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The geometry of an SVG document, read back from its text. */
record Geometry(
    Map<String, List<Rectangle2D>> vertices,
    Map<String, Rectangle2D> clusters,
    List<Geometry.Edge> edges,
    List<Rectangle2D> texts,
    Map<String, Rectangle2D> edgeLabels,
    List<Path2D> bands,
    Map<String, List<Point2D>> marks) {
  private static final DocumentBuilderFactory PARSERS = DocumentBuilderFactory.newInstance();

  /** A line through the ends and the corners of an edge. */
  record Edge(String id, boolean dashed, List<Point2D> points) {
    List<Line2D> segments() {
      return IntStream.range(1, points.size())
          .filter(i -> points.get(i - 1).distance(points.get(i)) > 0)
          .<Line2D>mapToObj(i -> new Line2D.Double(points.get(i - 1), points.get(i)))
          .toList();
    }
  }

  static Geometry of(String svg) throws Exception {
    var picture =
        new Geometry(
            new HashMap<>(),
            new HashMap<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new HashMap<>(),
            new ArrayList<>(),
            new HashMap<>());
    NodeList all =
        PARSERS
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
            .getElementsByTagName("*");
    for (int i = 0, count = all.getLength(); i < count; i++) {
      picture.add((Element) all.item(i));
    }
    return picture;
  }

  private void add(Element element) {
    String id = element.getAttribute("data-id");
    switch (element.getAttribute("class")) {
      case "cluster" -> clusters.put(id, box(element));
      case "vertex" -> {
        texts.add(box(child(element, "rect")));
        vertices.computeIfAbsent(id, key -> new ArrayList<>()).add(box(child(element, "rect")));
      }
      case "group P", "group Q", "group F" -> bands.add(polygon(points(element)));
      case "badge" -> texts.add(box(child(element, "rect")));
      case "title" -> texts.addAll(lines(element));
      case "label" -> {
        edgeLabels.put(id, lines(element).stream().reduce(Rectangle2D::createUnion).orElseThrow());
        texts.add(edgeLabels.get(id));
      }
      case "edge", "edge shared", "edge crossing", "edge shared crossing" ->
          edges.add(new Edge(id, element.hasAttribute("stroke-dasharray"), points(element)));
      case "cross" ->
          mark(element, new Point2D.Double(number(element, "cx"), number(element, "cy")));
      case "trespass", "branch" -> mark(element, centre(box(element)));
      case "arrow" -> mark(element, points(element).get(0));
      default -> {}
    }
  }

  /** The labels of edges have an id, and their letters are not bold. */
  private static List<Rectangle2D> lines(Element group) {
    NodeList lines = group.getElementsByTagName("text");
    return IntStream.range(0, lines.getLength())
        .mapToObj(i -> (Element) lines.item(i))
        .<Rectangle2D>map(
            text -> {
              boolean centred = text.hasAttribute("text-anchor");
              double width =
                  (group.hasAttribute("data-id") ? 6 : 7.5) * text.getTextContent().length();
              return new Rectangle2D.Double(
                  number(text, "x") - (centred ? width / 2 : 0), number(text, "y") - 10, width, 12);
            })
        .toList();
  }

  private void mark(Element element, Point2D at) {
    marks.computeIfAbsent(element.getAttribute("class"), key -> new ArrayList<>()).add(at);
  }

  /** The middles of the marks of a class; of arrowheads, their tips. */
  List<Point2D> marks(String name) {
    return marks.getOrDefault(name, List.of());
  }

  static Path2D polygon(List<Point2D> corners) {
    var polygon = new Path2D.Double();
    polygon.moveTo(corners.get(0).getX(), corners.get(0).getY());
    corners.forEach(at -> polygon.lineTo(at.getX(), at.getY()));
    return polygon;
  }

  static Point2D centre(Rectangle2D box) {
    return new Point2D.Double(box.getCenterX(), box.getCenterY());
  }

  private static List<Point2D> points(Element path) {
    var numbers = new StringTokenizer(path.getAttribute("d"), "MLQZ ,");
    var points = new ArrayList<Point2D>();
    while (numbers.hasMoreTokens()) {
      points.add(
          new Point2D.Double(
              Double.parseDouble(numbers.nextToken()), Double.parseDouble(numbers.nextToken())));
    }
    return points;
  }

  private static Element child(Element parent, String tag) {
    return (Element) parent.getElementsByTagName(tag).item(0);
  }

  private static double number(Element element, String name) {
    return Double.parseDouble(element.getAttribute(name));
  }

  private static Rectangle2D box(Element rect) {
    return new Rectangle2D.Double(
        number(rect, "x"), number(rect, "y"), number(rect, "width"), number(rect, "height"));
  }
}
