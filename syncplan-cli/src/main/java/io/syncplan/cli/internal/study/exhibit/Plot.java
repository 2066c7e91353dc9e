package io.syncplan.cli.internal.study.exhibit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Series of dots and lines between two axes, above their legend. */
public record Plot(Axis x, Axis y, List<Series> series) {
  private static final double LEFT = 46;
  private static final double RIGHT = Canvas.WIDTH - 12;
  private static final double TOP = 8;
  private static final double BOTTOM = 178;
  private static final double SAMPLE = 30;
  private static final int MARKERS_ON_A_LINE = 4;

  /** What an axis measures. */
  public record Axis(String title, boolean logarithmic) {}

  /** A series has the same look wherever it has the same number. Either list may be empty. */
  public record Series(int number, String name, List<Point> dots, List<Point> line) {
    private Stream<Point> points() {
      return Stream.concat(dots.stream(), line.stream());
    }
  }

  public Figure figure(String name, String caption) {
    List<Point> all = series.stream().flatMap(Series::points).toList();
    Scale across = Scale.covering(all.stream().mapToDouble(Point::x), x.logarithmic);
    Scale up = Scale.covering(all.stream().mapToDouble(Point::y), y.logarithmic);
    UnaryOperator<Point> place =
        point ->
            new Point(
                LEFT + (RIGHT - LEFT) * across.share(point.x()),
                BOTTOM - (BOTTOM - TOP) * up.share(point.y()),
                point.note());

    var canvas = new Canvas();
    for (double tick : across.ticks()) {
      double at = place.apply(new Point(tick, 1)).x();
      canvas.rule(at, TOP, at, BOTTOM, Canvas.GRID);
      canvas.text(at, BOTTOM + 9, "middle", Scale.label(tick));
    }
    for (double tick : up.ticks()) {
      double at = place.apply(new Point(1, tick)).y();
      canvas.rule(LEFT, at, RIGHT, at, Canvas.GRID);
      canvas.text(LEFT - 3, at, "end", Scale.label(tick));
    }
    canvas.rule(LEFT, TOP, LEFT, BOTTOM, Canvas.INK);
    canvas.rule(LEFT, BOTTOM, RIGHT, BOTTOM, Canvas.INK);
    canvas.text((LEFT + RIGHT) / 2, BOTTOM + 23, "middle", x.title);
    canvas.upright(11, (TOP + BOTTOM) / 2, y.title);
    series.forEach(each -> draw(each, place, canvas));
    return canvas.figure(name, caption, legend(canvas));
  }

  private void draw(Series one, UnaryOperator<Point> place, Canvas canvas) {
    Pen pen = Pen.of(one.number);
    List<Point> line = one.line.stream().map(place).toList();
    if (!line.isEmpty()) {
      canvas.line(line, pen);
    }
    // A dot that another would hide is left out, which bounds the size of the file.
    var taken = new HashSet<Point>();
    for (Point dot :
        one.dots.isEmpty() ? markers(line, one) : one.dots.stream().map(place).toList()) {
      if (taken.add(new Point(Math.rint(dot.x() / 2), Math.rint(dot.y() / 2)))) {
        canvas.marker(dot, pen);
      }
    }
  }

  /** A few places along a line, staggered so that lines which coincide all show. */
  private List<Point> markers(List<Point> line, Series one) {
    double gap = (RIGHT - LEFT) / MARKERS_ON_A_LINE;
    double next = LEFT + gap * (one.number % series.size() + 1) / series.size();
    var markers = new ArrayList<Point>();
    for (int i = 1; i < line.size(); i++) {
      Point a = line.get(i - 1);
      Point b = line.get(i);
      for (; next < b.x(); next += gap) {
        if (next >= a.x()) {
          markers.add(new Point(next, a.y() + (b.y() - a.y()) * (next - a.x()) / (b.x() - a.x())));
        }
      }
    }
    return markers.isEmpty() ? line.stream().limit(1).toList() : markers;
  }

  /** Returns where the legend ends. */
  private double legend(Canvas canvas) {
    double widest = series.stream().mapToDouble(each -> Canvas.widthOf(each.name)).max().orElse(0);
    int columns = Math.max(1, (int) (Canvas.WIDTH / (SAMPLE + widest + 8)));
    double top = BOTTOM + 42;
    for (int i = 0; i < series.size(); i++) {
      Series one = series.get(i);
      int row = i / columns;
      double left = 4 + i % columns * Canvas.WIDTH / columns;
      double middle = top + row * Canvas.LINE;
      Pen pen = Pen.of(one.number);
      if (!one.line.isEmpty()) {
        canvas.line(List.of(new Point(left, middle), new Point(left + SAMPLE - 4, middle)), pen);
      }
      canvas.marker(new Point(left + SAMPLE / 2 - 2, middle), pen);
      canvas.text(
          left + SAMPLE, middle, "start", Canvas.fitted(one.name, Canvas.WIDTH - SAMPLE - 6));
    }
    return top + Math.ceil((double) series.size() / columns) * Canvas.LINE - 4;
  }
}
