package io.syncplan.cli.internal.study.report;

import io.syncplan.cli.internal.study.analysis.Configuration;
import io.syncplan.cli.internal.study.analysis.Group;
import io.syncplan.cli.internal.study.analysis.Growth;
import io.syncplan.cli.internal.study.analysis.Instance;
import io.syncplan.cli.internal.study.analysis.Measure;
import io.syncplan.cli.internal.study.analysis.Results;
import io.syncplan.cli.internal.study.exhibit.Exhibit;
import io.syncplan.cli.internal.study.exhibit.Plot;
import io.syncplan.cli.internal.study.exhibit.Point;
import io.syncplan.cli.internal.study.exhibit.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The section that shows how one measure grows with size. */
final class Scaling {
  private static final Plot.Axis SIZE = new Plot.Axis("edges of the reduced instance", true);

  private final Results results;
  private final Measure measure;

  Scaling(Results results, Measure measure) {
    this.results = results;
    this.measure = measure;
  }

  Section section() {
    var fits = new ArrayList<Growth>();
    var exhibits = new ArrayList<Exhibit>();
    exhibits.add(
        plot(results.instances(), each -> List.of())
            .figure("size-" + measure, "The " + measure + " on all instances."));
    for (Group family :
        results.problems().stream().flatMap(each -> each.families().stream()).toList()) {
      List<Growth> own =
          results.configurations().stream()
              .flatMap(each -> Growth.of(family, each, measure).stream())
              .toList();
      if (!own.isEmpty()) {
        fits.addAll(own);
        exhibits.add(
            plot(family.instances(), each -> line(own, each))
                .figure(
                    "growth-" + measure + "-" + family.name(),
                    "The " + measure + " on " + family.name() + ", with the fitted lines."));
      }
    }
    if (!fits.isEmpty()) {
      exhibits.add(0, table(fits));
    }
    return new Section(
        "Growth of " + measure,
        "The exponent of a least-squares fit on both logarithms, with its 95% interval. A fit takes the n instances that are smaller than the first to time out, and needs sizes that differ by a factor of two.",
        exhibits);
  }

  private Table<Growth> table(List<Growth> fits) {
    return new Table<>("growth-" + measure, "Exponents of " + measure + ".", fits)
        .under(each -> each.family().name())
        .field("problem", each -> each.family().problem())
        .field("family", each -> each.family().name())
        .both("configuration", Growth::configuration)
        .both("n", each -> each.law().count())
        .both("largest", each -> Math.round(each.law().to()))
        .both("exponent", each -> each.law().exponent().estimate())
        .column("interval", each -> Ratios.range(each.law().exponent()))
        .field("low", each -> each.law().exponent().low())
        .field("high", each -> each.law().exponent().high());
  }

  private Plot plot(List<Instance> instances, Function<Configuration, List<Point>> line) {
    return new Plot(
        SIZE,
        new Plot.Axis(measure.unit(), true),
        Curves.of(results, each -> dots(instances, each), line));
  }

  private List<Point> dots(List<Instance> instances, Configuration configuration) {
    return instances.stream()
        .flatMap(
            each ->
                each
                    .exactCost(configuration, measure)
                    .map(cost -> new Point(each.size(), cost, each.name()))
                    .stream())
        .toList();
  }

  private static List<Point> line(List<Growth> fits, Configuration configuration) {
    return fits.stream()
        .filter(each -> each.configuration().equals(configuration))
        .map(Growth::law)
        .flatMap(law -> Stream.of(law.from(), law.to()).map(size -> new Point(size, law.at(size))))
        .toList();
  }
}
