package io.syncplan.cli.internal.benchmark;

import com.google.common.base.Splitter;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.OutputFile;
import io.syncplan.formats.Result;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.model.Problem;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import io.syncplan.plugins.Release;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.jspecify.annotations.Nullable;

/** Measures instances, and prints each row as soon as it is known. */
public final class Table {
  /** How to measure, as the flags of {@code syncplan benchmark} say. */
  public record Method(
      int runs,
      boolean warmOnly,
      @Nullable String against,
      double timeout,
      String variant,
      List<Path> plugins,
      @Nullable InputFormat format) {}

  private final Method method;
  private final Map<String, SyncPlan> libraries;
  private final Terminal terminal;
  private final DoubleArrayList speedUps = new DoubleArrayList();
  private boolean headed;

  /** Takes a library for each scheduler, by its name. */
  public Table(Method method, Map<String, SyncPlan> libraries, Terminal terminal) {
    this.method = method;
    this.libraries = libraries;
    this.terminal = terminal;
  }

  /** Prints a row for each scheduler. Other processes read {@code original}, or else a copy. */
  public void measure(String name, Problem<?> problem, Optional<String> original)
      throws IOException {
    Path copy = Files.createTempFile("syncplan", ".json");
    try {
      if (original.isEmpty() && (!method.warmOnly || method.against != null)) {
        OutputFile.write(
            copy,
            out ->
                JsonInstances.write(
                    InstanceFile.of(problem), libraries.values().iterator().next().kinds(), out));
      }
      String file = original.orElse(copy.toString());
      Optional<Subprocess> other = Optional.empty();
      if (method.against != null) {
        var command =
            new ArrayList<>(Splitter.on(' ').omitEmptyStrings().splitToList(method.against));
        command.add(file);
        other = Subprocess.run(command, method.timeout);
      }
      for (Map.Entry<String, SyncPlan> library : libraries.entrySet()) {
        var row = new LinkedHashMap<String, Object>();
        row.put("instance", Terminal.plain(name));
        row.put("scheduler", library.getKey());
        var probe = new Probe(library.getValue(), problem);
        double millis = addWarm(probe, row);
        if (!method.warmOnly) {
          addCold(file, original.isPresent() ? method.format : null, library.getKey(), row);
          row.put("peakHeapMB", probe.peakHeapMegabytes(millis));
        }
        if (method.against != null) {
          double otherMillis = other.map(Subprocess::reportedMillis).orElse(method.timeout * 1e3);
          speedUps.add(otherMillis / millis);
          row.put("otherMillis", (other.isEmpty() ? ">" : "") + "%.0f".formatted(otherMillis));
          row.put("speedUp", (other.isEmpty() ? ">" : "") + "%.1f".formatted(otherMillis / millis));
        }
        print(row);
      }
    } finally {
      Files.delete(copy);
    }
  }

  private double addWarm(Probe probe, Map<String, Object> row) {
    Statistics best = probe.warm(method.runs);
    double millis = best.solveMillis();
    row.put("reducedEdges", best.reducedEdges());
    row.put("warmMillis", "%.1f".formatted(millis));
    row.put("nanosPerEdge", Math.round(millis * 1e6 / Math.max(1, best.reducedEdges())));
    row.put("timesPlanarity", "%.1f".formatted(millis / probe.planarityMillis(method.runs)));
    for (Phase phase : Phase.values()) {
      double nanos = best.phases().getOrDefault(phase, Duration.ZERO).toNanos();
      row.put(Result.keyOf(phase) + "%", Math.round(nanos / 1e4 / millis));
    }
    row.put("decompositions", best.decompositions());
    row.put("decomposedEdges", best.decomposedEdges());
    row.put("baseCaseEdges", best.baseCaseEdges());
    return millis;
  }

  private void addCold(
      String file, @Nullable InputFormat format, String scheduler, Map<String, Object> row)
      throws IOException {
    List<String> command =
        Release.command(
            "solve", "--json", "--scheduler=" + scheduler, "--variant=" + method.variant);
    method.plugins.forEach(jar -> command.add("--plugin=" + jar));
    if (format != null) {
      command.add("--format=" + format);
    }
    command.addAll(List.of("--", file));
    Optional<Subprocess> cold = Subprocess.run(command, method.timeout);
    row.put(
        "coldMillis", cold.map(run -> "%.0f".formatted(run.reportedMillis())).orElse("timeout"));
    row.put("processMillis", cold.map(run -> "%.0f".formatted(run.millis())).orElse("timeout"));
  }

  private void print(Map<String, Object> row) throws IOException {
    if (!headed) {
      terminal.out().write(String.join("\t", row.keySet()) + "\n");
      headed = true;
    }
    terminal
        .out()
        .write(
            row.values().stream().map(String::valueOf).collect(Collectors.joining("\t", "", "\n")));
    terminal.out().flush();
  }

  /** Sums up the comparison with another solver, if there was one. */
  public void finish() throws IOException {
    if (speedUps.notEmpty()) {
      double mean = Math.exp(speedUps.primitiveStream().map(Math::log).average().orElse(0));
      terminal.print("# speed-up: geometric mean %.1f, least %.1f".formatted(mean, speedUps.min()));
    }
  }
}
