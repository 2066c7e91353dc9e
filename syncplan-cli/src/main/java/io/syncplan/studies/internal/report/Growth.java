package io.syncplan.studies.internal.report;

import com.google.common.collect.Multimaps;
import io.syncplan.studies.internal.exhibit.DataTable;
import io.syncplan.studies.internal.exhibit.Plot;
import io.syncplan.studies.internal.exhibit.ReportPage;
import io.syncplan.studies.internal.stats.Cost;
import io.syncplan.studies.internal.stats.PowerLaw;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How a configuration's cost grows with the size of instances, and the section that shows it. */
record Growth(InstanceSet family, Configuration configuration, PowerLaw law) {
  private static final DataTable<Growth> TABLE =
      new DataTable<Growth>()
          .under(each -> each.family.name())
          .field("problem", each -> each.family.problem())
          .field("family", each -> each.family.name())
          .both("configuration", Growth::configuration)
          .both("n", each -> each.law.count())
          .both("largest", each -> Math.round(each.law.to()))
          .both("exponent", each -> each.law.exponent().estimate())
          .column("interval", each -> DataTable.Amount.range(each.law.exponent()))
          .field("low", each -> each.law.exponent().low())
          .field("high", each -> each.law.exponent().high());

  /**
   * The fit ends before the first timeout, as the runs that survive beyond it are the easy ones.
   */
  private static Optional<Growth> of(InstanceSet family, Configuration each, Measure measure) {
    double firstTimeout =
        family.instances().stream()
            .filter(instance -> instance.cost(each, measure).filter(Cost::censored).isPresent())
            .mapToDouble(InstanceRuns::size)
            .reduce(Double.POSITIVE_INFINITY, Math::min);
    List<PowerLaw.Sample> samples =
        dots(family.instances(), each, measure)
            .filter(dot -> dot.x() < firstTimeout)
            .map(dot -> new PowerLaw.Sample(dot.x(), dot.y()))
            .toList();
    return PowerLaw.fit(samples).map(law -> new Growth(family, each, law));
  }

  static void show(Observations seen, Measure measure, ReportPage page) throws IOException {
    page.section(
        "Growth of " + measure,
        "The exponent of a least-squares fit on both logarithms, with its 95% interval. A fit takes the n instances that are smaller than the first to time out, and needs sizes that differ by a factor of two.");
    var fits = new ArrayList<Growth>();
    for (InstanceSet family : seen.families()) {
      seen.configurations().forEach(each -> of(family, each, measure).ifPresent(fits::add));
    }
    page.table("growth-" + measure, "Exponents of " + measure + ".", TABLE, fits);
    page.figure(
        "size-" + measure,
        seen.title(),
        "The " + measure + " on all instances.",
        plot(seen, seen.instances(), measure, List.of()));
    for (List<Growth> own :
        Multimaps.asMap(Multimaps.index(fits, each -> each.family.name())).values()) {
      InstanceSet family = own.get(0).family;
      page.figure(
          "growth-" + measure + "-" + family.name(),
          family.name(),
          "The " + measure + " on " + family.name() + ", with the fitted lines.",
          plot(seen, family.instances(), measure, own));
    }
  }

  private static Plot plot(
      Observations seen, List<InstanceRuns> instances, Measure measure, List<Growth> fits) {
    return new Plot(
        Plot.Quantity.logarithmic("edges of the reduced instance"),
        measure.axis(),
        seen.series(
            each -> dots(instances, each, measure),
            each ->
                fits.stream().filter(fit -> fit.configuration.equals(each)).flatMap(Growth::line)));
  }

  private static Stream<Plot.Datum> dots(
      List<InstanceRuns> instances, Configuration each, Measure measure) {
    return instances.stream()
        .flatMap(
            one ->
                one.exactCost(each, measure)
                    .map(cost -> new Plot.Datum(one.size(), cost, one.name())));
  }

  private Stream<Plot.Datum> line() {
    return Stream.of(law.from(), law.to()).map(size -> new Plot.Datum(size, law.at(size), ""));
  }
}
