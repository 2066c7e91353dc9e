package io.syncplan.drawing.internal.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.List;
import java.util.TreeMap;

/** Writes a figure as SVG. */
public final class Svg {
  private static final double MARGIN = 20;
  private static final String STYLE =
      """
      .syncplan{font:12px Helvetica,Arial,sans-serif}
      .syncplan text{fill:#1a1a1a}
      .edge{fill:none;stroke:#555;stroke-width:1.3}
      .shared{stroke:#111;stroke-width:3.4}
      .crossing{stroke:#d55e00;stroke-width:2.2;stroke-dasharray:6 4}
      .level{fill:none;stroke:#b5b5b5;stroke-dasharray:2 4}
      .panel{fill:none;stroke:#ccc}
      .cluster,.vertex rect,.badge circle{stroke-width:1.4}
      .vertex,.badge{text-anchor:middle}
      .badge{font-size:9.5px}
      .badge circle{fill:#fff}
      .title{font-weight:bold}
      """;

  private Svg() {}

  /** A whole document, with a note under the figure unless that is empty. */
  public static String of(Figure figure, String note) {
    Figure page = figure.withNotes(List.of(note));
    var layers = new TreeMap<Integer, StringBuilder>();
    page.visit(
        new Point(MARGIN, MARGIN),
        (shape, shift) ->
            layers
                .computeIfAbsent(shape.layer(), layer -> new StringBuilder())
                .append(shape.svg(shift))
                .append('\n'));
    String size = "width=\"%1$s\" height=\"%2$s\"";
    return ("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"syncplan\" "
                + size
                + " viewBox=\"0 0 %1$s %2$s\">\n")
            .formatted(
                number(Math.ceil(page.width() + 2 * MARGIN)),
                number(Math.ceil(page.height() + 2 * MARGIN)))
        + "<style>\n"
        + STYLE
        + "</style>\n"
        + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + String.join("", layers.values())
        + "</svg>\n";
  }

  /** Fit for an attribute or for content, in XML and in HTML. */
  static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(new String(text.getBytes(UTF_8), UTF_8));
  }

  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  static String pair(Point point) {
    return number(point.x()) + "," + number(point.y());
  }

  static String box(Point corner, double width, double height) {
    return "x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\""
        .formatted(number(corner.x()), number(corner.y()), number(width), number(height));
  }

  static String text(Point at, double drop, String text) {
    return "<text x=\"%s\" y=\"%s\">%s</text>"
        .formatted(number(at.x()), number(at.y() + drop), escape(text));
  }
}
