package io.syncplan.studies.internal.report;

import com.google.common.collect.Lists;
import io.syncplan.studies.internal.exhibit.DataTable;
import io.syncplan.studies.internal.exhibit.Forest;
import io.syncplan.studies.internal.exhibit.ReportPage;
import io.syncplan.studies.internal.stats.Cost;
import io.syncplan.studies.internal.stats.Finding;
import io.syncplan.studies.internal.stats.Ratio;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** How two configurations compare on a set of instances, and the section that shows it. */
record Comparison(InstanceSet set, Contrast contrast, Ratio ratio, Finding finding) {
  private static final String EXPLANATION =
      """
      An instance's %1$s is the median of its runs. A ratio is the geometric mean over n instances, \
      with a 95%% bootstrap interval; below 1 is less than the baseline. The probability that any \
      "less" or "more" in this table is false is at most 5%%. So a finding takes more than an \
      interval that excludes 1: it needs 6 instances on which the two differ, and one more whenever \
      the table doubles. A timeout enters with its %1$s so far, and makes the ratio a bound (≥, ≤, \
      or ? if both sides have some). Errors, and instances on which both timed out, are left out.""";

  private static final DataTable<Comparison> TABLE =
      new DataTable<Comparison>()
          .under(Comparison::heading)
          .field("problem", each -> each.set.problem())
          .field("family", each -> each.set.name())
          .column("candidate", each -> each.contrast.change())
          .field("candidate", each -> each.contrast.candidate())
          .field("baseline", each -> each.contrast.baseline())
          .both("n", each -> each.ratio.pairs())
          .column("ratio", each -> new DataTable.Amount(each.bound(), List.of(each.estimate())))
          .column("interval", each -> DataTable.Amount.range(each.ratio.interval()))
          .field("ratio", Comparison::estimate)
          .field("low", each -> each.ratio.interval().low())
          .field("high", each -> each.ratio.interval().high())
          .field("candidateTimeouts", each -> each.ratio.candidateStopped())
          .field("baselineTimeouts", each -> each.ratio.baselineStopped())
          .field("p", each -> Math.max(1e-12, each.ratio.pValue()))
          .both("finding", Comparison::finding);

  /** Each contrast on each problem and family, all judged together. */
  static List<Comparison> all(Observations seen, List<Contrast> contrasts, Measure measure) {
    var all = new ArrayList<Comparison>();
    for (InstanceSet set : seen.problems().stream().flatMap(InstanceSet::withFamilies).toList()) {
      for (Contrast contrast : contrasts) {
        var pairs = new ArrayList<Ratio.Costs>();
        for (InstanceRuns instance : set.instances()) {
          Optional<Cost> baseline = instance.cost(contrast.baseline(), measure);
          instance
              .cost(contrast.candidate(), measure)
              .flatMap(own -> baseline.map(base -> new Ratio.Costs(own, base)))
              .ifPresent(pairs::add);
        }
        if (!pairs.isEmpty()) {
          all.add(new Comparison(set, contrast, Ratio.of(pairs), Finding.NONE));
        }
      }
    }
    Iterator<Finding> findings = Finding.of(Lists.transform(all, Comparison::ratio)).iterator();
    all.replaceAll(each -> new Comparison(each.set, each.contrast, each.ratio, findings.next()));
    return all;
  }

  static void show(List<Comparison> all, Measure measure, ReportPage page) throws IOException {
    page.section("Ratios of " + measure, EXPLANATION.formatted(measure));
    page.table("ratios-" + measure, "Paired ratios of " + measure + ".", TABLE, all);
    for (String problem : all.stream().map(each -> each.set.problem()).distinct().toList()) {
      List<Forest.Estimate> rows =
          all.stream()
              .filter(each -> each.set.problem().equals(problem))
              .map(Comparison::row)
              .toList();
      String caption =
          "Ratios of %s on %s, with 95%% intervals. A filled dot shows a difference."
              .formatted(measure, problem);
      for (Forest forest : Forest.of(measure + " over the baseline's", rows)) {
        page.figure("ratios-" + measure + "-" + problem, "", caption, forest);
      }
    }
  }

  static String summary(List<Comparison> all) {
    long shown = all.stream().filter(each -> each.finding != Finding.NONE).count();
    String count = all.size() + (all.size() == 1 ? " comparison" : " comparisons");
    return shown == 0 ? Finding.NONE + " in " + count : "a difference in " + shown + " of " + count;
  }

  double estimate() {
    return ratio.interval().estimate();
  }

  String heading() {
    return set.name() + ", against " + contrast.baseline();
  }

  private Forest.Estimate row() {
    return new Forest.Estimate(
        heading(), contrast.change() + " " + bound(), ratio.interval(), finding != Finding.NONE);
  }

  private String bound() {
    if (ratio.candidateStopped() > 0) {
      return ratio.baselineStopped() > 0 ? "?" : "≥";
    }
    return ratio.baselineStopped() > 0 ? "≤" : "";
  }
}
