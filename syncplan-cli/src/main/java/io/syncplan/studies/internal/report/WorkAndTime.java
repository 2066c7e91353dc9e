package io.syncplan.studies.internal.report;

import com.google.common.collect.Lists;
import com.google.common.math.Quantiles;
import io.syncplan.studies.internal.exhibit.DataTable;
import io.syncplan.studies.internal.exhibit.Plot;
import io.syncplan.studies.internal.exhibit.ReportPage;
import io.syncplan.studies.internal.stats.PowerLaw;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How well work predicts time on a problem. Size alone makes the two grow together, so the harder
 * question is whether they agree on which of two configurations is the cheaper on one instance.
 *
 * @param nanos the median time for a unit of work
 * @param spread the factor around that median within which nine of ten costs lie
 * @param explained R² on both logarithms; NaN if the work hardly varies
 * @param agreements for each pair that differs by a tenth in work, whether less work took less time
 */
record WorkAndTime(
    String problem, double nanos, double spread, double explained, List<Boolean> agreements) {
  private static final double NOTICEABLE = Math.log(1.1);
  private static final String EXPLANATION =
      """
      Work is a count of elementary steps that is the same on every machine. For each problem: the \
      median nanoseconds for a step, the factor around that within which 90% of the times lie, and \
      R² on both logarithms. Of the compared pairs whose work differs by a tenth, "agree" counts \
      those in which less work took less time.""";

  private static final DataTable<WorkAndTime> TABLE =
      new DataTable<WorkAndTime>()
          .both("problem", WorkAndTime::problem)
          .both("nanos", WorkAndTime::nanos)
          .both("factor", WorkAndTime::spread)
          .column("R²", WorkAndTime::explained)
          .field("r2", WorkAndTime::explained)
          .column(
              "agree",
              each ->
                  Collections.frequency(each.agreements, true) + " of " + each.agreements.size())
          .field("agree", each -> Collections.frequency(each.agreements, true))
          .field("of", each -> each.agreements.size());

  /**
   * A warning for each comparison whose ratios of time and of work are a factor of 3 apart. With
   * too few instances for an interval, noise can do that, so it takes a factor of 10.
   */
  static List<String> disagreements(List<Comparison> byTime, List<Comparison> byWork) {
    Map<List<?>, Double> works = new HashMap<>();
    byWork.forEach(each -> works.put(List.of(each.set().name(), each.contrast()), each.estimate()));
    var warnings = new ArrayList<String>();
    for (Comparison time : byTime) {
      double work = works.getOrDefault(List.of(time.set().name(), time.contrast()), Double.NaN);
      double gross = time.ratio().interval().isBounded() ? 3 : 10;
      if (Math.max(time.estimate() / work, work / time.estimate()) >= gross) {
        warnings.add(
            "Time and work disagree on %s: %s takes %s times the time, but %s times the work. Do not quote one without the other."
                .formatted(
                    time.heading(),
                    time.contrast().change(),
                    DataTable.rounded(time.estimate(), 3),
                    DataTable.rounded(work, 3)));
      }
    }
    return warnings;
  }

  static void show(Observations seen, List<Contrast> contrasts, ReportPage page)
      throws IOException {
    page.section("Work and time", EXPLANATION);
    List<WorkAndTime> rows =
        seen.problems().stream().flatMap(problem -> of(problem, seen, contrasts).stream()).toList();
    page.table("work-and-time", "How well work predicts time.", TABLE, rows);
    List<Plot.Series> series =
        seen.series(
            each -> seen.instances().stream().flatMap(one -> dot(one, each)),
            each -> Stream.empty());
    page.figure(
        "work-and-time",
        seen.title(),
        "Time against work.",
        new Plot(Measure.WORK.axis(), Measure.TIME.axis(), series));
  }

  private static Optional<WorkAndTime> of(
      InstanceSet problem, Observations seen, List<Contrast> contrasts) {
    var samples = new ArrayList<PowerLaw.Sample>();
    var agreements = new ArrayList<Boolean>();
    for (InstanceRuns instance : problem.instances()) {
      var dots = new LinkedHashMap<Configuration, Plot.Datum>();
      seen.configurations()
          .forEach(each -> dot(instance, each).forEach(dot -> dots.put(each, dot)));
      dots.values().forEach(dot -> samples.add(new PowerLaw.Sample(dot.x(), dot.y())));
      for (Contrast contrast : contrasts) {
        Plot.Datum a = dots.get(contrast.candidate());
        Plot.Datum b = dots.get(contrast.baseline());
        if (a != null && b != null && Math.abs(Math.log(a.x() / b.x())) >= NOTICEABLE) {
          agreements.add((a.x() < b.x()) == (a.y() < b.y()));
        }
      }
    }
    if (samples.isEmpty()) {
      return Optional.empty();
    }
    List<Double> rates = Lists.transform(samples, each -> 1e6 * each.y() / each.x());
    double nanos = Quantiles.median().compute(rates);
    List<Double> misses = Lists.transform(rates, rate -> Math.max(rate / nanos, nanos / rate));
    double spread = Quantiles.percentiles().index(90).compute(misses);
    double explained = PowerLaw.fit(samples).map(PowerLaw::explained).orElse(Double.NaN);
    return Optional.of(new WorkAndTime(problem.name(), nanos, spread, explained, agreements));
  }

  /** The work as x, and the time as y. */
  private static Stream<Plot.Datum> dot(InstanceRuns instance, Configuration each) {
    return instance
        .exactCost(each, Measure.WORK)
        .flatMap(
            work ->
                instance
                    .exactCost(each, Measure.TIME)
                    .map(time -> new Plot.Datum(work, time, instance.name())));
  }
}
