package io.syncplan.studies.internal.report;

import io.syncplan.plugins.Variants;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a study compares: a scheduler under a variant and a set of rules.
 *
 * @param study which of two compared studies it ran in; otherwise empty
 * @param axes the scheduler, the variant, and the rules, which are empty unless they vary
 * @param limitMillis when its runs were stopped
 */
record Configuration(String study, List<String> axes, double limitMillis) {
  static final int SCHEDULER = 0;
  static final int VARIANT = 1;
  static final int RULES = 2;

  /** Whether this has the axes of another, but for one axis, on which it has some value. */
  boolean isLike(Configuration other, int axis, String value) {
    return IntStream.of(SCHEDULER, VARIANT, RULES)
        .allMatch(each -> axes.get(each).equals(each == axis ? value : other.axes.get(each)));
  }

  String shown(int axis) {
    return (axis == RULES ? "rules " : "") + axes.get(axis);
  }

  @Override
  public String toString() {
    return (study.isEmpty() ? "" : study + ": ")
        + shown(SCHEDULER)
        + (axes.get(VARIANT).equals(Variants.DEFAULT) ? "" : " / " + shown(VARIANT))
        + (axes.get(RULES).isEmpty() ? "" : " / " + shown(RULES));
  }
}
