package io.syncplan.studies.internal.exhibit;

import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Series of dots and lines between two axes, above their legend. */
public record Plot(Quantity x, Quantity y, List<Series> series) implements Sheet.Chart {
  private static final double LEFT = 46;
  private static final double HEIGHT = 170;
  private static final double SAMPLE = 30;
  private static final int MARKERS_ON_A_LINE = 4;

  /** What an axis measures. */
  public record Quantity(String title, Scale.Spacing spacing) {
    public static Quantity linear(String title) {
      return new Quantity(title, Scale.Spacing.LINEAR);
    }

    public static Quantity logarithmic(String title) {
      return new Quantity(title, Scale.Spacing.LOGARITHMIC);
    }
  }

  /** A point, with what it stands for. */
  public record Datum(double x, double y, String note) {}

  /** A series has the same look wherever it has the same position. Either list may be empty. */
  public record Series(String name, List<Datum> dots, List<Datum> line) {}

  @Override
  public double draw(Sheet sheet, double above) {
    List<Datum> all =
        series.stream()
            .flatMap(each -> Stream.concat(each.dots.stream(), each.line.stream()))
            .toList();
    double top = above + 8;
    double bottom = top + HEIGHT;
    Scale across = Scale.covering(all.stream().mapToDouble(Datum::x), x.spacing, LEFT, Sheet.RIGHT);
    Scale up = Scale.covering(all.stream().mapToDouble(Datum::y), y.spacing, bottom, top);
    across
        .ticks()
        .forEach(
            tick -> sheet.rule(across.place(tick), top, across.place(tick), bottom, Sheet.GRID));
    for (double tick : up.ticks()) {
      sheet.rule(LEFT, up.place(tick), Sheet.RIGHT, up.place(tick), Sheet.GRID);
      sheet.text(LEFT - 3, up.place(tick), Mark.Anchor.END, Scale.label(tick));
    }
    sheet.rule(LEFT, top, LEFT, bottom, Sheet.BLACK);
    sheet.text(11, (top + bottom) / 2 - 4, Mark.Anchor.UPWARDS, y.title);
    double end = across.draw(sheet, bottom, x.title);
    for (int i = 0; i < series.size(); i++) {
      draw(i, datum -> new Point(across.place(datum.x), up.place(datum.y)), sheet);
    }
    return legend(sheet, end + 10);
  }

  private void draw(int number, Function<Datum, Point> place, Sheet sheet) {
    Series one = series.get(number);
    List<Point> line = one.line.stream().map(place).toList();
    if (!line.isEmpty()) {
      sheet.line(line, number);
    }
    if (one.dots.isEmpty()) {
      markers(line, number).forEach(at -> sheet.marker(at, number, ""));
    }
    // A dot that another would hide is left out, which bounds the size of the file.
    var taken = new HashSet<Point>();
    for (Datum dot : one.dots) {
      Point at = place.apply(dot);
      if (taken.add(new Point(Math.rint(at.x() / 2), Math.rint(at.y() / 2)))) {
        sheet.marker(at, number, dot.note);
      }
    }
  }

  /** A few places along a line, staggered so that lines which coincide all show. */
  private List<Point> markers(List<Point> line, int number) {
    double gap = (Sheet.RIGHT - LEFT) / MARKERS_ON_A_LINE;
    double next = LEFT + gap * (number + 1) / series.size();
    var markers = new ArrayList<Point>();
    for (int i = 1; i < line.size(); i++) {
      Point a = line.get(i - 1);
      Point b = line.get(i);
      for (; next < b.x(); next += gap) {
        if (next >= a.x()) {
          markers.add(a.between(b, (next - a.x()) / (b.x() - a.x())));
        }
      }
    }
    return markers.isEmpty() ? line.stream().limit(1).toList() : markers;
  }

  private double legend(Sheet sheet, double top) {
    double widest = series.stream().mapToDouble(each -> sheet.widthOf(each.name)).max().orElse(0);
    int columns = Math.max(series.size() > 12 ? 2 : 1, (int) (Sheet.WIDTH / (SAMPLE + widest + 6)));
    double width = Sheet.WIDTH / columns;
    int rows = (series.size() + columns - 1) / columns;
    for (int i = 0; i < series.size(); i++) {
      int column = i / rows;
      var left = new Point(4 + column * width, top + i % rows * Sheet.LINE);
      if (!series.get(i).line.isEmpty()) {
        sheet.line(List.of(left, left.plus(SAMPLE - 4, 0)), i);
      }
      sheet.marker(left.plus(SAMPLE / 2 - 2, 0), i, "");
      String name = sheet.fitted(series.get(i).name, width - SAMPLE - 5);
      sheet.text(left.x() + SAMPLE, left.y(), Mark.Anchor.START, name);
    }
    return top + rows * Sheet.LINE - 4;
  }
}
