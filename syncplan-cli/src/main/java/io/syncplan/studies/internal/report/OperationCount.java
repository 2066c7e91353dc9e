package io.syncplan.studies.internal.report;

import com.google.common.collect.Lists;
import com.google.common.math.Stats;
import io.syncplan.formats.Verdict;
import io.syncplan.ops.OperationCase;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.exhibit.DataTable;
import io.syncplan.studies.internal.exhibit.Forest;
import io.syncplan.studies.internal.exhibit.Plot;
import io.syncplan.studies.internal.exhibit.ReportPage;
import io.syncplan.studies.internal.stats.Interval;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How often a case occurs in a decided run, and the section that shows what the runs did. */
record OperationCount(String operation, Configuration configuration, double mean) {
  private static final String CAPTION = "The mean number of each case in a decided run.";
  private static final DataTable<OperationCount> TABLE =
      new DataTable<OperationCount>()
          .under(OperationCount::operation)
          .field("case", OperationCount::operation)
          .both("configuration", OperationCount::configuration)
          .both("mean", OperationCount::mean);

  static void show(Observations seen, ReportPage page) throws IOException {
    var counts = new ArrayList<OperationCount>();
    for (OperationCase operation : OperationCase.values()) {
      for (Configuration each : seen.configurations()) {
        seen
            .runs(each)
            .filter(StudyRow::isDecided)
            .mapToDouble(row -> row.number(operation.key()))
            .average()
            .stream()
            .filter(mean -> mean > 0)
            .forEach(mean -> counts.add(new OperationCount(operation.key(), each, mean)));
      }
    }
    if (counts.isEmpty()) {
      return;
    }
    page.section("Operations", "Cases that did not occur are left out.");
    page.table("operations", CAPTION, TABLE, counts);
    for (Forest forest : Forest.of("operations", Lists.transform(counts, OperationCount::row))) {
      page.figure("operations", seen.title(), CAPTION, forest);
    }
    page.figure(
        "potential",
        seen.title(),
        "The fall of the potential, as the mean over the runs with a yes.",
        new Plot(
            Plot.Quantity.linear("% of the operations"),
            Plot.Quantity.linear("% of the first potential"),
            seen.lines(each -> potential(seen.runs(each)))));
  }

  private Forest.Estimate row() {
    return new Forest.Estimate(operation, configuration.toString(), Interval.unbounded(mean), true);
  }

  private static Stream<Plot.Datum> potential(Stream<StudyRow> runs) {
    List<List<Long>> curves =
        runs.filter(row -> row.verdict() == Verdict.YES)
            .map(StudyRow::potential)
            .filter(curve -> !curve.isEmpty() && curve.get(0) > 0)
            .toList();
    int samples = curves.stream().mapToInt(List::size).min().orElse(0);
    IntToDoubleFunction mean =
        i -> Stats.meanOf(Lists.transform(curves, c -> 100.0 * c.get(i) / c.get(0)));
    return IntStream.range(0, samples)
        .mapToObj(i -> new Plot.Datum(100.0 * i / (samples - 1), mean.applyAsDouble(i), ""));
  }
}
