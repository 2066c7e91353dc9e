package io.syncplan.studies.internal.exhibit;

import com.google.common.collect.Lists;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.studies.internal.stats.Finding;
import io.syncplan.studies.internal.stats.Interval;
import java.util.List;
import java.util.stream.DoubleStream;

/** Labelled values with their intervals, one below the other, on a logarithmic axis through 1. */
public record Forest(String axis, List<Estimate> rows) implements Sheet.Chart {
  private static final double WIDEST_LABEL = 165;

  /** With its axis, a figure of so many lines takes two thirds of a page's height. */
  private static final int MOST_LINES = 36;

  /** One row; those in a run with the same heading stand under it. A finding fills its dot. */
  public record Estimate(String heading, String label, Interval value, Finding finding) {}

  /** As many figures as it takes to fit a column; cut at headings, if those are evenly spaced. */
  public static List<Forest> of(String axis, List<Estimate> rows) {
    long headings = rows.stream().map(Estimate::heading).distinct().count();
    int run = (int) Math.min(MOST_LINES - 1, headings == 0 ? 1 : 1 + (rows.size() - 1) / headings);
    int each = MOST_LINES / (run + 1) * run;
    return Lists.transform(Lists.partition(rows, each), part -> new Forest(axis, part));
  }

  @Override
  public double draw(Sheet sheet, double top) {
    double widest = rows.stream().mapToDouble(each -> sheet.widthOf(each.label)).max().orElse(0);
    Scale scale = new Scale(axis).logarithmic();
    DoubleStream values =
        rows.stream()
            .map(Estimate::value)
            .flatMapToDouble(each -> DoubleStream.of(1, each.estimate(), each.low(), each.high()));
    scale.cover(values, 14 + Math.min(WIDEST_LABEL, widest), Sheet.RIGHT);
    double y = top;
    String above = "";
    for (Estimate row : rows) {
      y = row.heading.equals(above) ? y : sheet.heading(y + 2, row.heading) + 2;
      above = row.heading;
      scale.grid(sheet, y, y + Sheet.LINE);
      sheet.rule(scale.place(1), y, scale.place(1), y + Sheet.LINE, 0x777777);
      Interval value = row.value;
      var dot = new Point(scale.place(value.estimate()), y + Sheet.LINE / 2);
      sheet.text(8, dot.y(), Mark.Anchor.START, sheet.fitted(row.label, WIDEST_LABEL));
      if (value.isBounded()) {
        sheet.rule(
            scale.place(value.low()), dot.y(), scale.place(value.high()), dot.y(), Sheet.BLACK);
      }
      if (!Double.isNaN(dot.x())) {
        var ink = new Ink(row.finding == Finding.NONE ? Ink.NONE : Sheet.BLACK, Sheet.BLACK, 1, 0);
        sheet.marker(dot, 0, ink, DataTable.rounded(value.estimate(), 3));
      }
      y += Sheet.LINE;
    }
    return scale.draw(sheet, y);
  }
}
