package io.syncplan.studies.internal.stats;

import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The expanded percentile interval of a mean. The plain one is too narrow for few values, so its
 * percentiles move outwards as far as Student's interval exceeds the normal one.
 */
final class Bootstrap {
  private static final int RESAMPLES = 2000;

  private Bootstrap() {}

  /** The same values always give the same interval. */
  static Interval mean(double[] values) {
    int n = values.length;
    if (n < Interval.LEAST_VALUES) {
      return Interval.unbounded(n == 0 ? Double.NaN : Stats.meanOf(values));
    }
    var random = new SplittableRandom(n);
    double[] means = new double[RESAMPLES];
    for (int resample = 0; resample < RESAMPLES; resample++) {
      double sum = 0;
      for (int i = 0; i < n; i++) {
        sum += values[random.nextInt(n)];
      }
      means[resample] = sum / n;
    }
    Arrays.sort(means);
    double reach = Math.sqrt(n / (n - 1.0)) * Interval.student(n - 1);
    int tail = (int) (RESAMPLES * NormalDistribution.of(0, 1).survivalProbability(reach));
    return new Interval(Stats.meanOf(values), means[tail], means[RESAMPLES - 1 - tail]);
  }
}
