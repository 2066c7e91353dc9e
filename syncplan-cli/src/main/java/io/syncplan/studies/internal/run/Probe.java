package io.syncplan.studies.internal.run;

import static io.syncplan.studies.internal.exhibit.DataTable.fixed;

import com.google.common.math.StatsAccumulator;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.OutputFile;
import io.syncplan.formats.Result;
import io.syncplan.formats.Verdict;
import io.syncplan.model.Graph;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import io.syncplan.plugins.Release;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.studies.internal.exhibit.DataTable;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Adds a benchmark's measurements to the last row of a table. {@link #warm} comes first. */
public final class Probe {
  private static final int HEAP_SAMPLES = 25;

  private final Runner runner;
  private final DataTable table;
  private final double timeout;
  private final Map<StudyInstance, Subprocess> rivalRuns = new HashMap<>();
  private final StatsAccumulator logSpeedUps = new StatsAccumulator();
  private Verdict verdict = Verdict.ERROR;
  private double millis;

  public Probe(Runner runner, DataTable table, double timeout) {
    this.runner = runner;

    this.table = table;
    this.timeout = timeout;
  }

  public void rehearse(Plan.Task task) {
    runner.measure(task, () -> {});
  }

  /** The fastest of some runs, and of as many planarity tests of the reduced instance. */
  public void warm(Plan.Task task) {
    var runs = new ArrayList<Statistics>();
    for (int i = 0; i < runner.plan.repetitions(); i++) {
      Result result = runner.measure(task, () -> {});
      verdict = result.verdict();
      runs.add(result.statistics().orElseThrow());
    }
    Graph graph = runner.library(task).reduce(runner.problem()).graph();
    double planarity = Double.MAX_VALUE;
    for (int i = 0; i < runs.size(); i++) {
      long start = System.nanoTime();
      PlanarityTest.leftRight().isPlanar(graph);
      planarity = Math.min(planarity, (System.nanoTime() - start) / 1e6);
    }
    Statistics best = Collections.min(runs, Comparator.comparingDouble(Statistics::solveMillis));
    millis = best.solveMillis();
    table.field("scheduler", task.scheduler()).field("reducedEdges", best.reducedEdges());
    table.field("warmMillis", fixed(millis, 1));
    table.field("nanosPerEdge", Math.round(millis * 1e6 / Math.max(1, best.reducedEdges())));
    table.field("timesPlanarity", fixed(millis / planarity, 1));
    for (Phase phase : Phase.values()) {
      double nanos = best.phases().getOrDefault(phase, Duration.ZERO).toNanos();
      table.field(Result.keyOf(phase) + "%", Math.round(nanos / 1e4 / millis));
    }
    table.field("decompositions", best.decompositions());
    table.field("decomposedEdges", best.decomposedEdges());
    table.field("baseCaseEdges", best.baseCaseEdges());
  }

  /** A run in a fresh process; and one here, for the most heap that survives a full collection. */
  public void cold(Plan.Task task, List<Path> jars) throws IOException {
    List<String> command = Release.command("solve", "--json", "--variant=" + task.variant());
    jars.forEach(jar -> command.add("--plugin=" + jar));
    if (runner.plan.format() != null && task.instance().isWholeFile()) {
      command.add("--format=" + runner.plan.format());
    }
    Collections.addAll(command, "--scheduler=" + task.scheduler(), "--");
    Subprocess cold = run(command, task.instance());
    table.field("coldMillis", cold.timedOut() ? "timeout" : fixed(cold.reportedMillis(), 0));
    table.field("processMillis", cold.timedOut() ? "timeout" : fixed(cold.millis(), 0));
    var run = CompletableFuture.supplyAsync(() -> runner.measure(task, () -> {}));
    long peak = 0;
    do {
      LockSupport.parkNanos((long) (millis * 1e6 / HEAP_SAMPLES));
      System.gc();
      long live = 0;
      for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
        boolean collected = pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null;
        live += collected ? pool.getCollectionUsage().getUsed() : 0;
      }
      peak = Math.max(peak, live);
    } while (!run.isDone());
    table.field("peakHeapMB", peak >> 20);
  }

  /** Another solver's time. It runs once on each instance, and has to agree on the verdict. */
  public void against(Plan.Task task, List<String> command) throws IOException {
    StudyInstance instance = task.instance();
    Subprocess other = rivalRuns.get(instance);
    other = other != null ? other : run(command, instance);
    String clash = instance + ": the verdict is " + verdict + ", but " + command.get(0);
    if (other.verdict() != null && other.verdict() != verdict && !other.timedOut()) {
      throw new FormatException(clash + " says " + other.verdict() + " or has failed");
    }
    if (rivalRuns.put(instance, other) == null
        && other.verdict() == null
        && verdict == Verdict.NO) {
      runner.listener.note("warning: " + clash + " states none");
    }
    String bound = other.timedOut() ? ">" : "";
    table.field("otherMillis", bound + fixed(other.reportedMillis(), 0));
    table.field("speedUp", bound + fixed(other.reportedMillis() / millis, 1));
    logSpeedUps.add(Math.log(other.reportedMillis() / millis));
  }

  public String speedUps() {
    String mean = fixed(Math.exp(logSpeedUps.mean()), 1);
    return "geometric mean " + mean + ", least " + fixed(Math.exp(logSpeedUps.min()), 1);
  }

  /** The command gets the instance's own file, or else a copy. */
  private Subprocess run(List<String> command, StudyInstance instance) throws IOException {
    if (instance.isWholeFile()) {
      return Subprocess.run(command, instance.name(), timeout);
    }
    Path copy = Files.createTempFile("syncplan", ".json");
    try {
      OutputFile.write(copy, runner::writeProblem);
      return Subprocess.run(command, copy.toString(), timeout);
    } finally {
      Files.delete(copy);
    }
  }
}
