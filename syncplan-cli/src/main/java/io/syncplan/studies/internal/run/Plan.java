package io.syncplan.studies.internal.run;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Ints;
import io.syncplan.formats.FormatException;
import io.syncplan.plugins.Plugins;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a study runs: every combination of these lists, numbered from 0.
 *
 * @param format of all files; null if their content decides
 * @param ruleSets just the empty text, unless the study varies the rules
 * @param orderSeed shuffles the {@link #order}; null in a study that the first release began
 */
public record Plan(
    List<StudyInstance> instances,
    @Nullable String format,
    List<String> schedulers,
    List<String> variants,
    List<String> ruleSets,
    List<Long> seeds,
    int repetitions,
    double warmupSeconds,
    double timeoutSeconds,
    @Nullable Long orderSeed) {
  /** As good as none. */
  public static final double LONGEST_TIMEOUT = 1e9 - 1;

  private static final int MOST_RUNS = 10_000_000;

  /** One run, whose scheduler is named as the user gave it. */
  public record Task(
      int number,
      StudyInstance instance,
      String scheduler,
      String variant,
      String rules,
      long seed,
      int repetition) {
    /** This run on the file at a place, which a manifest does not record. */
    Task at(String path) {
      var placed = new StudyInstance(instance.name(), path, instance.line());
      return new Task(number, placed, scheduler, variant, rules, seed, repetition);
    }

    @Override
    public String toString() {
      String under = variant + (rules.isEmpty() ? "" : ", rules " + rules);
      return "%s with %s, %s, seed %s, repetition %s"
          .formatted(instance, Plugins.labelOf(scheduler), under, seed, repetition);
    }
  }

  public Plan {
    instances = instances.stream().distinct().toList();
    schedulers = schedulers.stream().distinct().toList();
    variants = variants.stream().distinct().toList();
    ruleSets = ruleSets.stream().distinct().toList();
    seeds = seeds.stream().distinct().toList();
    validTimeout(timeoutSeconds);
    if (schedulers.stream().map(Plugins::labelOf).distinct().count() < schedulers.size()) {
      throw new FormatException("two of the schedulers " + schedulers + " have the same name");
    }
    if (instances.isEmpty()) {
      throw new FormatException("a study needs instances: files, folders or --generate");
    }
    double round = 1.0 * schedulers.size() * variants.size() * ruleSets.size();
    double runs = round * instances.size() * seeds.size() * repetitions;
    if (runs < 1 || runs > MOST_RUNS || !(warmupSeconds >= 0 && warmupSeconds <= 3600)) {
      throw new FormatException(
          "a study needs 1 to " + MOST_RUNS + " runs, and a warm-up of 0 to 3600 seconds");
    }
  }

  public static double validTimeout(double seconds) {
    if (!(seconds > 0 && seconds <= LONGEST_TIMEOUT)) {
      throw new FormatException("a timeout must be a positive number of seconds");
    }
    return seconds;
  }

  boolean variesRules() {
    return !ruleSets.equals(List.of(""));
  }

  /** How many configurations there are. A round runs each of them once. */
  public int round() {
    return schedulers.size() * variants.size() * ruleSets.size();
  }

  public int runsOfInstance() {
    return seeds.size() * repetitions * round();
  }

  public int runCount() {
    return instances.size() * runsOfInstance();
  }

  public Task task(int number) {
    int rounds = number / round();
    return new Task(
        number,
        instances.get(number / runsOfInstance()),
        schedulers.get(number % schedulers.size()),
        variants.get(number % round() / schedulers.size() / ruleSets.size()),
        ruleSets.get(number / schedulers.size() % ruleSets.size()),
        seeds.get(rounds / repetitions % seeds.size()),
        rounds % repetitions + 1);
  }

  /** From 1. The runs on one instance with one seed are compared, so they share a shard. */
  int shardOf(int run, int shardCount) {
    return run / round() / repetitions % shardCount + 1;
  }

  /**
   * The numbers of the runs in the order of execution. The instances are shuffled, and so is each
   * round. A round stays together, so that any drift of the machine hits its runs alike.
   */
  int[] order() {
    if (orderSeed == null) {
      return IntStream.range(0, runCount()).toArray();
    }
    // Random gives the same on every JVM, but neighbouring seeds would begin alike.
    var random = new Random(Hashing.sha256().hashLong(orderSeed).asLong());
    IntStream.Builder order = IntStream.builder();
    for (int instance : shuffled(instances.size(), random)) {
      for (int first = 0; first < runsOfInstance(); first += round()) {
        for (int run : shuffled(round(), random)) {
          order.add(instance * runsOfInstance() + first + run);
        }
      }
    }
    return order.build().toArray();
  }

  private static int[] shuffled(int count, Random random) {
    int[] numbers = IntStream.range(0, count).toArray();
    Collections.shuffle(Ints.asList(numbers), random);
    return numbers;
  }
}
