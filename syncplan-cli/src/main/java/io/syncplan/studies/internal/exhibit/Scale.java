package io.syncplan.studies.internal.exhibit;

import io.syncplan.drawing.internal.figure.Mark;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An axis: the range that it shows, the pixels that it spans, and the round values it names. */
public final class Scale {
  private static final int MOST_TICKS = 6;
  private static final double MARGIN = 0.04;

  final String title;
  private boolean logarithmic;
  private double from;
  private double to;
  private double start;
  private double end;

  /** A linear scale, which includes 0. */
  public Scale(String title) {
    this.title = title;
  }

  public Scale logarithmic() {
    logarithmic = true;
    return this;
  }

  /** Spreads the finite values, with a margin, between two pixels. */
  void cover(DoubleStream values, double first, double last) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double most = range.getCount() == 0 ? 1 : range.getMax();
    double least = Math.min(most, range.getMin());
    double margin = Math.max(1.02, Math.pow(most / least, MARGIN));
    from = logarithmic ? least / margin : -MARGIN * Math.max(1, most);
    to = logarithmic ? most * margin : (1 + MARGIN) * Math.max(1, most);
    start = first;
    end = last;
  }

  double place(double value) {
    double share =
        logarithmic ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
    return start + share * (end - start);
  }

  void grid(Sheet sheet, double top, double bottom) {
    ticks().forEach(tick -> sheet.rule(place(tick), top, place(tick), bottom, Sheet.GRID));
  }

  /** Draws it from left to right, with the labels that have room. Returns where its title ends. */
  double draw(Sheet sheet, double y) {
    sheet.rule(start, y, end, y, Sheet.BLACK);
    double free = 0;
    for (double tick : ticks()) {
      double half = sheet.widthOf(label(tick)) / 2 + 1;
      if (place(tick) - half >= free) {
        sheet.text(place(tick), y + 9, Mark.Anchor.MIDDLE, label(tick));
        free = place(tick) + half;
      }
    }
    sheet.text((start + end) / 2, y + 23, Mark.Anchor.MIDDLE, title);
    return y + 32;
  }

  List<Double> ticks() {
    if (!logarithmic || to / from < 6) {
      double least = (to - from) / MOST_TICKS;
      double step = round(least, 10 * least, 1, 1, 2, 5).get(0);
      return DoubleStream.iterate(Math.ceil(from / step), i -> i * step <= to, i -> i + 1)
          .mapToObj(i -> i * step)
          .toList();
    }
    int decades = (int) Math.ceil(Math.log10(to / from) / MOST_TICKS);
    return Stream.of(round(from, to, 1, 1, 2, 5), round(from, to, 1, 1, 3))
        .filter(ticks -> ticks.size() <= MOST_TICKS)
        .findFirst()
        .orElseGet(() -> round(from, to, decades, 1));
  }

  /** The values in a range that are one of the digits times a power of ten, for every so many. */
  private static List<Double> round(double from, double to, int every, int... digits) {
    return IntStream.rangeClosed((int) Math.floor(Math.log10(from)), (int) Math.log10(to))
        .filter(power -> power % every == 0)
        .boxed()
        .flatMap(power -> IntStream.of(digits).mapToObj(digit -> digit * Math.pow(10, power)))
        .filter(value -> value >= from && value <= to)
        .toList();
  }

  static String label(double tick) {
    int power = tick >= 1e9 ? 3 : tick >= 1e6 ? 2 : tick >= 1e3 ? 1 : 0;
    return DataTable.rounded(tick / Math.pow(1e3, power), 4)
        + " kMG".substring(power, power + 1).strip();
  }
}
