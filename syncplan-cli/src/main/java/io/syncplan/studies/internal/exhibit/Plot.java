package io.syncplan.studies.internal.exhibit;

import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.studies.internal.stats.Datum;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Series of dots and lines between two axes, above their legend. */
public record Plot(Scale x, Scale y, List<Series> series) implements Sheet.Chart {
  private static final double LEFT = 46;
  private static final double HEIGHT = 170;
  private static final double SAMPLE = 30;
  private static final int MARKERS_ON_A_LINE = 4;

  // Dashes and markers tell series apart in grey. The colours are after Okabe and Ito.
  private static final double[] DASHES = {0, 6, 1.5, 11, 3.5, 18};
  private static final int[] CORNERS = {0, 4, 3, -4, -3};
  private static final int[] COLOURS = {
    0x000000, 0x0072b2, 0xd55e00, 0x009e73, 0xb0528a, 0xa87400, 0x666666, 0x3d9ad1
  };

  /** A series has the same look wherever it has the same position. Either list may be empty. */
  public record Series(String name, List<Datum> dots, List<Datum> line) {}

  @Override
  public double draw(Sheet sheet, double above) {
    var all = new ArrayList<Datum>();
    series.forEach(each -> Stream.of(each.dots, each.line).forEach(all::addAll));
    double top = above + 8;
    double bottom = top + HEIGHT;
    x.cover(all.stream().mapToDouble(Datum::x), LEFT, Sheet.RIGHT);
    y.cover(all.stream().mapToDouble(Datum::y), bottom, top);
    x.grid(sheet, top, bottom);
    for (double tick : y.ticks()) {
      sheet.rule(LEFT, y.place(tick), Sheet.RIGHT, y.place(tick), Sheet.GRID);
      sheet.text(LEFT - 3, y.place(tick), Mark.Anchor.END, Scale.label(tick));
    }
    sheet.rule(LEFT, top, LEFT, bottom, Sheet.BLACK);
    sheet.text(11, (top + bottom) / 2 - 4, Mark.Anchor.UPWARDS, y.title);
    double legend = x.draw(sheet, bottom) + 10;
    double widest = series.stream().mapToDouble(each -> sheet.widthOf(each.name)).max().orElse(0);
    int columns = Math.max(series.size() > 12 ? 2 : 1, (int) (Sheet.WIDTH / (SAMPLE + widest + 6)));
    int rows = (series.size() + columns - 1) / columns;
    double width = Sheet.WIDTH / columns;
    for (int i = 0; i < series.size(); i++) {
      var key = new Point(4 + Math.floorDiv(i, rows) * width, legend + i % rows * Sheet.LINE);
      String name = sheet.fitted(series.get(i).name, width - SAMPLE - 5);
      sheet.text(key.x() + SAMPLE, key.y(), Mark.Anchor.START, name);
      draw(i, key, sheet);
    }
    return legend + rows * Sheet.LINE - 4;
  }

  /** Draws a series, and its sample in the legend. */
  private void draw(int number, Point key, Sheet sheet) {
    Series one = series.get(number);
    int colour = COLOURS[number % COLOURS.length];
    List<Point> line = one.line.stream().map(this::place).distinct().toList();
    if (!line.isEmpty()) {
      var dashed = new Ink(Ink.NONE, colour, 1.3, DASHES[number % DASHES.length]);
      sheet.line(line, dashed);
      sheet.line(List.of(key, key.plus(SAMPLE - 4, 0)), dashed);
    }
    var notes = new LinkedHashMap<Point, String>(Map.of(key.plus(SAMPLE / 2 - 2, 0), ""));
    one.dots.forEach(dot -> notes.putIfAbsent(place(dot), dot.note()));
    markers(one.dots.isEmpty() ? line : List.of(), number).forEach(at -> notes.put(at, ""));
    var ink = new Ink(number / CORNERS.length % 2 == 0 ? Ink.NONE : colour, colour, 1, 0);
    notes.forEach((at, note) -> sheet.marker(at, CORNERS[number % CORNERS.length], ink, note));
  }

  /** On a grid, so that dots which hide each other are one. That bounds the size of the file. */
  private Point place(Datum datum) {
    return new Point(Math.rint(x.place(datum.x())), Math.rint(y.place(datum.y())));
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
}
