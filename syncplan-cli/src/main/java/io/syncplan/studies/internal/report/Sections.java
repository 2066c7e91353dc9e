package io.syncplan.studies.internal.report;

import com.google.common.math.Quantiles;
import io.syncplan.formats.Verdict;
import io.syncplan.ops.OperationCase;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.exhibit.DataTable;
import io.syncplan.studies.internal.exhibit.Forest;
import io.syncplan.studies.internal.exhibit.Plot;
import io.syncplan.studies.internal.exhibit.ReportPage;
import io.syncplan.studies.internal.exhibit.Scale;
import io.syncplan.studies.internal.stats.Datum;
import io.syncplan.studies.internal.stats.Finding;
import io.syncplan.studies.internal.stats.Interval;
import io.syncplan.studies.internal.stats.PowerLaw;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sections of a report that describe each configuration, rather than judge two. */
record Sections(Observations seen, ReportPage page) {
  private static final double NOTICEABLE = Math.log(1.1);

  /** What a plot shows of each configuration. */
  private interface Data {
    Data NONE = each -> Stream.empty();

    Stream<Datum> of(Configuration each);
  }

  /** Every configuration has a series, so that it looks the same in all plots. */
  private Plot plot(Scale x, Scale y, Data dots, Data line) {
    var series = new ArrayList<Plot.Series>();
    for (Configuration each : seen.configurations) {
      List<Datum> known = dots.of(each).filter(Datum::isKnown).toList();
      series.add(new Plot.Series(each.toString(), known, line.of(each).toList()));
    }
    return new Plot(x, y, series);
  }

  private void lines(String name, String caption, Scale x, Scale y, Data line) {
    page.figure(name, seen.title(), caption, plot(x, y, Data.NONE, line));
  }

  void verdicts() {
    var table = new DataTable();
    for (Configuration each : seen.configurations) {
      table.row("").both("configuration", each);
      for (Verdict verdict : Verdict.values()) {
        table.both("" + verdict, seen.runs(each).filter(row -> row.verdict() == verdict).count());
      }
    }
    page.section("Runs", "On " + seen.instances().size() + " different instances.");
    page.table("verdicts", "The runs by verdict.", table);
  }

  /** Performance profiles, after Dolan and Moré: each cost over the least on its instance. */
  void profiles(List<Measure> measures) {
    page.section(
        "Performance profiles",
        "The share of all instances on which a configuration is within a factor of the best. Higher is better; timeouts and errors keep a curve below 100%.");
    measures.forEach(this::profile);
    if (!measures.isEmpty()) {
      String caption = "How many instances were each decided within a time.";
      lines("cactus", caption, new Scale("instances"), Measure.TIME.scale(), this::cactus);
    }
  }

  private void profile(Measure measure) {
    var factors = new ArrayList<double[]>();
    for (InstanceRuns one : seen.instances()) {
      double[] costs =
          seen.configurations.stream().mapToDouble(c -> one.exact(c, measure)).toArray();
      double best = DoubleStream.of(costs).filter(cost -> cost > 0).min().orElse(1);
      if (!one.problem.isEmpty()
          && seen.configurations.stream().allMatch(c -> ran(one, c, measure))) {
        factors.add(DoubleStream.of(costs).map(cost -> cost / best).toArray());
      }
    }
    if (!factors.isEmpty()) {
      String caption = "The profile of " + measure + " on " + factors.size() + " instances.";
      Scale x = new Scale(measure + " over the least").logarithmic();
      Data steps = each -> steps(factors, seen.configurations.indexOf(each));
      lines("profile-" + measure, caption, x, new Scale("% of the instances"), steps);
    }
  }

  /** Whether there is a cost, or runs that all failed, rather than no run or no such measure. */
  private static boolean ran(InstanceRuns one, Configuration each, Measure measure) {
    List<StudyRow> runs = one.runs.get(each);
    return one.cost(each, measure).isKnown()
        || (!runs.isEmpty() && runs.stream().noneMatch(StudyRow::isDecided));
  }

