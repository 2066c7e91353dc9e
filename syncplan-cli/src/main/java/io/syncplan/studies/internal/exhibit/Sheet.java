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
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Lays a chart out as a drawing's {@link Figure}, 240 points wide and with text of 8 points. */
public final class Sheet {
  static final double WIDTH = 320;
  static final double RIGHT = WIDTH - 12;
  static final double LINE = 13.5;
  static final int BLACK = 0;
  static final int GRID = 0xdddddd;
  private static final double LETTERS = 10.7;

  /** Black, and darker shades of the colours of Okabe and Ito. */
  private static final int[] COLOURS = {
    BLACK, 0x0072b2, 0xd55e00, 0x009e73, 0xb0528a, 0xa87400, 0x666666, 0x3d9ad1
  };

  private static final double[] DASHES = {0, 6, 1.5, 11, 3.5, 18};
  private static final int[] CORNERS = {0, 4, 3, -4, -3};

  /** Something that is drawn on a sheet. */
  public interface Chart {
    /** Draws it below a height, and returns the height at which it ends. */
    double draw(Sheet sheet, double top);
  }

  private final UnaryOperator<String> spelling;
  private final List<Feature> features = new ArrayList<>();

  private Sheet(UnaryOperator<String> spelling) {
    this.spelling = spelling;
  }

  /** The chart under a title. All text goes through {@code spelling} before it is measured. */
  static Figure figure(String title, String caption, Chart chart, UnaryOperator<String> spelling) {
    var sheet = new Sheet(spelling);
    var figure = new Figure(WIDTH, Math.ceil(chart.draw(sheet, sheet.heading(0, title))));
    var all = new Box(0, 0, WIDTH, figure.height());
    figure.add(
        feature(new Point(0, 0), caption, at -> new Mark.Rect(all, 0, Ink.filled(0xffffff))));
    sheet.features.forEach(figure::add);
    return figure;
  }

  private static Feature feature(Point at, String tooltip, Function<Point, Mark> mark) {
    return new Feature.Plain(new Feature.Role(0, "plot", null, tooltip), at, mark);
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
    return shown;
  }

  /** Text whose middle is at height y. */
  void text(double x, double y, Mark.Anchor anchor, String text) {
    words(new Point(x, y), anchor, new Mark.Lettering(LETTERS, Mark.Emphasis.NONE), text);
  }

  /** A heading of a few lines below a height. Returns where it ends. */
  double heading(double top, String text) {
    String shown = fitted(spelling.apply(Text.tidy(text)), 2.2 * WIDTH);
    double y = top;
    for (String line :
        widthOf(shown) < RIGHT ? List.of(shown) : Text.wrapped(shown, 0.95 * WIDTH)) {
      if (!line.isEmpty()) {
        words(
            new Point(2, y + 8),
            Mark.Anchor.START,
            new Mark.Lettering(LETTERS, Mark.Emphasis.ITALIC),
            line);
        y += LINE;
      }
    }
    return y;
  }

  private void words(Point middle, Mark.Anchor anchor, Mark.Lettering face, String text) {
    String shown = spelling.apply(Text.tidy(text));
    Ink ink = Ink.filled(BLACK);
    features.add(
        feature(middle.plus(0, 3.7), "", at -> new Mark.Words(shown, at, anchor, face, ink)));
  }

  void rule(double x1, double y1, double x2, double y2, int colour) {
    path(List.of(new Point(x1, y1), new Point(x2, y2)), Ink.stroked(colour, 0.8));
  }

  /** Dashes and markers tell series apart without their colours. */
  void line(List<Point> points, int series) {
    var ink =
        new Ink(Ink.NONE, COLOURS[series % COLOURS.length], 1.3, DASHES[series % DASHES.length]);
    path(
        points.stream()
            .map(p -> new Point(Math.rint(10 * p.x()) / 10, Math.rint(10 * p.y()) / 10))
            .distinct()
            .toList(),
        ink);
  }

  private void path(List<Point> points, Ink ink) {
    features.add(
        feature(
            new Point(0, 0),
            "",
            at -> new Mark.Path(points.stream().map(at::plus).toList(), 0, ink)));
  }

  /** Five series get hollow markers, and the next five filled ones. A browser shows the note. */
  void marker(Point centre, int series, String note) {
    int colour = COLOURS[series % COLOURS.length];
    var ink = new Ink(series / CORNERS.length % 2 == 0 ? Ink.NONE : colour, colour, 1, 0);
    marker(centre, CORNERS[series % CORNERS.length], ink, note);
  }

  /**
   * A circle for 0 corners; else a polygon, which is turned by half a side if they are negative.
   */
  void marker(Point centre, int corners, Ink ink, String note) {
    int count = Math.abs(corners);
    Function<Point, Mark> polygon =
        at ->
            new Mark.Path(
                IntStream.range(0, count + 2)
                    .mapToDouble(i -> Math.PI * (2 * i + (corners < 0 ? 1 : 0)) / count)
                    .mapToObj(angle -> at.plus(3.4 * Math.sin(angle), -3.4 * Math.cos(angle)))
                    .toList(),
                0,
                ink);
    features.add(feature(centre, note, count == 0 ? at -> new Mark.Circle(at, 2.7, ink) : polygon));
  }
}
