package io.syncplan.cli.internal.study.analysis;

import com.google.common.math.Quantiles;
import io.syncplan.cli.internal.study.stats.PowerLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * How well work predicts time on a problem. Size alone makes the two grow together, so the harder
 * question is whether they agree on which of two configurations is the cheaper on one instance.
 *
 * @param nanos the median time for a unit of work
 * @param spread the factor around that median within which nine of ten costs lie
 * @param explained R² on both logarithms; NaN if the work hardly varies
 * @param unequal how many compared pairs differ by a tenth in work
 * @param agreeing in how many of those the side with less work took less time
 */
public record Prediction(
    Group problem, double nanos, double spread, double explained, int unequal, int agreeing) {
  private static final double NOTICEABLE = Math.log(1.1);

  public static Optional<Prediction> of(Group problem, Results results, List<Contrast> contrasts) {
    List<PowerLaw.Sample> samples =
        problem.instances().stream()
            .flatMap(
                instance ->
                    results.configurations().stream()
                        .flatMap(each -> sample(instance, each).stream()))
            .toList();
    if (samples.isEmpty()) {
      return Optional.empty();
    }
    double[] rates = samples.stream().mapToDouble(each -> 1e6 * each.y() / each.x()).toArray();
    double nanos = Quantiles.median().compute(rates);
    double[] misses =
        Arrays.stream(rates).map(rate -> Math.max(rate / nanos, nanos / rate)).toArray();
    List<Boolean> agreements = agreements(problem, contrasts);
    return Optional.of(
        new Prediction(
            problem,
            nanos,
            Quantiles.percentiles().index(90).compute(misses),
            PowerLaw.fit(samples).map(PowerLaw::explained).orElse(Double.NaN),
            agreements.size(),
            Collections.frequency(agreements, true)));
  }

  /** The work as x, and the time as y. */
  public static Optional<PowerLaw.Sample> sample(Instance instance, Configuration configuration) {
    return instance
        .exactCost(configuration, Measure.WORK)
        .flatMap(
            work ->
                instance
                    .exactCost(configuration, Measure.TIME)
                    .map(time -> new PowerLaw.Sample(work, time)));
  }

  private static List<Boolean> agreements(Group problem, List<Contrast> contrasts) {
    var agreements = new ArrayList<Boolean>();
    for (Instance instance : problem.instances()) {
      for (Contrast contrast : contrasts) {
        PowerLaw.Sample a = sample(instance, contrast.candidate()).orElse(null);
        PowerLaw.Sample b = sample(instance, contrast.baseline()).orElse(null);
        if (a != null && b != null && Math.abs(Math.log(a.x() / b.x())) >= NOTICEABLE) {
          agreements.add((a.x() < b.x()) == (a.y() < b.y()));
        }
      }
    }
    return agreements;
  }
}
