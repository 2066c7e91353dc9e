package io.syncplan.drawing.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.xml.XmlEscapers;
import io.syncplan.drawing.internal.figure.Box;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.drawing.internal.figure.Text;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;

/** Writes a figure as SVG. Its styles are attributes, which any style sheet overrides. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  public static String of(Figure page) {
    var svg = new Svg();
    svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"syncplan\"");
    svg.set("width", page.width()).set("height", page.height());
    svg.set("viewBox", "0 0 " + number(page.width()) + " " + number(page.height()));
    svg.set("font-family", "Helvetica,Arial,sans-serif").set("font-size", Text.SIZE);
    svg.out.append(">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    page.fromBelow().forEach(svg::add);
    return svg.out.append("</svg>\n").toString();
  }

  /** A feature is one element if it is one outline, and else a group. */
  private void add(Feature feature) {
    List<Mark> marks = feature.marks();
    if (marks.isEmpty()) {
      return;
    }
    boolean group = marks.size() > 1 || marks.get(0) instanceof Mark.Words;
    String tag = group ? "g" : tagOf(marks.get(0));
    Feature.Role role = feature.role();
    out.append('<').append(tag);
    set("class", role.name());
    if (role.id() != null) {
      set("data-id", role.id());
    }
    if (!group) {
      describe(marks.get(0));
    }
    out.append('>');
    if (!role.tooltip().isEmpty()) {
      out.append("<title>").append(escape(role.tooltip())).append("</title>");
    }
    if (group) {
      marks.forEach(this::add);
    }
    out.append("</").append(tag).append(">\n");
  }

  private void add(Mark mark) {
    out.append('<').append(tagOf(mark));
    describe(mark);
    out.append(mark instanceof Mark.Words words ? ">" + escape(words.text()) + "</text>" : "/>");
  }

  private static String tagOf(Mark mark) {
    if (mark instanceof Mark.Words) {
      return "text";
    }
    return mark instanceof Mark.Rect ? "rect" : mark instanceof Mark.Circle ? "circle" : "path";
  }

  private void describe(Mark mark) {
    if (mark instanceof Mark.Rect rect) {
      Box box = rect.box();
      set("x", box.x()).set("y", box.y()).set("width", box.width()).set("height", box.height());
      set("rx", rect.radius());
    } else if (mark instanceof Mark.Circle circle) {
      set("cx", circle.centre().x()).set("cy", circle.centre().y()).set("r", circle.radius());
    } else if (mark instanceof Mark.Path path) {
      var data = new StringBuilder("M").append(pair(path.points().get(0)));
      for (List<Point> step : path.steps()) {
        data.append(step.size() == 1 ? " L" : " Q" + pair(step.get(0)) + " ");
        data.append(pair(step.get(step.size() - 1)));
      }
      set("d", data.toString());
    } else if (mark instanceof Mark.Words words) {
      set("x", words.at().x()).set("y", words.at().y());
      String anchor = words.anchor() == Mark.Anchor.END ? "end" : "middle";
      setIf(words.anchor() != Mark.Anchor.START, "text-anchor", anchor);
      if (words.anchor() == Mark.Anchor.UPWARDS) {
        set("transform", "rotate(-90," + pair(words.at()) + ")");
      }
      setIf(words.face().size() != Text.SIZE, "font-size", number(words.face().size()));
      setIf(words.face().bold(), "font-weight", "bold");
      setIf(words.face().italic(), "font-style", "italic");
    }
    Ink ink = mark.ink();
    set("fill", colour(ink.fill()));
    if (ink.stroke() != Ink.NONE) {
      set("stroke", colour(ink.stroke())).set("stroke-width", ink.width());
      setIf(ink.dash() > 0, "stroke-dasharray", number(ink.dash()) + " " + number(Ink.GAP));
    }
  }

  private void setIf(boolean wanted, String name, String value) {
    if (wanted) {
      set(name, value);
    }
  }

  private Svg set(String name, double value) {
    return set(name, number(value));
  }

  private Svg set(String name, String value) {
    out.append(' ').append(name).append("=\"").append(escape(value)).append('"');
    return this;
  }

  /** Fit for an attribute or for content, in XML and in HTML. */
  public static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(new String(text.getBytes(UTF_8), UTF_8));
  }

  public static String colour(int rgb) {
    return rgb == Ink.NONE ? "none" : "#" + HexFormat.of().toHexDigits(rgb, 6);
  }

  public static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String pair(Point point) {
    return number(point.x()) + "," + number(point.y());
  }
}
