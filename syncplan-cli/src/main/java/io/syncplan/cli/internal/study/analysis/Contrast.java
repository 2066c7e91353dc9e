package io.syncplan.cli.internal.study.analysis;

import io.syncplan.cli.internal.io.Failure;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two configurations that are compared. */
public record Contrast(Configuration candidate, Configuration baseline) {

  /**
   * Within one study. Unless a baseline is named, each scheduler is compared with the first under
   * the same variant, and the first with itself under the first variant.
   */
  public static List<Contrast> within(List<Configuration> all, @Nullable String baseline) {
    if (baseline != null) {
      return named(all, all, baseline);
    }
    Configuration first = all.get(0);
    Stream<Contrast> variants =
        all.stream()
            .skip(1)
            .filter(each -> each.scheduler().equals(first.scheduler()))
            .map(each -> new Contrast(each, first));
    return Stream.concat(variants, named(all, all, first.scheduler()).stream()).toList();
  }

  /** Between two studies. Unless a baseline is named, each is compared with its former self. */
  public static List<Contrast> between(
      List<Configuration> before, List<Configuration> after, @Nullable String baseline) {
    return baseline != null
        ? named(after, before, baseline)
        : matching(after, before, (each, base) -> base.is(each.scheduler(), each.variant()));
  }

  /** The candidate in short: only what sets it apart from the baseline. */
  public String change() {
    boolean sameScheduler = candidate.scheduler().equals(baseline.scheduler());
    boolean sameVariant = candidate.variant().equals(baseline.variant());
    if (sameScheduler == sameVariant || !candidate.study().equals(baseline.study())) {
      return candidate.toString();
    }
    return sameVariant ? candidate.scheduler() : candidate.variant();
  }

  /** A scheduler is the baseline under each variant, a variant for each scheduler, both for all. */
  private static List<Contrast> named(
      List<Configuration> candidates, List<Configuration> baselines, String name) {
    List<String> schedulers = baselines.stream().map(Configuration::scheduler).distinct().toList();
    List<String> variants = baselines.stream().map(Configuration::variant).distinct().toList();
    if (schedulers.contains(name)) {
      return matching(candidates, baselines, (each, base) -> base.is(name, each.variant()));
    }
    if (variants.contains(name)) {
      return matching(candidates, baselines, (each, base) -> base.is(each.scheduler(), name));
    }
    String both = name.replace(" / ", "/");
    for (Configuration one : baselines) {
      if (both.equals(one.scheduler() + "/" + one.variant())) {
        return matching(candidates, List.of(one), (each, base) -> true);
      }
    }
    throw Failure.usage(
        "--baseline '%s' is none of the schedulers %s or the variants %s, nor SCHEDULER/VARIANT"
            .formatted(name, schedulers, variants));
  }

  private static List<Contrast> matching(
      List<Configuration> candidates,
      List<Configuration> baselines,
      BiPredicate<Configuration, Configuration> belong) {
    return baselines.stream()
        .flatMap(
            base ->
                candidates.stream()
                    .filter(each -> !each.equals(base) && belong.test(each, base))
                    .map(each -> new Contrast(each, base)))
        .toList();
  }
}
