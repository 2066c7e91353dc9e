package io.syncplan.cli.internal.study.report;

import io.syncplan.cli.internal.study.analysis.Configuration;
import io.syncplan.cli.internal.study.analysis.Contrast;
import io.syncplan.cli.internal.study.analysis.Measure;
import io.syncplan.cli.internal.study.analysis.Prediction;
import io.syncplan.cli.internal.study.analysis.Results;
import io.syncplan.cli.internal.study.exhibit.Exhibit;
import io.syncplan.cli.internal.study.exhibit.Plot;
import io.syncplan.cli.internal.study.exhibit.Point;
import io.syncplan.cli.internal.study.exhibit.Table;
import java.util.List;

/** The section that shows how well work predicts time. */
final class WorkAndTime {
  private static final String EXPLANATION =
      """
      Work is a count of elementary steps that is the same on every machine. For each problem: the \
      median nanoseconds for a step, the factor around that within which 90% of the times lie, and \
      R² on both logarithms. Of the compared pairs whose work differs by a tenth, "agree" counts \
      those in which less work took less time.""";

  private WorkAndTime() {}

  static Section of(Results results, List<Contrast> contrasts) {
    List<Prediction> predictions =
        results.problems().stream()
            .flatMap(problem -> Prediction.of(problem, results, contrasts).stream())
            .toList();
    Exhibit table =
        new Table<>("work-and-time", "How well work predicts time.", predictions)
            .both("problem", each -> each.problem().name())
            .both("nanos", Prediction::nanos)
            .both("factor", Prediction::spread)
            .column("R²", Prediction::explained)
            .field("r2", Prediction::explained)
            .column("agree", each -> each.agreeing() + " of " + each.unequal())
            .field("agree", Prediction::agreeing)
            .field("of", Prediction::unequal);
    Exhibit figure =
        new Plot(
                new Plot.Axis(Measure.WORK.unit(), true),
                new Plot.Axis(Measure.TIME.unit(), true),
                Curves.dots(results, each -> dots(results, each)))
            .figure("work-and-time", "Time against work.");
    return new Section("Work and time", EXPLANATION, List.of(table, figure));
  }

  private static List<Point> dots(Results results, Configuration configuration) {
    return results.instances().stream()
        .flatMap(
            each ->
                Prediction.sample(each, configuration)
                    .map(at -> new Point(at.x(), at.y(), each.name()))
                    .stream())
        .toList();
  }
}