  private static Stream<Datum> steps(List<double[]> factors, int column) {
    var steps = new ArrayList<>(List.of(new Datum(1, 0)));
    double share = 0;
    for (double x : factors.stream().map(row -> row[column]).filter(x -> x > 0).sorted().toList()) {
      steps.add(new Datum(x, share));
      share += 100.0 / factors.size();
      steps.add(new Datum(x, share));
    }
    DoubleStream all = factors.stream().flatMapToDouble(DoubleStream::of).filter(x -> x > 0);
    steps.add(new Datum(all.reduce(1.1, Math::max), share));
    return steps.stream();
  }

  private Stream<Datum> cactus(Configuration each) {
    Stream<Double> times = seen.instances().stream().map(one -> one.exact(each, Measure.TIME));
    List<Double> sorted = times.filter(time -> time > 0).sorted().toList();
    return IntStream.range(0, sorted.size()).mapToObj(i -> new Datum(i + 1, sorted.get(i)));
  }

  void growth(Measure measure) {
    var table = new DataTable();
    var fitted = new LinkedHashMap<String, Plot>();
    for (Map.Entry<String, List<InstanceRuns>> family : seen.families().entrySet()) {
      var lines = new HashMap<Configuration, List<Datum>>();
      for (Configuration each : seen.configurations) {
        for (PowerLaw law : fit(family.getValue(), each, measure).stream().toList()) {
          table.row(family.getKey()).field("problem", family.getValue().get(0).problem);
          table.field("family", family.getKey()).both("configuration", each).both("n", law.count());
          table.both("largest", Math.round(law.to())).both("exponent", law.exponent().estimate());
          table.interval(law.exponent());
          lines.put(each, List.of(law.at(law.from()), law.at(law.to())));
        }
      }
      if (!lines.isEmpty()) {
        Data line = each -> lines.getOrDefault(each, List.of()).stream();
        fitted.put(family.getKey(), bySize(family.getValue(), measure, line));
      }
    }
    page.section(
        "Growth of " + measure,
        "The exponent of a least-squares fit on both logarithms, with its 95% interval. A fit takes the n instances that are smaller than the first to time out, and needs sizes that differ by a factor of two.");
    page.table("growth-" + measure, "Exponents of " + measure + ".", table);
    Plot all = bySize(seen.instances(), measure, Data.NONE);
    page.figure("size-" + measure, seen.title(), "The " + measure + " on all instances.", all);
    String caption = "The " + measure + " on one family, with the fitted lines.";
    fitted.forEach(
        (name, plot) -> page.figure("growth-" + measure + "-" + name, name, caption, plot));
  }

  /** The fit ends before the first timeout, as the runs that survive beyond it are easy ones. */
  private static Optional<PowerLaw> fit(
      List<InstanceRuns> all, Configuration each, Measure measure) {
    Stream<InstanceRuns> late = all.stream().filter(one -> one.cost(each, measure).censored());
    double end = late.mapToDouble(one -> one.size).min().orElse(Double.POSITIVE_INFINITY);
    return PowerLaw.fit(dots(all, measure).of(each).filter(dot -> dot.x() < end).toList());
  }

  private Plot bySize(Collection<InstanceRuns> instances, Measure measure, Data line) {
    Scale size = new Scale("edges of the reduced instance").logarithmic();
    return plot(size, measure.scale(), dots(instances, measure), line);
  }

  private static Data dots(Collection<InstanceRuns> all, Measure measure) {
    return each -> all.stream().map(one -> new Datum(one.size, one.exact(each, measure), one.name));
  }

  /**
   * How well work predicts time. Size alone makes the two grow together, so the harder question is
   * whether they agree on which of two configurations is the cheaper on one instance.
   */
  void workAndTime(List<Contrast> contrasts) {
    page.section(
        "Work and time",
        "Work is a count of elementary steps that is the same on every machine. For each problem: the median nanoseconds for a step, the factor around that within which 90% of the times lie, and R² on both logarithms. Of the compared pairs whose work differs by a tenth, \"agree\" counts those in which less work took less time.");
    var table = new DataTable();
    seen.problems().values().forEach(instances -> predict(instances, contrasts, table));
    page.table("work-and-time", "How well work predicts time.", table);
    Data dots = each -> seen.instances().stream().map(one -> costs(one, each));
    Plot plot = plot(Measure.WORK.scale(), Measure.TIME.scale(), dots, Data.NONE);
    page.figure("work-and-time", seen.title(), "Time against work.", plot);
  }

