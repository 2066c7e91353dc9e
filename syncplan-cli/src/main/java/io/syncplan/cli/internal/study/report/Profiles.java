package io.syncplan.cli.internal.study.report;

import static java.util.Objects.requireNonNull;

import io.syncplan.cli.internal.study.analysis.Configuration;
import io.syncplan.cli.internal.study.analysis.Measure;
import io.syncplan.cli.internal.study.analysis.Profile;
import io.syncplan.cli.internal.study.analysis.Results;
import io.syncplan.cli.internal.study.exhibit.Exhibit;
import io.syncplan.cli.internal.study.exhibit.Figure;
import io.syncplan.cli.internal.study.exhibit.Plot;
import io.syncplan.cli.internal.study.exhibit.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The section that shows how costs are distributed over all instances. */
final class Profiles {
  private Profiles() {}

  static Section of(Results results, List<Measure> measures) {
    var exhibits = new ArrayList<Exhibit>();
    for (Measure measure : measures) {
      Profile profile = Profile.of(results, measure);
      if (profile.instances() > 0) {
        exhibits.add(figure(results, profile, measure));
      }
    }
    exhibits.add(
        new Plot(
                new Plot.Axis("instances", false),
                new Plot.Axis(Measure.TIME.unit(), true),
                Curves.lines(results, each -> cactus(results, each)))
            .figure("cactus", "How many instances were each decided within a time."));
    return new Section(
        "Performance profiles",
        "The share of all instances on which a configuration is within a factor of the best. Higher is better; timeouts and errors keep a curve below 100%.",
        exhibits);
  }

  private static Figure figure(Results results, Profile profile, Measure measure) {
    double worst = profile.factors().values().stream().flatMap(List::stream).reduce(1.1, Math::max);
    return new Plot(
            new Plot.Axis(measure + " over the least", true),
            new Plot.Axis("% of the instances", false),
            Curves.lines(
                results,
                each ->
                    steps(requireNonNull(profile.factors().get(each)), profile.instances(), worst)))
        .figure(
            "profile-" + measure,
            "The profile of %s on %s instances.".formatted(measure, profile.instances()));
  }

  private static List<Point> steps(List<Double> factors, int instances, double end) {
    var steps = new ArrayList<>(List.of(new Point(1, 0)));
    for (int i = 0; i < factors.size(); i++) {
      steps.add(new Point(factors.get(i), 100.0 * i / instances));
      steps.add(new Point(factors.get(i), 100.0 * (i + 1) / instances));
    }
    steps.add(new Point(end, 100.0 * factors.size() / instances));
    return steps;
  }

  private static List<Point> cactus(Results results, Configuration configuration) {
    List<Double> times =
        results.instances().stream()
            .flatMap(instance -> instance.exactCost(configuration, Measure.TIME).stream())
            .sorted()
            .toList();
    return IntStream.range(0, times.size()).mapToObj(i -> new Point(i + 1, times.get(i))).toList();
  }
}
