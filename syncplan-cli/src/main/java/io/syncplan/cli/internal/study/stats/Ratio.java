package io.syncplan.cli.internal.study.stats;

import java.util.List;

/**
 * The geometric mean of a candidate's costs over a baseline's, on the same instances. A censored
 * cost enters with its bound, and makes the ratio a bound. Two censored costs say nothing.
 *
 * @param pairs how many entered the mean
 * @param chance of so large a difference if the two are alike, before any correction
 * @param leastChance the least that so many pairs could have given
 * @param candidateStopped on how many instances the candidate alone was stopped
 */
public record Ratio(
    Interval interval,
    int pairs,
    double chance,
    double leastChance,
    int candidateStopped,
    int baselineStopped) {

  /** The two costs on one instance. */
  public record Pair(Cost candidate, Cost baseline) {}

  public static Ratio of(List<Pair> all) {
    List<Pair> pairs =
        all.stream()
            .filter(pair -> !pair.candidate.censored() || !pair.baseline.censored())
            .toList();
    double[] logs =
        pairs.stream()
            .mapToDouble(pair -> Math.log(pair.candidate.value() / pair.baseline.value()))
            .filter(Double::isFinite)
            .toArray();
    return new Ratio(
        Bootstrap.mean(logs).exp(),
        logs.length,
        SignFlips.chance(logs),
        SignFlips.leastChance(logs),
        (int) pairs.stream().filter(pair -> pair.candidate.censored()).count(),
        (int) pairs.stream().filter(pair -> pair.baseline.censored()).count());
  }
}
