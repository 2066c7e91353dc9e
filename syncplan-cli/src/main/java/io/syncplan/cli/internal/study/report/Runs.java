package io.syncplan.cli.internal.study.report;

import io.syncplan.cli.internal.study.analysis.Configuration;
import io.syncplan.cli.internal.study.analysis.Results;
import io.syncplan.cli.internal.study.exhibit.Exhibit;
import io.syncplan.cli.internal.study.exhibit.Forest;
import io.syncplan.cli.internal.study.exhibit.Plot;
import io.syncplan.cli.internal.study.exhibit.Point;
import io.syncplan.cli.internal.study.exhibit.Table;
import io.syncplan.cli.internal.study.store.Row;
import io.syncplan.ops.OperationCase;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sections that say how the runs ended, and what they did. */
final class Runs {
  private record Count(OperationCase operation, Configuration configuration, double mean) {}

  private Runs() {}

  static Section verdicts(Results results) {
    Table<Configuration> table =
        new Table<>("verdicts", "The runs by verdict.", results.configurations())
            .both("configuration", each -> each);
    for (String verdict : List.of("yes", "no", "timeout", "error")) {
      table.both(
          verdict,
          each -> results.runs(each).filter(row -> row.get("verdict").equals(verdict)).count());
    }
    return new Section(
        "Runs", "On " + results.instances().size() + " different instances.", List.of(table));
  }

  static Section operations(Results results) {
    List<Count> counts =
        Stream.of(OperationCase.values())
            .flatMap(
                operation ->
                    results.configurations().stream().map(each -> count(results, operation, each)))
            .filter(count -> count.mean > 0)
            .toList();
    if (counts.isEmpty()) {
      return new Section("Operations", "", List.of());
    }
    Exhibit table =
        new Table<>("operations", "The mean number of each case in a decided run.", counts)
            .under(count -> count.operation.key())
            .field("case", count -> count.operation.key())
            .both("configuration", Count::configuration)
            .both("mean", Count::mean);
    List<Forest.Entry> entries =
        counts.stream()
            .map(
                each ->
                    new Forest.Entry(
                        each.operation.key(),
                        each.configuration.toString(),
                        each.mean,
                        Double.NaN,
                        Double.NaN,
                        true))
            .toList();
    Exhibit potential =
        new Plot(
                new Plot.Axis("% of the operations", false),
                new Plot.Axis("% of the first potential", false),
                Curves.lines(results, each -> potential(results, each)))
            .figure(
                "potential", "The fall of the potential, as the mean over the runs with a yes.");
    return new Section(
        "Operations",
        "Cases that did not occur are left out.",
        List.of(
            table,
            new Forest("operations", entries).figure("operations", table.caption()),
            potential));
  }

  private static Count count(
      Results results, OperationCase operation, Configuration configuration) {
    double mean =
        results
            .runs(configuration)
            .filter(Row::isDecided)
            .mapToDouble(row -> row.number(operation.key()))
            .average()
            .orElse(0);
    return new Count(operation, configuration, mean);
  }

  private static List<Point> potential(Results results, Configuration configuration) {
    List<List<Long>> curves =
        results
            .runs(configuration)
            .filter(row -> row.get("verdict").equals("yes"))
            .map(Row::potential)
            .filter(curve -> !curve.isEmpty() && curve.get(0) > 0)
            .toList();
    int samples = curves.stream().mapToInt(List::size).min().orElse(0);
    return IntStream.range(0, samples)
        .mapToObj(
            i ->
                new Point(
                    100.0 * i / (samples - 1),
                    curves.stream()
                        .mapToDouble(c -> 100.0 * c.get(i) / c.get(0))
                        .average()
                        .orElse(0)))
        .toList();
  }
}
