package io.syncplan.studies.internal.report;

import io.syncplan.formats.FormatException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two configurations that are compared. */
record Contrast(Configuration candidate, Configuration baseline) {
  /**
   * Within one study, unless a baseline is named, the two sides differ on one axis. Schedulers are
   * compared with the first. That one is compared with itself under the first rules, and under
   * those with itself under the first variant.
   */
  static List<Contrast> within(List<Configuration> all) {
    List<String> first = all.get(0).axes();
    var variantsFirst = new ArrayList<>(all);
    variantsFirst.sort(Comparator.comparing(each -> !each.shown(0).equals(first.get(0))));
    return matching(
        variantsFirst,
        all,
        (each, base) ->
            Stream.of(0, 2, 1)
                .map(axis -> each.with(axis, first.get(axis)))
                .filter(axes -> !axes.equals(each.axes()))
                .limit(1)
                .anyMatch(base.axes()::equals));
  }

  /** Between two studies, each configuration is compared with its former self. */
  static List<Contrast> between(List<Configuration> before, List<Configuration> after) {
    return matching(after, before, (each, base) -> base.axes().equals(each.axes()));
  }

  /** A value of one axis is the baseline along that axis, and SCHEDULER/VARIANT along both. */
  static List<Contrast> named(
      List<Configuration> baselines, List<Configuration> candidates, String name) {
    var values = new ArrayList<List<String>>();
    for (int axis : List.of(0, 1, 2)) {
      values.add(baselines.stream().map(each -> each.axes().get(axis)).distinct().toList());
      if (values.get(axis).contains(name)) {
        return matching(
            candidates, baselines, (each, base) -> base.axes().equals(each.with(axis, name)));
      }
    }
    List<Configuration> both =
        baselines.stream()
            .filter(base -> name.replace(" / ", "/").equals(base.shown(0) + "/" + base.shown(1)))
            .limit(1)
            .toList();
    if (both.isEmpty()) {
      throw new FormatException(
          "--baseline '%s' is none of the schedulers %s or the variants %s, nor SCHEDULER/VARIANT or a set of rules"
              .formatted(name, values.get(0), values.get(1)));
    }
    return matching(candidates, both, (each, base) -> true);
  }

  private static List<Contrast> matching(
      List<Configuration> candidates,
      List<Configuration> baselines,
      BiPredicate<Configuration, Configuration> belong) {
    var contrasts = new ArrayList<Contrast>();
    for (Configuration base : baselines) {
      candidates.stream()
          .filter(each -> !each.equals(base) && belong.test(each, base))
          .forEach(each -> contrasts.add(new Contrast(each, base)));
    }
    return contrasts;
  }

  /** The candidate in short: only what sets it apart from the baseline. */
  String change() {
    int[] differing =
        IntStream.range(0, 3)
            .filter(axis -> !candidate.shown(axis).equals(baseline.shown(axis)))
            .toArray();
    return differing.length == 1 && candidate.study().equals(baseline.study())
        ? candidate.shown(differing[0])
        : candidate.toString();
  }
}
