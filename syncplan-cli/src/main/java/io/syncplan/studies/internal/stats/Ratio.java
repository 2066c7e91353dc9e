package io.syncplan.studies.internal.stats;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/**
 * The geometric mean of a candidate's costs over a baseline's, on the same instances. A censored
 * cost enters with its bound, and makes the ratio a bound. Two censored costs say nothing.
 *
 * @param pairs how many entered the mean
 * @param pValue the probability of so large a difference if the two are alike, before any
 *     correction
 * @param leastPValue the least that so many pairs could have given
 * @param candidateStopped on how many instances the candidate alone was stopped
 */
public record Ratio(
    Interval interval,
    int pairs,
    double pValue,
    double leastPValue,
    int candidateStopped,
    int baselineStopped) {

  /** The two costs on one instance. */
  public record Costs(Cost candidate, Cost baseline) {
    public boolean areKnown() {
      return candidate.isKnown() && baseline.isKnown();
    }
  }

  public static Ratio of(List<Costs> all) {
    Predicate<Costs> bothStopped = each -> each.candidate.censored() && each.baseline.censored();
    List<Costs> pairs = all.stream().filter(Costs::areKnown).filter(bothStopped.negate()).toList();
    DoubleStream ratios = pairs.stream().mapToDouble(p -> p.candidate.value() / p.baseline.value());
    double[] logs = ratios.map(Math::log).filter(Double::isFinite).toArray();
    return new Ratio(
        Bootstrap.mean(logs).exp(),
        logs.length,
        SignFlips.pValue(logs),
        SignFlips.leastPValue(logs),
        (int) pairs.stream().filter(pair -> pair.candidate.censored()).count(),
        (int) pairs.stream().filter(pair -> pair.baseline.censored()).count());
  }
}
