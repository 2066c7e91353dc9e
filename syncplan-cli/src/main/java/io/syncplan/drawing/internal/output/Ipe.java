package io.syncplan.drawing.internal.output;

import static io.syncplan.drawing.internal.output.Editable.points;

import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Point;
import java.awt.geom.PathIterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Writes a figure for the editor Ipe, with a layer for each kind of feature and a style sheet. */
public final class Ipe {
  private static final String FILE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE ipe SYSTEM "ipe.dtd">
      <ipe version="70218" creator="syncplan">
      <preamble>%1$s</preamble>
      <ipestyle name="syncplan">
      <layout paper="%2$s" origin="0 0" frame="%2$s"/>
      <arrowsize name="head" value="%3$s"/>
      %4$s
      </ipestyle>
      <page>
      %5$s%6$s</page>
      </ipe>
      """;

  private final Editable figure;
  private final Set<String> layers = new LinkedHashSet<>();
  private final StringBuilder body = new StringBuilder();

  private Ipe(Figure page) {
    figure = new Editable(page);
  }

  /** The content of a file. */
  public static String of(Figure page) {
    var ipe = new Ipe(page);
    ipe.figure.features.forEach(ipe::add);
    return FILE.formatted(
        TexText.PREAMBLE,
        points(page.width()) + " " + points(page.height()),
        points(Feature.Arrow.LENGTH),
        ipe.figure.definitions("<%s name=\"%s\" value=\"%s\"/>"),
        ipe.layers.stream().map("<layer name=\"%s\"/>\n"::formatted).collect(Collectors.joining()),
        ipe.body);
  }

  private void add(Feature feature) {
    String role = feature.role().name().replace(' ', '-');
    String layer = " layer=\"" + role + "\"";
    List<Mark> marks = feature.marks();
    layers.add(role);
    if (marks.size() > 1) {
      body.append("<group").append(layer).append(">\n");
      marks.forEach(mark -> add(mark, role, ""));
      body.append("</group>\n");
    } else if (feature instanceof Feature.Curve curve) {
      String head = curve.link().directed() ? " arrow=\"normal/head\"" : "";
      String tail = curve.link().back() ? " rarrow=\"normal/head\"" : "";
      add(marks.get(0), role, layer + head + tail);
    } else {
      add(marks.get(0), role, layer);
    }
  }

  private void add(Mark mark, String role, String attributes) {
    Ink ink = mark.ink();
    if (mark instanceof Mark.Words words) {
      String place = figure.place(words.at(), " ");
      String align = words.anchor() == Mark.Anchor.START ? "left" : "center";
      body.append("<text" + attributes + " type=\"label\" pos=\"" + place + "\"");
      body.append(" halign=\"" + align + "\" valign=\"baseline\"");
      setColour("stroke", role + " text", ink.fill());
      set("size", "textsize", role, TexText.font(words.face()));
      body.append('>').append(Svg.escape(TexText.of(words.text()))).append("</text>\n");
      return;
    }
    body.append("<path").append(attributes);
    setColour("stroke", role, ink.stroke());
    setColour("fill", role + " fill", ink.fill());
    if (ink.stroke() != Ink.NONE) {
      set("pen", "pen", role, points(ink.width()));
    }
    if (ink.dash() > 0) {
      set("dash", "dashstyle", role, "[%s %s] 0".formatted(points(ink.dash()), points(Ink.GAP)));
    }
    body.append(">\n");
    trace(Outlines.of(mark).getPathIterator(null));
    body.append("</path>\n");
  }

  private void setColour(String attribute, String wish, int rgb) {
    if (rgb != Ink.NONE) {
      IntFunction<String> part = shift -> Svg.number(((rgb >> shift) & 255) / 255.0);
      set(attribute, "color", wish, part.apply(16) + " " + part.apply(8) + " " + part.apply(0));
    }
  }

  private void set(String attribute, String sort, String wish, String value) {
    body.append(" %s=\"%s\"".formatted(attribute, figure.name(sort, wish, value)));
  }

  private void trace(PathIterator path) {
    for (double[] p = new double[6]; !path.isDone(); path.next()) {
      // Move, line, quadratic and cubic curve, close.
      int type = path.currentSegment(p);
      for (int i = 0; i < new int[] {1, 1, 2, 3, 0}[type]; i++) {
        body.append(figure.place(new Point(p[2 * i], p[2 * i + 1]), " ")).append(' ');
      }
      body.append("mlcch".charAt(type)).append('\n');
    }
  }
}
