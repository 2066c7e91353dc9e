package io.syncplan.cli.internal.benchmark;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.spqr.PlanarityTest;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Measures one solver on one instance, in this process. */
public final class Probe {
  private static final int HEAP_SAMPLES = 25;

  private final SyncPlan library;
  private final Problem<?> problem;

  public Probe(SyncPlan library, Problem<?> problem) {
    this.library = library;
    this.problem = problem;
  }

  /** The fastest of some runs, each from scratch. */
  public Statistics warm(int runs) {
    return Stream.generate(() -> library.solve(problem).statistics())
        .limit(runs)
        .min(Comparator.comparingDouble(Statistics::solveMillis))
        .orElseThrow();
  }

  /** The fastest of some planarity tests of the reduced instance, without an embedding. */
  public double planarityMillis(int runs) {
    Graph graph = library.reduce(problem).graph();
    double best = Double.MAX_VALUE;
    for (int i = 0; i < runs; i++) {
      long start = System.nanoTime();
      PlanarityTest.leftRight().isPlanar(graph);
      best = Math.min(best, (System.nanoTime() - start) / 1e6);
    }
    return best;
  }

  /** The most heap that survives a full collection at any of some moments in one more run. */
  public long peakHeapMegabytes(double solveMillis) {
    CompletableFuture<?> run = CompletableFuture.supplyAsync(() -> library.solve(problem));
    long peak = 0;
    do {
      LockSupport.parkNanos((long) (solveMillis * 1e6 / HEAP_SAMPLES));
      System.gc();
      peak =
          Math.max(
              peak,
              ManagementFactory.getMemoryPoolMXBeans().stream()
                  .filter(
                      pool ->
                          pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null)
                  .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                  .sum());
    } while (!run.isDone());
    return peak >> 20;
  }
}
