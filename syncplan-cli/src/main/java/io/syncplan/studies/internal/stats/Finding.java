package io.syncplan.studies.internal.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What may be said of a candidate's cost against a baseline's. */
public enum Finding {
  LESS("less"),
  MORE("more"),
  NONE("no difference shown");

  private final String words;

  Finding(String words) {
    this.words = words;
  }

  /**
   * Judges ratios together, by Holm's method: the probability that any finding is false is at most
   * {@link Interval#ERROR_RATE}. Those with too few pairs to show anything do not burden the rest.
   */
  public static List<Finding> of(List<Ratio> ratios) {
    IntPredicate canShow = i -> ratios.get(i).leastPValue() <= Interval.ERROR_RATE;
    Comparator<Integer> byP = Comparator.comparingDouble(i -> ratios.get(i).pValue());
    List<Integer> tested =
        IntStream.range(0, ratios.size()).filter(canShow).boxed().sorted(byP).toList();
    var findings = new ArrayList<>(Collections.nCopies(ratios.size(), NONE));
    int left = tested.size();
    for (int i : tested) {
      if (ratios.get(i).pValue() * left-- > Interval.ERROR_RATE) {
        break;
      }
      findings.set(i, direction(ratios.get(i)));
    }
    return findings;
  }

  /** A stopped run might have cost any amount, so its side cannot be called the cheaper. */
  private static Finding direction(Ratio ratio) {
    if (ratio.interval().high() < 1 && ratio.candidateStopped() == 0) {
      return LESS;
    }
    return ratio.interval().low() > 1 && ratio.baselineStopped() == 0 ? MORE : NONE;
  }

  @Override
  public String toString() {
    return words;
  }
}
