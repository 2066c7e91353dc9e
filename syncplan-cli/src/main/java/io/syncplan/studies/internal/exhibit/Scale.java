package io.syncplan.studies.internal.exhibit;

import io.syncplan.drawing.internal.figure.Mark;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** An axis: the range that it shows, the pixels that it spans, and the round values it names. */
public record Scale(double from, double to, Spacing spacing, double start, double end) {
  private static final int MOST_TICKS = 6;
  private static final double MARGIN = 0.04;

  /** Whether equal differences or equal ratios are equally far apart. */
  public enum Spacing {
    LINEAR,
    LOGARITHMIC
  }

  /** Covers the finite values with a margin. A linear scale includes 0. */
  static Scale covering(DoubleStream values, Spacing spacing, double start, double end) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double most = range.getCount() == 0 ? 1 : range.getMax();
    if (spacing == Spacing.LINEAR) {
      most = Math.max(1, most);
      return new Scale(-MARGIN * most, (1 + MARGIN) * most, spacing, start, end);
    }
    double least = Math.min(most, range.getMin());
    double margin = Math.max(1.02, Math.pow(most / least, MARGIN));
    return new Scale(least / margin, most * margin, spacing, start, end);
  }

  Scale between(double left, double right) {
    return new Scale(from, to, spacing, left, right);
  }

  double place(double value) {
    double share =
        spacing == Spacing.LINEAR
            ? (value - from) / (to - from)
            : Math.log(value / from) / Math.log(to / from);
    return start + share * (end - start);
  }

  /** Draws it from left to right, with the labels that have room. Returns where its title ends. */
  double draw(Sheet sheet, double y, String title) {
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
    if (spacing == Spacing.LINEAR || to / from < 6) {
      double least = (to - from) / MOST_TICKS;
      double step = round(least, 10 * least, 1, 1, 2, 5).get(0);
      return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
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
        .flatMap(power -> Arrays.stream(digits).mapToObj(digit -> digit * Math.pow(10, power)))
        .filter(value -> value >= from && value <= to)
        .toList();
  }

  static String label(double tick) {
    int thousands = tick >= 1e9 ? 3 : tick >= 1e6 ? 2 : tick >= 1e3 ? 1 : 0;
    return DataTable.rounded(tick / Math.pow(1e3, thousands), 4)
        + List.of("", "k", "M", "G").get(thousands);
  }
}
