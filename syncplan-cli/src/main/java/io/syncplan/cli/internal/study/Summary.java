package io.syncplan.cli.internal.study;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.math.LinearTransformation;
import com.google.common.math.PairedStatsAccumulator;
import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The statistics of a study. Times count only runs that ended with a yes or a no. */
final class Summary {
  /** A line {@code millis = factor * edges ^ exponent}. */
  record Fit(double exponent, double factor) {}

  /** Below this a time is noise, and its logarithm would rule every mean. */
  private static final double LEAST_MILLIS = 0.001;

  private final List<Row> rows;
  private final Map<String, List<Row>> byConfiguration;

  Summary(List<Row> rows) {
    this.rows = rows;
    byConfiguration = grouped(rows, Row::configuration);
  }

  private static Map<String, List<Row>> grouped(List<Row> rows, Function<Row, String> key) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  Map<String, List<Row>> byConfiguration() {
    return byConfiguration;
  }

  /** The number of runs with each verdict. */
  Map<String, Long> verdicts() {
    return rows.stream()
        .collect(
            Collectors.groupingBy(row -> row.get("verdict"), TreeMap::new, Collectors.counting()));
  }

  /** The instances with both a yes and a no, each with who said which. */
  List<String> disagreements() {
    var found = new ArrayList<String>();
    grouped(rows.stream().filter(Row::isDecided).toList(), row -> row.get("file"))
        .forEach(
            (file, runs) -> {
              Map<String, List<Row>> sides = grouped(runs, row -> row.get("verdict"));
              if (sides.size() > 1) {
                found.add(
                    file
                        + ": "
                        + Maps.transformValues(
                            sides, side -> grouped(side, Row::configuration).keySet()));
              }
            });
    return found;
  }

  /** For each instance that some of these runs decided: its reduced edges, and the median time. */
  static Map<String, double[]> points(List<Row> runs) {
    var points = new LinkedHashMap<String, double[]>();
    grouped(runs.stream().filter(Row::isDecided).toList(), row -> row.get("file"))
        .forEach(
            (file, same) -> {
              double millis =
                  Quantiles.median()
                      .compute(same.stream().map(row -> row.number("solveMillis")).toList());
              points.put(
                  file,
                  new double[] {
                    Math.max(1, same.get(0).number("reducedEdges")), Math.max(LEAST_MILLIS, millis)
                  });
            });
    return points;
  }

  /** Least squares on both logarithms. Sizes within a factor of two say nothing about growth. */
  static Optional<Fit> fit(Collection<double[]> points) {
    var logs = new PairedStatsAccumulator();
    points.forEach(point -> logs.add(Math.log(point[0]), Math.log(point[1])));
    if (logs.count() < 2 || logs.xStats().max() - logs.xStats().min() < Math.log(2)) {
      return Optional.empty();
    }
    LinearTransformation line = logs.leastSquaresFit();
    return Optional.of(new Fit(line.slope(), Math.exp(line.transform(0))));
  }

  /** The time over that of the first configuration, on each instance that both decided. */
  double[] ratios(List<Row> runs) {
    Map<String, double[]> baseline = points(byConfiguration.values().iterator().next());
    return points(runs).entrySet().stream()
        .filter(point -> baseline.containsKey(point.getKey()))
        .mapToDouble(point -> point.getValue()[1] / requireNonNull(baseline.get(point.getKey()))[1])
        .toArray();
  }

  /** The mean share of the first potential that is left at each sample, over the yes-runs. */
  static double[] potential(List<Row> runs) {
    List<List<Long>> curves =
        runs.stream()
            .filter(row -> row.get("verdict").equals("yes") && !row.potential().isEmpty())
            .map(Row::potential)
            .toList();
    return IntStream.range(0, curves.isEmpty() ? 0 : curves.get(0).size())
        .mapToDouble(
            i -> curves.stream().mapToDouble(c -> 1.0 * c.get(i) / c.get(0)).average().orElse(0))
        .toArray();
  }
}
