package io.syncplan.drawing.internal.output;

import static io.syncplan.drawing.internal.output.Editable.points;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Lists;
import io.syncplan.drawing.DrawingException;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Point;
import java.util.ArrayList;
import java.util.List;

/** Writes a figure for TikZ, as a file that compiles by itself and that a paper can input. */
public final class Tikz {
  /** TeX has no length above 16,384 points. */
  private static final double LONGEST_SIDE = 16_000;

  private static final String FILE =
      """
      %% Compile this file, or load TikZ and \\input it.
      \\ifdefined\\tikzpicture\\def\\syncplanend{}\\else
      \\documentclass{article}
      \\usepackage[papersize={%1$sbp,%2$sbp},margin=0pt]{geometry}
      \\usepackage{tikz}
      \\def\\syncplanend{\\end{document}}
      \\begin{document}\\noindent
      \\fi
      %3$s%%
      \\begin{tikzpicture}[x=1bp, y=1bp, >=latex, inner sep=0pt,
      %4$s
      ]
      \\useasboundingbox (0,0) rectangle (%5$s,%6$s);
      %7$s\\end{tikzpicture}%%
      \\syncplanend
      """;

  private final Editable figure;
  private final StringBuilder body = new StringBuilder();

  private Tikz(Figure page) {
    figure = new Editable(page);
  }

  /**
   * The content of a file.
   *
   * @throws DrawingException if the figure is too large for TeX
   */
  public static String of(Figure page) {
    if (Editable.SCALE * Math.max(page.width(), page.height()) > LONGEST_SIDE) {
      throw new DrawingException("the drawing is larger than any page of TeX; write PDF or SVG");
    }
    var tikz = new Tikz(page);
    tikz.figure.features.forEach(tikz::add);
    return FILE.formatted(
        points(page.width() + 1),
        points(page.height() + 1),
        TexText.PREAMBLE,
        tikz.figure.definitions("  %2$s/.%1$s={%3$s},"),
        points(page.width()),
        points(page.height()),
        tikz.body);
  }

  /** All marks of a feature but the first are lines of text, and make one node with it. */
  private void add(Feature feature) {
    List<Mark> marks = feature.marks();
    List<Mark.Words> lines = FluentIterable.from(marks).filter(Mark.Words.class).toList();
    var style = new ArrayList<String>();
    var options = new ArrayList<String>();
    if (!(marks.get(0) instanceof Mark.Words)) {
      style.addAll(pen(marks.get(0).ink()));
    }
    if (!lines.isEmpty()) {
      style.add("text=" + colour(lines.get(0).ink().fill()));
      style.add("font=" + TexText.font(lines.get(0).face()));
      style.add(lines.get(0).anchor() == Mark.Anchor.START ? "align=left" : "align=center");
    }
    String text =
        " {" + String.join("\\\\ ", Lists.transform(lines, l -> TexText.of(l.text()))) + "}";
    String command = "node";
    String rest;
    if (marks.get(0) instanceof Mark.Rect rect) {
      style.add("rounded corners=" + points(rect.radius()) + "bp");
      options.add("minimum width=" + points(rect.box().width()) + "bp");
      options.add("minimum height=" + points(rect.box().height()) + "bp");
      rest = "at " + at(rect.box().centre()) + text;
    } else if (marks.get(0) instanceof Mark.Circle circle) {
      style.add("circle, minimum size=" + points(2 * circle.radius()) + "bp");
      rest = "at " + at(circle.centre()) + text;
    } else if (marks.get(0) instanceof Mark.Path path) {
      command = "path";
      options.addAll(tips(feature));
      rest = trace(path);
    } else {
      // The baseline of a node is that of its last line.
      style.add(lines.get(0).anchor() == Mark.Anchor.START ? "anchor=base west" : "anchor=base");
      rest = "at " + at(lines.get(lines.size() - 1).at()) + text;
    }
    options.add(0, figure.name("style", "sp " + feature.role().name(), String.join(", ", style)));
    body.append("\\%s[%s] %s;\n".formatted(command, String.join(", ", options), rest));
  }

  private static List<String> tips(Feature feature) {
    return feature instanceof Feature.Curve curve
            && (curve.link().back() || curve.link().directed())
        ? List.of((curve.link().back() ? "<-" : "-") + (curve.link().directed() ? ">" : ""))
        : List.of();
  }

  /** TikZ overshoots where a segment is shorter than its roundings, so each corner says its own. */
  private String trace(Mark.Path path) {
    List<Point> points = path.points();
    var trace = new StringBuilder(at(points.get(0)));
    String current = "0";
    for (int i = 1; i < points.size(); i++) {
      String rounding = i + 1 == points.size() ? current : points(path.reach(i));
      trace.append(rounding.equals(current) ? "" : " [rounded corners=" + rounding + "bp]");
      trace.append(i % 8 == 0 ? "\n  -- " : " -- ").append(at(points.get(i)));
      current = rounding;
    }
    return trace.toString();
  }

  private static List<String> pen(Ink ink) {
    var pen = new ArrayList<String>();
    if (ink.fill() != Ink.NONE) {
      pen.add("fill=" + colour(ink.fill()));
    }
    if (ink.stroke() != Ink.NONE) {
      pen.add("draw=%s, line width=%sbp".formatted(colour(ink.stroke()), points(ink.width())));
    }
    if (ink.dash() > 0) {
      pen.add("dash pattern=on %sbp off %sbp".formatted(points(ink.dash()), points(Ink.GAP)));
    }
    return pen;
  }

  private static String colour(int rgb) {
    return "{rgb,255:red,%s;green,%s;blue,%s}".formatted(rgb >> 16, (rgb >> 8) & 255, rgb & 255);
  }

  private String at(Point point) {
    return "(" + figure.place(point, ",") + ")";
  }
}
