package io.syncplan.studies.internal.report;

import io.syncplan.plugins.Plugins;
import io.syncplan.plugins.Variants;
import io.syncplan.studies.internal.run.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a study compares: a scheduler under a variant and a set of rules.
 *
 * @param study which of two compared studies it ran in; otherwise empty
 * @param axes the scheduler, the variant and the rules, which are empty unless the study varies
 *     them
 * @param limitMillis when its runs were stopped
 */
record Configuration(String study, List<String> axes, double limitMillis) {
  /** Those of a study, in its order. */
  static List<Configuration> of(String name, Plan plan) {
    return IntStream.range(0, plan.round())
        .mapToObj(plan::task)
        .map(task -> List.of(Plugins.labelOf(task.scheduler()), task.variant(), task.rules()))
        .map(axes -> new Configuration(name, axes, 1e3 * plan.timeoutSeconds()))
        .toList();
  }

  /** These axes with another value for one. */
  List<String> with(int axis, String value) {
    var changed = new ArrayList<>(axes);
    changed.set(axis, value);
    return changed;
  }

  /** How a reader is told the value of an axis. */
  String shown(int axis) {
    return axis == 2 ? "rules " + axes.get(2) : axes.get(axis);
  }

  @Override
  public String toString() {
    return (study.isEmpty() ? "" : study + ": ")
        + shown(0)
        + (axes.get(1).equals(Variants.DEFAULT) ? "" : " / " + shown(1))
        + (axes.get(2).isEmpty() ? "" : " / " + shown(2));
  }
}
