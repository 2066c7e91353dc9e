package io.syncplan.benchmarks;

import io.syncplan.pqtree.PcTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Restrictions to random arcs of 2 to 11 leaves in one hidden cyclic order. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseParallelGC", "-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-Xss256m"})
public class PcTreeBenchmark {
  @Param("100000")
  public int leaves;

  private final List<int[]> arcs = new ArrayList<>();
  private PcTree first = PcTree.unrestricted(0);
  private PcTree second = PcTree.unrestricted(0);

  /** Draws as many arcs as there are leaves, and builds two trees of a tenth of them each. */
  @Setup
  public void generate() {
    var random = new Random(1);
    var order = new ArrayList<>(IntStream.range(0, leaves).boxed().toList());
    Collections.shuffle(order, random);
    while (arcs.size() < leaves) {
      int start = random.nextInt(leaves);
      arcs.add(
          IntStream.range(start, start + 2 + random.nextInt(10))
              .map(i -> order.get(i % leaves))
              .toArray());
    }
    first = restrictedTo(arcs.subList(0, leaves / 10));
    second = restrictedTo(arcs.subList(leaves / 10, leaves / 5));
  }

  private PcTree restrictedTo(List<int[]> sets) {
    PcTree tree = PcTree.unrestricted(leaves);
    sets.forEach(tree::restrict);
    return tree;
  }

  /** All restrictions, on a new tree. */
  @Benchmark
  public PcTree restrict() {
    return restrictedTo(arcs);
  }

  /** One intersection, on a copy. */
  @Benchmark
  public boolean intersect() {
    return first.copy().intersect(second);
  }
}
