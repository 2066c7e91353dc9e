package io.syncplan.cli.internal.study.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Labelled values with their intervals, one below the other, on a logarithmic axis through 1. */
public record Forest(String axis, List<Entry> entries) {
  private static final double WIDEST_LABEL = 165;
  private static final double RIGHT = Canvas.WIDTH - 12;

  /**
   * One row. Those in a run with the same heading stand under it.
   *
   * @param low NaN, like {@code high}, if there is no interval
   * @param filled whether its marker is
   */
  public record Entry(
      String heading, String label, double value, double low, double high, boolean filled) {}

  public Figure figure(String name, String caption) {
    Scale scale =
        Scale.covering(
            entries.stream()
                .flatMapToDouble(each -> DoubleStream.of(1, each.value, each.low, each.high)),
            true);
    double widest =
        entries.stream().mapToDouble(each -> Canvas.widthOf(each.label)).max().orElse(0);
    double left = 14 + Math.min(WIDEST_LABEL, widest);
    DoubleUnaryOperator place = value -> left + (RIGHT - left) * scale.share(value);
    List<Double> ticks = spaced(scale.ticks(), place);

    var canvas = new Canvas();
    double y = 0;
    String above = "";
    for (Entry entry : entries) {
      if (!entry.heading.equals(above)) {
        above = entry.heading;
        canvas.heading(y + 10, above);
        y += Canvas.LINE + 4;
      }
      for (double tick : ticks) {
        canvas.rule(
            place.applyAsDouble(tick), y, place.applyAsDouble(tick), y + Canvas.LINE, Canvas.GRID);
      }
      canvas.rule(place.applyAsDouble(1), y, place.applyAsDouble(1), y + Canvas.LINE, "#777");
      draw(entry, y + Canvas.LINE / 2, place, canvas);
      y += Canvas.LINE;
    }
    canvas.rule(left, y, RIGHT, y, Canvas.INK);
    for (double tick : ticks) {
      canvas.text(place.applyAsDouble(tick), y + 9, "middle", Scale.label(tick));
    }
    canvas.text(RIGHT, y + 23, "end", axis);
    return canvas.figure(name, caption, y + 32);
  }

  /** The ticks whose labels have room. */
  private static List<Double> spaced(List<Double> ticks, DoubleUnaryOperator place) {
    var kept = new ArrayList<Double>();
    double free = 0;
    for (double tick : ticks) {
      double half = Canvas.widthOf(Scale.label(tick)) / 2 + 1;
      if (place.applyAsDouble(tick) - half >= free) {
        kept.add(tick);
        free = place.applyAsDouble(tick) + half;
      }
    }
    return kept;
  }

  private static void draw(Entry entry, double y, DoubleUnaryOperator place, Canvas canvas) {
    Pen pen = Pen.of(0).filled(entry.filled);
    canvas.text(8, y, "start", Canvas.fitted(entry.label, WIDEST_LABEL));
    if (!Double.isNaN(entry.low)) {
      canvas.rule(
          place.applyAsDouble(entry.low), y, place.applyAsDouble(entry.high), y, Canvas.INK);
    }
    if (!Double.isNaN(entry.value)) {
      canvas.marker(
          new Point(place.applyAsDouble(entry.value), y, Numbers.brief(entry.value)), pen);
    }
  }
}
