package io.syncplan.studies.internal.stats;

import com.google.common.math.Stats;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Fisher's test of paired differences. If two sides are alike and ran in random order, each
 * difference was as likely to have the other sign, however skewed the noise is.
 */
final class SignFlips {
  /** With more differences, Student's distribution stands in for trying all signs. */
  private static final int MOST_TRIED = 16;

  private static final double ROUNDING = 1e-9;

  private SignFlips() {}

  /**
   * The p-value: the share of all choices of signs whose sum is as far from 0 as that of the
   * differences.
   */
  static double pValue(double[] differences) {
    double[] signed = Arrays.stream(differences).filter(each -> each != 0).toArray();
    return signed.length <= MOST_TRIED ? exact(signed) : approximate(signed);
  }

  /** The least p-value that any signs could have given. */
  static double leastPValue(double[] differences) {
    return Math.min(1, Math.pow(2, 1.0 - Arrays.stream(differences).filter(d -> d != 0).count()));
  }

  private static double exact(double[] differences) {
    double[] sums = new double[1 << differences.length];
    for (int i = 0; i < differences.length; i++) {
      for (int signs = 0; signs < 1 << i; signs++) {
        sums[signs | 1 << i] = sums[signs] - differences[i];
        sums[signs] += differences[i];
      }
    }
    double seen = Math.abs(sums[0]) * (1 - ROUNDING);
    return (double) Arrays.stream(sums).filter(sum -> Math.abs(sum) >= seen).count() / sums.length;
  }

  private static double approximate(double[] differences) {
    Stats stats = Stats.of(differences);
    int n = differences.length;
    double t = Math.abs(stats.mean()) * Math.sqrt(n) / stats.sampleStandardDeviation();
    return Math.max(leastPValue(differences), 2 * TDistribution.of(n - 1).survivalProbability(t));
  }
}
