package io.syncplan.cli.internal.study;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.plugins.Plugins;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an experiment runs: every combination of these lists, numbered from 0.
 *
 * @param format of all files; null if their content decides
 * @param orderSeed shuffles the {@link Order}; null in a study that the first release began
 */
public record Study(
    List<Specimen> instances,
    @Nullable InputFormat format,
    List<String> schedulers,
    List<String> variants,
    List<Long> seeds,
    int repetitions,
    double warmupSeconds,
    double timeoutSeconds,
    List<Path> plugins,
    @Nullable Long orderSeed) {

  private static final int MOST_RUNS = 10_000_000;

  /** One run, whose scheduler is named as the user gave it. */
  public record Run(
      int number, Specimen instance, String scheduler, String variant, long seed, int repetition) {
    @Override
    public String toString() {
      return "%s with %s, %s, seed %d, repetition %d"
          .formatted(instance, Plugins.labelOf(scheduler), variant, seed, repetition);
    }
  }

  public Study {
    instances = List.copyOf(new LinkedHashSet<>(instances));
    schedulers = List.copyOf(new LinkedHashSet<>(schedulers));
    variants = List.copyOf(new LinkedHashSet<>(variants));
    seeds = List.copyOf(new LinkedHashSet<>(seeds));
    TimeLimit.validated(timeoutSeconds);
    if (schedulers.stream().map(Plugins::labelOf).distinct().count() < schedulers.size()) {
      throw Failure.usage("two of the schedulers " + schedulers + " have the same name");
    }
    double runs =
        1.0 * instances.size() * schedulers.size() * variants.size() * seeds.size() * repetitions;
    if (instances.isEmpty()) {
      throw Failure.usage("a study needs instances: files, folders or --generate");
    }
    if (runs < 1 || runs > MOST_RUNS || !(warmupSeconds >= 0 && warmupSeconds <= 3600)) {
      throw Failure.usage(
          "a study needs 1 to " + MOST_RUNS + " runs, and a warm-up of 0 to 3600 seconds");
    }
  }

  public int runCount() {
    return instances.size() * seeds.size() * runsInGroup();
  }

  /** The runs on one instance with one seed are compared, so they share a shard. */
  private int runsInGroup() {
    return repetitions * variants.size() * schedulers.size();
  }

  public Run run(int number) {
    int group = number / runsInGroup();
    int rest = number % runsInGroup() / schedulers.size();
    return new Run(
        number,
        instances.get(group / seeds.size()),
        schedulers.get(number % schedulers.size()),
        variants.get(rest % variants.size()),
        seeds.get(group % seeds.size()),
        rest / variants.size() + 1);
  }

  /** The shard, from 1, that a run belongs to. */
  public int shardOf(int run, int shardCount) {
    return run / runsInGroup() % shardCount + 1;
  }
}
