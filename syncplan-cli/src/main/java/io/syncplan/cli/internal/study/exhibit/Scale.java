package io.syncplan.cli.internal.study.exhibit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** An axis: the range that it shows, and the round values that it names. */
record Scale(double from, double to, boolean logarithmic) {
  private static final int MOST_TICKS = 6;
  private static final double MARGIN = 0.04;

  /** Covers the finite values with a margin. A linear scale includes 0. */
  static Scale covering(DoubleStream values, boolean logarithmic) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double most = range.getCount() == 0 ? 1 : range.getMax();
    if (!logarithmic) {
      return new Scale(-MARGIN * Math.max(1, most), (1 + MARGIN) * Math.max(1, most), false);
    }
    double least = Math.min(most, range.getMin());
    double margin = Math.max(1.02, Math.pow(most / least, MARGIN));
    return new Scale(least / margin, most * margin, true);
  }

  /** Where a value lies, from 0 to 1. */
  double share(double value) {
    return logarithmic
        ? Math.log(value / from) / Math.log(to / from)
        : (value - from) / (to - from);
  }

  List<Double> ticks() {
    if (!logarithmic || to / from < 6) {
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
    if (tick >= 1e6) {
      return Numbers.rounded(tick / (tick >= 1e9 ? 1e9 : 1e6), 4) + (tick >= 1e9 ? "G" : "M");
    }
    return tick >= 1e3 ? Numbers.rounded(tick / 1e3, 4) + "k" : Numbers.rounded(tick, 4);
  }
}
