package io.syncplan.studies.internal.report;

import static io.syncplan.studies.internal.report.Configuration.RULES;
import static io.syncplan.studies.internal.report.Configuration.SCHEDULER;
import static io.syncplan.studies.internal.report.Configuration.VARIANT;

import io.syncplan.formats.FormatException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two configurations that are compared. */
record Contrast(Configuration candidate, Configuration baseline) {
  /**
   * Each candidate with its baseline. Unless that is named, it is the candidate's former self in
   * another study. Within one, it is the candidate with the first scheduler; if it has that, with
   * the first rules; and if it has those too, with the first variant.
   */
  static List<Contrast> all(
      List<Configuration> baselines, List<Configuration> candidates, @Nullable String name) {
    Configuration first = baselines.get(0);
    Predicate<Contrast> usual =
        each -> baselines.equals(candidates) ? each.leadsTo(first) : each.differences().isEmpty();
    // Variants and rules come before schedulers.
    var sorted = new ArrayList<>(candidates);
    sorted.sort(
        Comparator.comparing(each -> !each.shown(SCHEDULER).equals(first.shown(SCHEDULER))));
    return baselines.stream()
        .flatMap(base -> sorted.stream().map(each -> new Contrast(each, base)))
        .filter(each -> !each.candidate.equals(each.baseline))
        .filter(name == null ? usual : named(baselines, name))
        .toList();
  }

  private boolean leadsTo(Configuration first) {
    List<Integer> axes = new Contrast(candidate, first).differences();
    return !axes.isEmpty()
        && baseline.isLike(candidate, axes.get(0), first.axes().get(axes.get(0)));
  }

  /** A value of one axis is the baseline along that axis, and SCHEDULER/VARIANT one for all. */
  private static Predicate<Contrast> named(List<Configuration> baselines, String name) {
    var values = new ArrayList<List<String>>();
    for (int axis : List.of(SCHEDULER, VARIANT, RULES)) {
      values.add(baselines.stream().map(each -> each.axes().get(axis)).distinct().toList());
      if (values.get(axis).contains(name)) {
        return each -> each.baseline.isLike(each.candidate, axis, name);
      }
    }
    for (Configuration one : baselines) {
      if (name.replace(" / ", "/").equals(one.shown(SCHEDULER) + "/" + one.shown(VARIANT))) {
        return each -> each.baseline.equals(one);
      }
    }
    throw new FormatException(
        "--baseline '%s' is none of the schedulers %s or the variants %s, nor SCHEDULER/VARIANT or a set of rules"
            .formatted(name, values.get(SCHEDULER), values.get(VARIANT)));
  }

  private List<Integer> differences() {
    return Stream.of(SCHEDULER, RULES, VARIANT)
        .filter(axis -> !candidate.shown(axis).equals(baseline.shown(axis)))
        .toList();
  }

  /** The candidate in short: only what sets it apart from the baseline. */
  String change() {
    boolean alone = differences().size() == 1 && candidate.study().equals(baseline.study());
    return alone ? candidate.shown(differences().get(0)) : candidate.toString();
  }
}
