package io.syncplan.cli.internal;

import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.plugins.Plugins;
import io.syncplan.plugins.Variants;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.SyncPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that set up a solver. */
final class SolverOptions {
  @Option(
      names = "--scheduler",
      order = 90,
      paramLabel = "NAME",
      description =
          "The strategy, with any parameters as in look-ahead:depth=3. 'syncplan schedulers'"
              + " lists them. Default: batched.")
  private @Nullable String scheduler;

  @Option(
      names = "--seed",
      order = 90,
      paramLabel = "N",
      description = "Seeds all random choices. Default: 0.")
  private long seed;

  @Option(
      names = "--variant",
      order = 90,
      paramLabel = "NAME[+NAME]",
      description = "Variants of the algorithm: " + Variants.NAMES + ".")
  private String variant = Variants.DEFAULT;

  @Mixin private TimeoutOption timeout = new TimeoutOption();

  @Mixin private PluginOptions plugins = new PluginOptions();

  SyncPlan.Builder builder() {
    Plugins loaded = plugins.loaded();
    SyncPlan.Builder builder = loaded.builder(seed, variant);
    return scheduler == null ? builder : builder.scheduler(loaded.scheduler(scheduler));
  }

  /** What the builder gives. Without settings, that is the library which is wired anyway. */
  SyncPlan library() {
    boolean hasSettings = scheduler != null || seed != 0 || !variant.equals(Variants.DEFAULT);
    return hasSettings ? builder().build() : plugins.library();
  }

  long seed() {
    return seed;
  }

  ProblemKinds kinds() {
    return plugins.loaded().kinds();
  }

  /** Starts the clock for one instance. */
  TimeLimit startClock() {
    return timeout.startClock();
  }
}
