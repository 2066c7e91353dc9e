package io.syncplan.studies.internal.run;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.OutputFile;
import io.syncplan.formats.Result;
import io.syncplan.formats.Verdict;
import io.syncplan.model.Graph;
import io.syncplan.ops.Statistics;
import io.syncplan.plugins.Release;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.studies.StudyListener;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** What a benchmark measures for one scheduler on one instance, the runner's present one. */
public final class Probe {
  private static final int HEAP_SAMPLES = 25;

  private final Runner runner;
  private final Plan plan;
  private final Plan.Task task;
  private final Verdict verdict;
  private final Statistics best;

  /** Makes the warm runs, each from scratch, and keeps the fastest. */
  public Probe(Runner runner, Plan plan, int run) {
    this.runner = runner;
    this.plan = plan;
    task = plan.task(run);
    Result fastest =
        Stream.generate(() -> runner.result(task))
            .limit(plan.repetitions())
            .min(Comparator.comparingDouble(each -> each.statistics().orElseThrow().solveMillis()))
            .orElseThrow();
    verdict = fastest.verdict();
    best = fastest.statistics().orElseThrow();
  }

  public Plan.Task task() {
    return task;
  }

  public Statistics best() {
    return best;
  }

  /** The fastest of some planarity tests of the reduced instance, without an embedding. */
  public double planarityMillis() {
    Graph graph = runner.library(task, new LongArrayList()).reduce(runner.problem()).graph();
    long least = Long.MAX_VALUE;
    for (int i = 0; i < plan.repetitions(); i++) {
      long start = System.nanoTime();
      PlanarityTest.leftRight().isPlanar(graph);
      least = Math.min(least, System.nanoTime() - start);
    }
    return least / 1e6;
  }

  /** The most heap that survives a full collection at any of some moments in one more run. */
  public long peakHeapMegabytes() {
    SyncPlan library = runner.library(task, new LongArrayList());
    CompletableFuture<?> run = CompletableFuture.supplyAsync(() -> library.solve(runner.problem()));
    long peak = 0;
    do {
      LockSupport.parkNanos((long) (best.solveMillis() * 1e6 / HEAP_SAMPLES));
      System.gc();
      long live =
          ManagementFactory.getMemoryPoolMXBeans().stream()
              .filter(
                  pool -> pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null)
              .mapToLong(pool -> pool.getCollectionUsage().getUsed())
              .sum();
      peak = Math.max(peak, live);
    } while (!run.isDone());
    return peak >> 20;
  }

  /** Solves the instance in a fresh process. */
  public Subprocess cold(List<Path> jars, double seconds) throws IOException {
    List<String> command =
        Release.command(
            "solve", "--json", "--scheduler=" + task.scheduler(), "--variant=" + task.variant());
    jars.forEach(jar -> command.add("--plugin=" + jar));
    if (plan.format() != null && task.instance().isWholeFile()) {
      command.add("--format=" + plan.format());
    }
    command.add("--");
    return onFile(command, seconds);
  }

  /** Has another solver solve the instance, and holds its verdict against ours. */
  public Subprocess rival(List<String> command, double seconds, StudyListener listener)
      throws IOException {
    Subprocess other = onFile(command, seconds);
    Verdict theirs = other.verdict().orElse(verdict);
    if (theirs != verdict && !other.timedOut()) {
      throw new FormatException(
          "%s: the verdict is %s, but %s says %s or has failed"
              .formatted(task.instance(), verdict, command.get(0), theirs));
    }
    if (other.verdict().isEmpty() && verdict == Verdict.NO) {
      listener.note(
          "warning: " + task.instance() + " is a no, and " + command.get(0) + " states no verdict");
    }
    return other;
  }

  /** The command gets the instance's own file, or else a copy. */
  private Subprocess onFile(List<String> command, double seconds) throws IOException {
    Path copy = Files.createTempFile("syncplan", ".json");
    try {
      var words = new ArrayList<>(command);
      if (task.instance().isWholeFile()) {
        words.add(task.instance().name());
      } else {
        OutputFile.write(copy, out -> runner.write(runner.problem(), out));
        words.add(copy.toString());
      }
      return Subprocess.run(words, seconds);
    } finally {
      Files.delete(copy);
    }
  }
}
