package io.syncplan.studies.internal.exhibit;

import io.syncplan.drawing.internal.figure.Box;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.drawing.internal.figure.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Lays a chart out as a drawing's {@link Figure}, 240 points wide and with text of 8 points. */
public final class Sheet {
  static final double WIDTH = 320;
  static final double RIGHT = WIDTH - 12;
  static final double LINE = 13.5;
  static final int BLACK = 0;
  static final int GRID = 0xdddddd;

  private static final Mark.Lettering PLAIN = new Mark.Lettering(10.7, Mark.Emphasis.NONE);
  private static final Mark.Lettering ITALIC = new Mark.Lettering(10.7, Mark.Emphasis.ITALIC);

  /** Something that is drawn on a sheet. */
  public interface Chart {
    /** Draws it below a height, and returns the height at which it ends. */
    double draw(Sheet sheet, double top);
  }

  private final UnaryOperator<String> spelling;
  private final List<Feature> features = new ArrayList<>();

  /** All text goes through {@code spelling} before it is measured or shown. */
  Sheet(UnaryOperator<String> spelling) {
    this.spelling = text -> spelling.apply(Text.tidy(text));
  }

  /** The chart under a title. A browser shows the caption under the pointer. */
  Figure figure(String title, String caption, Chart chart) {
    add(caption, new Mark.Rect(new Box(0, 0, WIDTH, LINE), 0, Ink.filled(0xffffff)));
    var figure = new Figure(WIDTH, Math.ceil(chart.draw(this, heading(0, title))));
    features.forEach(figure::add);
    return figure;
  }

  private void add(String tooltip, Mark mark) {
    features.add(new Feature.Plain(new Feature.Role(0, "plot", null, tooltip), List.of(mark)));
  }

  /** Generously, as the font of an SVG is the viewer's. */
  double widthOf(String text) {
    return 0.8 * Text.width(spelling.apply(text));
  }

  /** The text, without its middle if it is wider than this. */
  String fitted(String text, double width) {
    int[] points = text.codePoints().toArray();
    String shown = text;
    for (int kept = Math.min(points.length, 160) / 2; kept > 0 && widthOf(shown) > width; kept--) {
      shown = new String(points, 0, kept) + "…" + new String(points, points.length - kept, kept);
    }
    return spelling.apply(shown);
  }

  /** Text whose middle is at height y. */
  void text(double x, double y, Mark.Anchor anchor, String text) {
    add("", new Mark.Words(text, new Point(x, y + 3.7), anchor, PLAIN, Ink.filled(BLACK)));
  }

  /** A heading of a few lines below a height. Returns where it ends. */
  double heading(double top, String text) {
    String shown = fitted(text, 2.5 * WIDTH);
    var start = new Point(2, top + 12);
    for (String line : Text.wrapped(shown, widthOf(shown) < RIGHT ? 2 * WIDTH : 0.95 * WIDTH)) {
      add("", new Mark.Words(line, start, Mark.Anchor.START, ITALIC, Ink.filled(BLACK)));
      start = start.plus(0, LINE);
    }
    return start.y() - 12;
  }

  void rule(double x1, double y1, double x2, double y2, int colour) {
    line(List.of(new Point(x1, y1), new Point(x2, y2)), Ink.stroked(colour, 0.8));
  }

  void line(List<Point> points, Ink ink) {
    add("", new Mark.Path(points, 0, ink));
  }

  /** A circle for 0 corners; else a polygon, turned by half a side if their number is negative. */
  void marker(Point centre, int corners, Ink ink, String note) {
    var outline = new ArrayList<Point>();
    for (int i = 0; corners != 0 && i < Math.abs(corners) + 2; i++) {
      double angle = Math.PI * (2 * i + (corners < 0 ? 1 : 0)) / corners;
      outline.add(centre.plus(3.4 * Math.sin(angle), -3.4 * Math.cos(angle)));
    }
    add(note, corners == 0 ? new Mark.Circle(centre, 2.7, ink) : new Mark.Path(outline, 0, ink));
  }
}
