package io.syncplan.spqr;

import io.syncplan.model.Graph;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs a check on seeded graphs. {@code -Dsyncplan.fuzz=100} runs a hundred times as many. */
final class Seeds {
  private static final int FACTOR = Integer.getInteger("syncplan.fuzz", 1);

  private Seeds() {}

  static void check(int count, Function<Random, Graph> generator, Consumer<Graph> check) {
    for (long seed = 0; seed < (long) count * FACTOR; seed++) {
      // Neighbouring seeds would start with almost the same numbers.
      Graph graph = generator.apply(new Random(seed * 0x9E3779B97F4A7C15L));
      try {
        check.accept(graph);
      } catch (AssertionError | RuntimeException failure) {
        var ends = IntStream.range(0, graph.dartCount()).map(graph::vertexOf).boxed().toList();
        throw new AssertionError("seed " + seed + ": " + graph + " with ends " + ends, failure);
      }
    }
  }
}
