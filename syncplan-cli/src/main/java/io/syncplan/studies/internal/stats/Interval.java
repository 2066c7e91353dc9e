package io.syncplan.studies.internal.stats;

import org.apache.commons.statistics.distribution.TDistribution;

/** An estimate with its 95% confidence interval, whose ends are NaN if there are too few values. */
public record Interval(double estimate, double low, double high) {
  /** The probability that an interval misses, or that a report shows a difference where none is. */
  public static final double ERROR_RATE = 0.05;

  static final int LEAST_VALUES = 5;

  public static Interval unbounded(double estimate) {
    return new Interval(estimate, Double.NaN, Double.NaN);
  }

  /** How many standard errors an interval reaches to each side. */
  static double student(int degreesOfFreedom) {
    return TDistribution.of(degreesOfFreedom).inverseSurvivalProbability(ERROR_RATE / 2);
  }

  public boolean isBounded() {
    return !Double.isNaN(low);
  }

  Interval exp() {
    return new Interval(Math.exp(estimate), Math.exp(low), Math.exp(high));
  }
}
