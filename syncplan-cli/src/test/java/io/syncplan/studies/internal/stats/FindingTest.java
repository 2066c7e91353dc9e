package io.syncplan.studies.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingTest {
  private final Random random = new Random(1);

  private static Ratio.Costs pair(double candidate, double baseline) {
    return new Ratio.Costs(new Cost(candidate, false), new Cost(baseline, false));
  }

  /** Mostly within a tenth, but one run in ten is hit by a pause. */
  private double noise() {
    return Math.exp(0.1 * random.nextGaussian())
        * (random.nextInt(10) == 0 ? 1 + 5 * random.nextDouble() : 1);
  }

  private Ratio noisy(int instances, double factor) {
    return Ratio.of(
        Stream.generate(() -> pair(factor * noise(), noise())).limit(instances).toList());
  }

  private static Finding alone(List<Ratio.Costs> pairs) {
    return Finding.of(List.of(Ratio.of(pairs))).get(0);
  }

  /** Of 400 reports 20 may be wrong; the bound adds two standard deviations. */
  @ParameterizedTest
  @CsvSource({"3, 1", "6, 1", "10, 4", "17, 1", "30, 4"})
  void equalSidesDifferInNoMoreReportsThanTheErrorRate(int instances, int comparisons) {
    long wrong =
        Stream.generate(
                () -> Stream.generate(() -> noisy(instances, 1)).limit(comparisons).toList())
            .limit(400)
            .filter(report -> Finding.of(report).stream().anyMatch(each -> each != Finding.NONE))
            .count();

    assertThat(wrong).isLessThanOrEqualTo(28);
  }

  @Test
  void aRealDifferenceIsFoundAmongEqualOnes() {
    assertThat(Finding.of(List.of(noisy(40, 1), noisy(40, 2), noisy(40, 0.5), noisy(5, 100))))
        .containsExactly(Finding.NONE, Finding.MORE, Finding.LESS, Finding.NONE);
  }

  @Test
  void anIntervalCoversTheTruth() {
    long covering =
        Stream.generate(() -> noisy(12, 2).interval())
            .limit(400)
            .filter(each -> each.low() <= 2 && 2 <= each.high())
            .count();

    assertThat(covering).isBetween(360L, 396L);
  }

  @Test
  void thePValueIsThatOfTryingEverySign() {
    for (int n : new int[] {1, 5, 12, 18}) {
      double[] differences = random.doubles(n, -0.6, 1).toArray();
      double[] sums =
          IntStream.range(0, 1 << n)
              .mapToDouble(
                  signs ->
                      IntStream.range(0, n)
                          .mapToDouble(
                              i -> (signs >> i & 1) == 0 ? differences[i] : -differences[i])
                          .sum())
              .map(Math::abs)
              .toArray();
      double share = Arrays.stream(sums).filter(sum -> sum >= sums[0]).count() / Math.pow(2, n);

      assertThat(SignFlips.pValue(differences)).isCloseTo(share, within(n > 16 ? 0.01 : 0));
    }
  }

  @Test
  void aTimeoutIsABoundAndItsSideIsNeverTheCheaper() {
    var stopped = new Cost(8, true);
    var pairs = new ArrayList<>(Collections.nCopies(20, pair(1, 2)));
    pairs.add(new Ratio.Costs(stopped, stopped));
    pairs.add(new Ratio.Costs(new Cost(4, false), stopped));

    assertThat(Ratio.of(pairs).pairs()).isEqualTo(21);
    assertThat(Ratio.of(pairs).interval().estimate()).isCloseTo(0.5, within(1e-9));
    assertThat(alone(pairs)).isEqualTo(Finding.LESS);

    pairs.add(new Ratio.Costs(stopped, new Cost(7, false)));
    assertThat(alone(pairs)).isEqualTo(Finding.NONE);
  }

  @Test
  void aMedianIsCensoredOnlyIfHalfItsRunsAre() {
    var stopped = new Cost(2, true);

    assertThat(Cost.median(List.of(new Cost(3, false), stopped, new Cost(5, false))))
        .isEqualTo(new Cost(5, false));
    assertThat(Cost.median(List.of(new Cost(1, false), stopped))).isEqualTo(new Cost(1.5, true));
  }

  @Test
  void aFitCoversTheExponentAndNeedsARangeOfSizes() {
    Supplier<List<Datum>> samples =
        () ->
            IntStream.range(0, 15)
                .mapToObj(i -> 100 << i % 5)
                .map(x -> new Datum(x, 3 * Math.pow(x, 1.5) * noise()))
                .toList();
    long covering =
        Stream.generate(() -> PowerLaw.fit(samples.get()).orElseThrow().exponent())
            .limit(1000)
            .filter(each -> each.low() <= 1.5 && 1.5 <= each.high())
            .count();

    assertThat(covering).isBetween(930L, 995L);
    assertThat(PowerLaw.fit(List.of(new Datum(10, 1), new Datum(19, 9)))).isEmpty();
  }
}
