package io.syncplan.cli.internal.study.exhibit;

import io.syncplan.drawing.internal.figure.Text;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An SVG document that is 240 points wide, with text of 8 points. It has no style sheet, so that it
 * looks the same in a page and in any converter.
 */
final class Canvas {
  static final double WIDTH = 320;
  static final double LINE = 13.5;
  static final String INK = "#000";
  static final String GRID = "#ddd";

  private static final String DOCUMENT =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="240pt" height="%spt" viewBox="0 0 320 %2$s" \
      font-family="Helvetica,Arial,sans-serif" font-size="10.7" role="img">
      <title>%3$s</title>
      <rect width="320" height="%2$s" fill="#fff"/>
      %4$s</svg>
      """;

  private final StringBuilder body = new StringBuilder();

  /** Generously, as the font is the viewer's. */
  static double widthOf(String text) {
    return 0.8 * Text.width(text);
  }

  /** The text, without its middle if it is wider than this. */
  static String fitted(String text, double width) {
    int[] points = text.codePoints().toArray();
    String shown = text;
    for (int kept = Math.min(points.length, 160) / 2; kept > 0 && widthOf(shown) > width; kept--) {
      shown = new String(points, 0, kept) + "…" + new String(points, points.length - kept, kept);
    }
    return shown;
  }

  /** Text whose middle is at height y. The anchor is start, middle or end. */
  void text(double x, double y, String anchor, String text) {
    add(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>",
        x, y + 3.7, anchor, Escapes.xml(text));
  }

  void heading(double y, String text) {
    add(
        "<text x=\"2\" y=\"%s\" font-style=\"italic\">%s</text>",
        y + 3.7, Escapes.xml(fitted(text, WIDTH - 4)));
  }

  void upright(double x, double y, String text) {
    add(
        "<text transform=\"translate(%s %s) rotate(-90)\" text-anchor=\"middle\">%s</text>",
        x, y, Escapes.xml(text));
  }

  void rule(double x1, double y1, double x2, double y2, String colour) {
    add("<path d=\"M%s %sL%s %s\" stroke=\"%s\" stroke-width=\"0.8\"/>", x1, y1, x2, y2, colour);
  }

  void line(List<Point> points, Pen pen) {
    add(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.3\" stroke-dasharray=\"%s\"/>",
        points.stream()
            .map(p -> number(p.x()) + "," + number(p.y()))
            .distinct()
            .collect(Collectors.joining(" ")),
        pen.colour(),
        pen.dashes());
  }

  /** A browser shows the point's note under the pointer. */
  void marker(Point at, Pen pen) {
    add(
        "<path d=\"M%s %s%s\" stroke=\"%s\" fill=\"%s\" fill-opacity=\"%s\">%s</path>",
        at.x(),
        at.y(),
        pen.marker(),
        pen.colour(),
        pen.colour(),
        pen.filled() ? 1 : 0,
        at.note().isEmpty() ? "" : "<title>" + Escapes.xml(at.note()) + "</title>");
  }

  Figure figure(String name, String caption, double height) {
    return new Figure(
        name,
        caption,
        DOCUMENT.formatted(number(0.75 * height), number(height), Escapes.xml(caption), body));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Every value is text by the time it is formatted.
  private void add(String element, Object... values) {
    Object[] texts =
        Stream.of(values).map(each -> each instanceof Double d ? number(d) : each).toArray();
    body.append(element.formatted(texts)).append('\n');
  }

  private static String number(double value) {
    return Double.toString(Math.round(10 * value) / 10.0);
  }
}
