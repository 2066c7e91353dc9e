package io.syncplan.cli.internal.study.analysis;

import io.syncplan.cli.internal.study.Study;
import io.syncplan.plugins.Plugins;
import io.syncplan.plugins.Variants;
import java.util.List;

/**
 * A scheduler under a variant.
 *
 * @param study which of two compared studies it ran in; otherwise empty
 * @param limitMillis when its runs were stopped
 */
public record Configuration(String study, String scheduler, String variant, double limitMillis) {

  /** Those of a study, in its order. */
  public static List<Configuration> of(String name, Study study) {
    double limit = 1e3 * study.timeoutSeconds();
    return study.variants().stream()
        .flatMap(
            variant ->
                study.schedulers().stream()
                    .map(spec -> new Configuration(name, Plugins.labelOf(spec), variant, limit)))
        .toList();
  }

  boolean is(String otherScheduler, String otherVariant) {
    return scheduler.equals(otherScheduler) && variant.equals(otherVariant);
  }

  @Override
  public String toString() {
    return (study.isEmpty() ? "" : study + ": ")
        + scheduler
        + (variant.equals(Variants.DEFAULT) ? "" : " / " + variant);
  }
}
