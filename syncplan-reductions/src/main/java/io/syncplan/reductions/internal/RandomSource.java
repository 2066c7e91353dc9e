package io.syncplan.reductions.internal;

import io.syncplan.reductions.GeneratorSettings;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The randomness of a generator, and its settings with their defaults filled in. */
public final class RandomSource {
  private final GeneratorSettings settings;
  private final SplittableRandom random;

  public RandomSource(GeneratorSettings settings) {
    this.settings = settings;
    random = new SplittableRandom(settings.seed());
  }

  public GeneratorSettings settings() {
    return settings;
  }

  public int count(int otherwise) {
    return settings.count().orElse(otherwise);
  }

  public int size(int otherwise) {
    return settings.size().orElse(otherwise);
  }

  /** The number of edges that the density asks for on this many vertices. */
  public int edgesFor(int vertices) {
    return (int) Math.round(settings.density() * vertices);
  }

  /** Draws the number of changes to make to the planted solution. */
  public int perturbations() {
    return settings.perturb() ? below(4) : 0;
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Draws a step for {@link #turned(int[], int)}: 1 or -1. */
  public int direction() {
    return chance(0.5) ? -1 : 1;
  }

  /** Shuffles the array in place, and returns it. */
  public int[] shuffle(int[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      swap(values, i, below(i + 1));
    }
    return values;
  }

  public void shuffle(List<?> values) {
    for (int i = values.size() - 1; i > 0; i--) {
      Collections.swap(values, i, below(i + 1));
    }
  }

  public int[] permutation(int count) {
    return shuffle(IntStream.range(0, count).toArray());
  }

  /** The same cyclic order from a random start. */
  public int[] turned(int[] cycle) {
    return turned(cycle, 1);
  }

  /** The reverse cyclic order, from a random start. */
  public int[] reversed(int[] cycle) {
    return turned(cycle, -1);
  }

  /** The cyclic order from a random start, forwards for a step of 1 and backwards for -1. */
  public int[] turned(int[] cycle, int step) {
    int start = cycle.length == 0 ? 0 : below(cycle.length);
    int[] turned = new int[cycle.length];
    Arrays.setAll(turned, i -> cycle[Math.floorMod(start + step * i, cycle.length)]);
    return turned;
  }

  /** Exchanges two neighbours in a cyclic order. */
  public void disturb(int[] cycle) {
    if (cycle.length > 1) {
      int i = below(cycle.length);
      swap(cycle, i, (i + 1) % cycle.length);
    }
  }

  private static void swap(int[] values, int i, int j) {
    int value = values[i];
    values[i] = values[j];
    values[j] = value;
  }
}
