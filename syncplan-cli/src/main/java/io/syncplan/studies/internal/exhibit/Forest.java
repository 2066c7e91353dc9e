package io.syncplan.studies.internal.exhibit;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.studies.internal.stats.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Labelled values with their intervals, one below the other, on a logarithmic axis through 1. */
public record Forest(String axis, Scale range, List<Estimate> rows) implements Sheet.Chart {
  private static final double WIDEST_LABEL = 165;

  /** With its axis, a figure of so many lines takes two thirds of a page's height. */
  private static final int MOST_LINES = 36;

  /** One row; those in a run with the same heading stand under it. Its dot may be filled. */
  public record Estimate(String heading, String label, Interval value, boolean filled) {}

  /** As many figures as it takes for each to fit a column. They share their scale. */
  public static List<Forest> of(String axis, List<Estimate> rows) {
    DoubleStream values =
        rows.stream()
            .map(Estimate::value)
            .flatMapToDouble(each -> DoubleStream.of(1, each.estimate(), each.low(), each.high()));
    Scale range = Scale.covering(values, Scale.Spacing.LOGARITHMIC, 0, 1);
    var figures = new ArrayList<Forest>();
    int lines = MOST_LINES;
    for (List<Estimate> section :
        Multimaps.asMap(Multimaps.index(rows, Estimate::heading)).values()) {
      for (List<Estimate> piece : Lists.partition(section, MOST_LINES - 1)) {
        lines += piece.size() + 1;
        if (lines > MOST_LINES) {
          figures.add(new Forest(axis, range, new ArrayList<>()));
          lines = piece.size() + 1;
        }
        figures.get(figures.size() - 1).rows.addAll(piece);
      }
    }
    return figures;
  }

  @Override
  public double draw(Sheet sheet, double top) {
    double widest = rows.stream().mapToDouble(each -> sheet.widthOf(each.label)).max().orElse(0);
    Scale scale = range.between(14 + Math.min(WIDEST_LABEL, widest), Sheet.RIGHT);
    double y = top;
    String above = "";
    for (Estimate row : rows) {
      if (!row.heading.equals(above)) {
        above = row.heading;
        y = sheet.heading(y + 2, above) + 2;
      }
      for (double tick : scale.ticks()) {
        sheet.rule(scale.place(tick), y, scale.place(tick), y + Sheet.LINE, Sheet.GRID);
      }
      sheet.rule(scale.place(1), y, scale.place(1), y + Sheet.LINE, 0x777777);
      draw(row, y + Sheet.LINE / 2, scale, sheet);
      y += Sheet.LINE;
    }
    return scale.draw(sheet, y, axis);
  }

  private static void draw(Estimate row, double y, Scale scale, Sheet sheet) {
    double value = row.value.estimate();
    sheet.text(8, y, Mark.Anchor.START, sheet.fitted(row.label, WIDEST_LABEL));
    if (row.value.isBounded()) {
      sheet.rule(scale.place(row.value.low()), y, scale.place(row.value.high()), y, Sheet.BLACK);
    }
    if (!Double.isNaN(value)) {
      var ink = new Ink(row.filled ? Sheet.BLACK : Ink.NONE, Sheet.BLACK, 1, 0);
      sheet.marker(new Point(scale.place(value), y), 0, ink, DataTable.rounded(value, 3));
    }
  }
}
