package io.syncplan.studies.internal.report;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.exhibit.Plot;
import io.syncplan.studies.internal.exhibit.ReportPage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The section that shows how costs are distributed over all instances, after Dolan and Moré. */
final class Profiles {
  private Profiles() {}

  static void show(Observations seen, List<Measure> measures, ReportPage page) throws IOException {
    page.section(
        "Performance profiles",
        "The share of all instances on which a configuration is within a factor of the best. Higher is better; timeouts and errors keep a curve below 100%.");
    for (Measure measure : measures) {
      profile(seen, measure, page);
    }
    if (!measures.isEmpty()) {
      var plot =
          new Plot(
              Plot.Quantity.linear("instances"),
              Measure.TIME.axis(),
              seen.lines(each -> cactus(seen, each)));
      page.figure(
          "cactus", seen.title(), "How many instances were each decided within a time.", plot);
    }
  }

  private static void profile(Observations seen, Measure measure, ReportPage page)
      throws IOException {
    List<Configuration> all = seen.configurations();
    List<InstanceRuns> complete =
        seen.problems().stream()
            .flatMap(problem -> problem.instances().stream())
            .filter(instance -> all.stream().allMatch(each -> isKnown(instance, each, measure)))
            .toList();
    if (complete.isEmpty()) {
      return;
    }
    ListMultimap<Configuration, Double> factors = ArrayListMultimap.create();
    for (InstanceRuns instance : complete) {
      double best =
          all.stream()
              .flatMap(each -> instance.exactCost(each, measure))
              .reduce(Double.MAX_VALUE, Math::min);
      all.forEach(
          each ->
              instance.exactCost(each, measure).forEach(cost -> factors.put(each, cost / best)));
    }
    double worst = factors.values().stream().reduce(1.1, Math::max);
    page.figure(
        "profile-" + measure,
        seen.title(),
        "The profile of %s on %s instances.".formatted(measure, complete.size()),
        new Plot(
            Plot.Quantity.logarithmic(measure + " over the least"),
            Plot.Quantity.linear("% of the instances"),
            seen.lines(each -> steps(factors.get(each), 100.0 / complete.size(), worst))));
  }

  /** Whether there is a cost, or runs that all failed, rather than no run or no such measure. */
  private static boolean isKnown(InstanceRuns instance, Configuration each, Measure measure) {
    List<StudyRow> runs = instance.runs().get(each);
    return instance.cost(each, measure).isPresent()
        || (!runs.isEmpty() && runs.stream().noneMatch(StudyRow::isDecided));
  }

  private static Stream<Plot.Datum> steps(List<Double> factors, double height, double end) {
    Collections.sort(factors);
    var steps = new ArrayList<>(List.of(new Plot.Datum(1, 0, "")));
    for (int i = 0; i < factors.size(); i++) {
      steps.add(new Plot.Datum(factors.get(i), height * i, ""));
      steps.add(new Plot.Datum(factors.get(i), height * (i + 1), ""));
    }
    steps.add(new Plot.Datum(end, height * factors.size(), ""));
    return steps.stream();
  }

  private static Stream<Plot.Datum> cactus(Observations seen, Configuration configuration) {
    List<Double> times = seen.exactCosts(configuration, Measure.TIME).sorted().toList();
    return IntStream.range(0, times.size()).mapToObj(i -> new Plot.Datum(i + 1, times.get(i), ""));
  }
}
