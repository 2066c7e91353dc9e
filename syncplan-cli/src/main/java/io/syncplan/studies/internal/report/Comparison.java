package io.syncplan.studies.internal.report;

import io.syncplan.studies.internal.exhibit.DataTable;
import io.syncplan.studies.internal.exhibit.Forest;
import io.syncplan.studies.internal.exhibit.ReportPage;
import io.syncplan.studies.internal.stats.Cost;
import io.syncplan.studies.internal.stats.Finding;
import io.syncplan.studies.internal.stats.Ratio;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How two configurations compare on a family of instances, and the section that shows it. */
record Comparison(String problem, String family, Contrast contrast, Ratio ratio) {
  private static final String EXPLANATION =
      """
      An instance's %1$s is the median of its runs. A ratio is the geometric mean over n instances, \
      with a 95%% bootstrap interval; below 1 is less than the baseline. The probability that any \
      "less" or "more" in this table is false is at most 5%%. So a finding takes more than an \
      interval that excludes 1: it needs 6 instances on which the two differ, and one more whenever \
      the table doubles. A timeout enters with its %1$s so far, and makes the ratio a bound (≥, ≤, \
      or ? if both sides have some). Errors, and instances on which both timed out, are left out.""";

  /** Each contrast on each family, and on each problem that has several. */
  static List<Comparison> all(Observations seen, List<Contrast> contrasts, Measure measure) {
    var all = new ArrayList<Comparison>();
    for (Map.Entry<String, List<InstanceRuns>> problem : seen.problems().entrySet()) {
      var sets =
          new ArrayList<>(Observations.split(problem.getValue(), each -> each.families).entrySet());
      if (sets.size() > 1) {
        sets.add(0, Map.entry("all " + problem.getKey(), problem.getValue()));
      }
      for (Map.Entry<String, List<InstanceRuns>> set : sets) {
        for (Contrast contrast : contrasts) {
          var pairs = new ArrayList<Ratio.Costs>();
          for (InstanceRuns one : set.getValue()) {
            Cost own = one.cost(contrast.candidate(), measure);
            pairs.add(new Ratio.Costs(own, one.cost(contrast.baseline(), measure)));
          }
          if (pairs.stream().anyMatch(Ratio.Costs::areKnown)) {
            all.add(new Comparison(problem.getKey(), set.getKey(), contrast, Ratio.of(pairs)));
          }
        }
      }
    }
    return all;
  }

  /** Judges comparisons together, adds their section to a page, and sums it up. */
  static String show(List<Comparison> all, Measure measure, ReportPage page) {
    List<Finding> findings = Finding.of(all.stream().map(Comparison::ratio).toList());
    var table = new DataTable();
    var plots = new LinkedHashMap<String, List<Forest.Estimate>>();
    for (int i = 0; i < all.size(); i++) {
      Comparison each = all.get(i);
      var rows = plots.computeIfAbsent(each.problem, key -> new ArrayList<>());
      rows.add(each.addTo(table, findings.get(i)));
    }
    page.section("Ratios of " + measure, EXPLANATION.formatted(measure));
    page.table("ratios-" + measure, "Paired ratios of " + measure + ".", table);
    String caption =
        "Ratios of " + measure + ", with 95% intervals. A filled dot shows a difference.";
    plots.forEach(
        (problem, rows) ->
            Forest.of(measure + " over the baseline's", rows)
                .forEach(
                    plot -> page.figure("ratios-" + measure + "-" + problem, "", caption, plot)));
    long shown = findings.stream().filter(each -> each != Finding.NONE).count();
    String count = all.size() + (all.size() == 1 ? " comparison" : " comparisons");
    return shown == 0 ? Finding.NONE + " in " + count : "a difference in " + shown + " of " + count;
  }

  private Forest.Estimate addTo(DataTable table, Finding finding) {
    boolean atMost = ratio.baselineStopped() > 0;
    String bound = ratio.candidateStopped() > 0 ? (atMost ? "?" : "≥") : (atMost ? "≤" : "");
    table.row(heading()).field("problem", problem).field("family", family);
    table.column("candidate", contrast.change()).field("candidate", contrast.candidate());
    table.field("baseline", contrast.baseline()).both("n", ratio.pairs());
    table.column("ratio", bound, estimate()).field("ratio", estimate()).interval(ratio.interval());
    table.field("candidateTimeouts", ratio.candidateStopped());
    table.field("baselineTimeouts", ratio.baselineStopped());
    table.field("p", Math.max(1e-12, ratio.pValue())).both("finding", finding);
    String label = contrast.change() + " " + bound;
    return new Forest.Estimate(heading(), label, ratio.interval(), finding);
  }

  /**
   * A warning for each comparison whose ratios of time and of work are a factor of 3 apart. With
   * too few instances for an interval, noise can do that, so it takes a factor of 10.
   */
  static List<String> mismatches(List<Comparison> byTime, List<Comparison> byWork) {
    var works = new HashMap<List<?>, Double>();
    byWork.forEach(each -> works.put(List.of(each.family, each.contrast), each.estimate()));
    var warnings = new ArrayList<String>();
    for (Comparison each : byTime) {
      double time = each.estimate();
      double work = works.getOrDefault(List.of(each.family, each.contrast), Double.NaN);
      if (Math.max(time / work, work / time) >= (each.ratio.interval().isBounded() ? 3 : 10)) {
        warnings.add(
            "Time and work disagree on %s: %s takes %s times the time, but %s times the work. Do not quote one without the other."
                .formatted(each.heading(), each.contrast.change(), brief(time), brief(work)));
      }
    }
    return warnings;
  }

  private static String brief(double value) {
    return DataTable.rounded(value, 3);
  }

  private double estimate() {
    return ratio.interval().estimate();
  }

  private String heading() {
    return family + ", against " + contrast.baseline();
  }
}
