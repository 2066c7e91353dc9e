package io.syncplan.drawing.internal.layout;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns grid steps into pixels, making each column (or row) as wide as what stands in it. */
final class Axis {
  private static final double LEAST_GAP = 18;

  private final double[] reach;

  /** What is added to the gap before each step. */
  private final double[] extra;

  private double[] positions = new double[0];

  Axis(int[] steps) {
    reach = new double[Arrays.stream(steps).max().orElse(0) + 1];
    extra = new double[reach.length];
  }

  /** Keeps this much room free on both sides of a step. */
  void reserve(int step, double room) {
    reach[step] = Math.max(reach[step], room);
  }

  double distance(int from, int to) {
    return IntStream.rangeClosed(from + 1, to).mapToDouble(this::gapBefore).sum();
  }

  /** Moves two steps at least this far apart. */
  void stretch(int from, int to, double distance) {
    double lacking = Math.max(0, distance - distance(from, to));
    for (int step = from + 1; step <= to; step++) {
      extra[step] += lacking / (to - from);
    }
  }

  private double gapBefore(int step) {
    return reach[step - 1] + LEAST_GAP + extra[step] + reach[step];
  }

  /** Fixes the positions, and returns the whole length. */
  double settle() {
    positions = new double[reach.length];
    positions[0] = reach[0];
    for (int step = 1; step < reach.length; step++) {
      positions[step] = positions[step - 1] + gapBefore(step);
    }
    return positions[reach.length - 1] + reach[reach.length - 1];
  }

  double at(int step) {
    return positions[step];
  }
}
