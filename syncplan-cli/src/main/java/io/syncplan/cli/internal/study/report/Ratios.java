package io.syncplan.cli.internal.study.report;

import io.syncplan.cli.internal.study.analysis.Comparison;
import io.syncplan.cli.internal.study.analysis.Group;
import io.syncplan.cli.internal.study.analysis.Measure;
import io.syncplan.cli.internal.study.analysis.Results;
import io.syncplan.cli.internal.study.exhibit.Exhibit;
import io.syncplan.cli.internal.study.exhibit.Forest;
import io.syncplan.cli.internal.study.exhibit.Numbers;
import io.syncplan.cli.internal.study.exhibit.Table;
import io.syncplan.cli.internal.study.stats.Finding;
import io.syncplan.cli.internal.study.stats.Interval;
import io.syncplan.cli.internal.study.stats.Ratio;
import java.util.ArrayList;
import java.util.List;

/** The section that compares configurations by one measure. */
final class Ratios {
  private static final String EXPLANATION =
      """
      An instance's %1$s is the median of its runs. A ratio is the geometric mean over n instances, \
      with a 95%% bootstrap interval; below 1 is less than the baseline. The chance that any "less" \
      or "more" in this table is false is at most 5%%. That asks more than that one interval \
      excludes 1: it takes 6 instances on which the two differ, and one more whenever the table \
      doubles. A timeout enters with its %1$s so far, and makes the ratio a bound (≥, ≤, or ? if \
      both sides have some). Errors, and instances on which both timed out, are left out.""";

  private Ratios() {}

  static Section of(Results results, Measure measure, List<Comparison> comparisons) {
    var exhibits = new ArrayList<Exhibit>();
    if (!comparisons.isEmpty()) {
      exhibits.add(table(measure, comparisons));
    }
    for (Group problem : results.problems()) {
      List<Forest.Entry> entries =
          comparisons.stream()
              .filter(each -> each.group().problem().equals(problem.name()))
              .map(Ratios::entry)
              .toList();
      if (!entries.isEmpty()) {
        exhibits.add(
            new Forest(measure + " over the baseline's", entries)
                .figure(
                    "ratios-" + measure + "-" + problem.name(),
                    "Ratios of %s on %s, with 95%% intervals. A filled dot shows a difference."
                        .formatted(measure, problem.name())));
      }
    }
    return new Section("Ratios of " + measure, EXPLANATION.formatted(measure), exhibits);
  }

  private static Table<Comparison> table(Measure measure, List<Comparison> comparisons) {
    return new Table<>("ratios-" + measure, "Paired ratios of " + measure + ".", comparisons)
        .under(Ratios::heading)
        .field("problem", each -> each.group().problem())
        .field("family", each -> each.group().name())
        .column("candidate", each -> each.contrast().change())
        .field("candidate", each -> each.contrast().candidate())
        .field("baseline", each -> each.contrast().baseline())
        .both("n", each -> each.ratio().pairs())
        .column(
            "ratio",
            each -> bound(each.ratio()) + Numbers.brief(each.ratio().interval().estimate()))
        .column("interval", each -> range(each.ratio().interval()))
        .field("ratio", each -> each.ratio().interval().estimate())
        .field("low", each -> each.ratio().interval().low())
        .field("high", each -> each.ratio().interval().high())
        .field("candidateTimeouts", each -> each.ratio().candidateStopped())
        .field("baselineTimeouts", each -> each.ratio().baselineStopped())
        .field("p", each -> Math.max(1e-12, each.ratio().chance()))
        .both("finding", Comparison::finding);
  }

  private static Forest.Entry entry(Comparison comparison) {
    Interval interval = comparison.ratio().interval();
    return new Forest.Entry(
        heading(comparison),
        (comparison.contrast().change() + " " + bound(comparison.ratio())).strip(),
        interval.estimate(),
        interval.low(),
        interval.high(),
        comparison.finding() != Finding.NONE);
  }

  private static String heading(Comparison comparison) {
    return comparison.group().name() + ", against " + comparison.contrast().baseline();
  }

  private static String bound(Ratio ratio) {
    if (ratio.candidateStopped() > 0) {
      return ratio.baselineStopped() > 0 ? "?" : "≥";
    }
    return ratio.baselineStopped() > 0 ? "≤" : "";
  }

  static String range(Interval interval) {
    return interval.isBounded()
        ? Numbers.brief(interval.low()) + "–" + Numbers.brief(interval.high())
        : "too few";
  }
}