  private void predict(List<InstanceRuns> instances, List<Contrast> contrasts, DataTable table) {
    var dots = new ArrayList<Datum>();
    int unequal = 0;
    int agreeing = 0;
    for (InstanceRuns one : instances) {
      seen.configurations.stream()
          .map(c -> costs(one, c))
          .filter(Datum::isKnown)
          .forEach(dots::add);
      for (Contrast contrast : contrasts) {
        Datum a = costs(one, contrast.candidate());
        Datum b = costs(one, contrast.baseline());
        if (Math.abs(Math.log(a.x() / b.x())) >= NOTICEABLE) {
          unequal++;
          agreeing += (a.x() < b.x()) == (a.y() < b.y()) ? 1 : 0;
        }
      }
    }
    if (!dots.isEmpty()) {
      List<Double> rates = dots.stream().map(dot -> 1e6 * dot.y() / dot.x()).toList();
      double nanos = Quantiles.median().compute(rates);
      List<Double> misses =
          rates.stream().map(rate -> Math.max(rate / nanos, nanos / rate)).toList();
      double explained = PowerLaw.fit(dots).map(PowerLaw::explained).orElse(Double.NaN);
      table.row("").both("problem", instances.get(0).problem).both("nanos", nanos);
      table.both("factor", Quantiles.percentiles().index(90).compute(misses));
      table.column("R²", "", explained).column("agree", agreeing + " of " + unequal);
      table.field("r2", explained).field("agree", agreeing).field("of", unequal);
    }
  }

  /** The work as x, and the time as y. */
  private static Datum costs(InstanceRuns one, Configuration each) {
    return new Datum(one.exact(each, Measure.WORK), one.exact(each, Measure.TIME), one.name);
  }

  void operations() {
    var table = new DataTable();
    var rows = new ArrayList<Forest.Estimate>();
    for (String key : Stream.of(OperationCase.values()).map(OperationCase::key).toList()) {
      for (Configuration each : seen.configurations) {
        Stream<StudyRow> decided = seen.runs(each).filter(StudyRow::isDecided);
        double mean = decided.mapToDouble(row -> row.number(key)).average().orElse(0);
        if (mean > 0) {
          table.row(key).field("case", key).both("configuration", each).both("mean", mean);
          rows.add(
              new Forest.Estimate(key, each.toString(), Interval.unbounded(mean), Finding.NONE));
        }
      }
    }
    if (!rows.isEmpty()) {
      String caption = "The mean number of each case in a decided run.";
      page.section("Operations", "Cases that did not occur are left out.");
      page.table("operations", caption, table);
      Forest.of("operations", rows)
          .forEach(plot -> page.figure("operations", seen.title(), caption, plot));
      String fall = "The fall of the potential, as the mean over the runs with a yes.";
      var y = new Scale("% of the first potential");
      lines("potential", fall, new Scale("% of the operations"), y, this::potential);
    }
  }

  private Stream<Datum> potential(Configuration each) {
    Stream<StudyRow> solved = seen.runs(each).filter(row -> row.verdict() == Verdict.YES);
    var curves = solved.map(StudyRow::potential).filter(c -> !c.isEmpty() && c.get(0) > 0).toList();
    int count = curves.stream().mapToInt(List::size).min().orElse(0);
    IntToDoubleFunction sum =
        i -> curves.stream().mapToDouble(c -> 100.0 * c.get(i) / c.get(0)).sum();
    return IntStream.range(0, count)
        .mapToObj(i -> new Datum(100.0 * i / (count - 1), sum.applyAsDouble(i) / curves.size()));
  }
}
