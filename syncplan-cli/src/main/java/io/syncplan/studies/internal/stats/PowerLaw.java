package io.syncplan.studies.internal.stats;

import com.google.common.math.PairedStatsAccumulator;
import java.util.List;
import java.util.Optional;

/**
 * A least-squares fit of {@code y = factor * x ^ exponent} on both logarithms.
 *
 * @param from the least x that was fitted, and {@code to} the greatest
 * @param explained the share of the variance of log y that the fit explains
 */
public record PowerLaw(
    Interval exponent, double factor, int count, double from, double to, double explained) {

  /** There is no fit if all x are within a factor of two, which says nothing about growth. */
  public static Optional<PowerLaw> fit(List<Datum> all) {
    List<Datum> samples = all.stream().filter(Datum::isKnown).toList();
    var logs = new PairedStatsAccumulator();
    samples.forEach(sample -> logs.add(Math.log(sample.x()), Math.log(sample.y())));
    if (logs.count() < 2 || logs.xStats().max() - logs.xStats().min() < Math.log(2)) {
      return Optional.empty();
    }
    var line = logs.leastSquaresFit();
    int n = samples.size();
    double squares = n * logs.xStats().populationVariance();

    // The estimator HC3, as small instances scatter more than large ones.
    double variance = 0;
    for (Datum sample : samples) {
      double offset = Math.log(sample.x()) - logs.xStats().mean();
      double residual = Math.log(sample.y()) - line.transform(Math.log(sample.x()));
      double leverage = 1.0 / n + offset * offset / squares;
      variance += Math.pow(offset * residual / (1 - leverage) / squares, 2);
    }
    double reach =
        n < Interval.LEAST_VALUES || !Double.isFinite(variance)
            ? Double.NaN
            : Interval.student(n - 2) * Math.sqrt(variance);
    return Optional.of(
        new PowerLaw(
            new Interval(line.slope(), line.slope() - reach, line.slope() + reach),
            Math.exp(line.transform(0)),
            n,
            Math.exp(logs.xStats().min()),
            Math.exp(logs.xStats().max()),
            line.slope() * logs.populationCovariance() / logs.yStats().populationVariance()));
  }

  public Datum at(double x) {
    return new Datum(x, factor * Math.pow(x, exponent.estimate()));
  }
}
