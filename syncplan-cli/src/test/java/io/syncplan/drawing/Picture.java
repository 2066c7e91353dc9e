package io.syncplan.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The geometry of an SVG document, read back from its text. */
record Picture(
    Map<String, List<Rectangle2D>> vertices,
    Map<String, Rectangle2D> clusters,
    List<Picture.Edge> edges,
    List<Rectangle2D> texts) {
  /** A line through the ends and the corners of an edge. */
  record Edge(String id, List<Point2D> points) {
    List<Line2D> segments() {
      return IntStream.range(1, points.size())
          .filter(i -> points.get(i - 1).distance(points.get(i)) > 0)
          .<Line2D>mapToObj(i -> new Line2D.Double(points.get(i - 1), points.get(i)))
          .toList();
    }
  }

  static Picture of(String svg) throws Exception {
    var picture =
        new Picture(new HashMap<>(), new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    NodeList all =
        DocumentBuilderFactory.newInstance()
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
      case "badge" ->
          texts.add(
              new Rectangle2D.Double(
                  number(child(element, "circle"), "cx") - 7,
                  number(child(element, "circle"), "cy") - 7,
                  14,
                  14));
      case "title" -> {
        Element text = child(element, "text");
        texts.add(
            new Rectangle2D.Double(
                number(text, "x"),
                number(text, "y") - 10,
                7.5 * text.getTextContent().length(),
                12));
      }
      case "edge", "edge shared" ->
          edges.add(
              new Edge(
                  id,
                  Pattern.compile("([-\\d.]+),([-\\d.]+)")
                      .matcher(element.getAttribute("d"))
                      .results()
                      .<Point2D>map(
                          m ->
                              new Point2D.Double(
                                  Double.parseDouble(m.group(1)), Double.parseDouble(m.group(2))))
                      .toList()));
      default -> {}
    }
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
