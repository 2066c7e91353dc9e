package io.syncplan.cli.internal;

import com.google.common.base.Splitter;
import io.syncplan.cli.internal.benchmark.Probe;
import io.syncplan.cli.internal.benchmark.Shapes;
import io.syncplan.cli.internal.benchmark.Subprocess;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.OutputFile;
import io.syncplan.cli.internal.io.Release;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.solving.Plugins;
import io.syncplan.cli.internal.solving.Result;
import io.syncplan.cli.internal.solving.TimeLimit;
import io.syncplan.cli.internal.solving.Variants;
import io.syncplan.cli.internal.study.Machine;
import io.syncplan.cli.internal.study.Specimen;
import io.syncplan.formats.Format;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceFiles;
import io.syncplan.model.Problem;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Statistics;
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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code syncplan benchmark}. */
@Command(
    name = "benchmark",
    description = {
      "Times the solver, and prints a table with tabs between its columns.",
      "Without instances, it generates each problem with 5,000 and with 50,000 vertices."
    },
    footer = "  syncplan benchmark --generate clustered:vertices=2000 --runs 3")
final class BenchmarkCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "Instance files, or folders of them.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--generate",
      paramLabel = "PATTERN",
      description = "As for experiment. Repeatable.")
  private List<String> generate = new ArrayList<>();

  @Option(
      names = "--shapes",
      split = ",",
      paramLabel = "SIZE",
      description = "Hubs, chains, nested clusters and tiny components of these sizes.")
  private List<Integer> shapeSizes = new ArrayList<>();

  @Option(
      names = "--schedulers",
      split = ",",
      paramLabel = "NAME",
      description = "Default: batched.")
  private List<String> schedulers = new ArrayList<>();

  @Option(names = "--variant", paramLabel = "NAME[+NAME]", description = "As for solve.")
  private String variant = Variants.DEFAULT;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Warm runs; the fastest counts. Default: 7.")
  private int runs = 7;

  @Option(names = "--warm-only", description = "Leaves out the cold run and the peak heap.")
  private boolean warmOnly;

  @Option(
      names = "--against",
      paramLabel = "COMMAND",
      description =
          "Another solver, split at spaces, which is given each file. Its time is the number of"
              + " milliseconds on its last line, or else that of its whole process.")
  private @Nullable String against;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "For each other process. Default: 200.")
  private double timeout = 200;

  @Mixin private PluginOptions plugins = new PluginOptions();

  private final DoubleArrayList speedUps = new DoubleArrayList();
  private boolean headed;

  @Override
  int run(Terminal terminal) throws IOException {
    if (runs < 1 || shapeSizes.stream().anyMatch(size -> size < 4)) {
      throw Failure.usage("--runs must be at least 1, and each of --shapes at least 4");
    }
    TimeLimit.validated(timeout);
    var loaded = new Plugins(plugins.jars);
    var libraries = new LinkedHashMap<String, SyncPlan>();
    for (String name : schedulers.isEmpty() ? List.of(Schedulers.BATCHED.name()) : schedulers) {
      libraries.put(name, loaded.builder(0, variant).scheduler(loaded.scheduler(name)).build());
    }
    Map<String, Supplier<Problem<?>>> instances = instances();
    terminal.print("# " + Machine.describe());
    // One untimed pass over everything, so that the compiler has seen all the code.
    for (Supplier<Problem<?>> instance : instances.values()) {
      Problem<?> problem = instance.get();
      libraries.values().forEach(library -> new Probe(library, problem).warm(Math.min(runs, 2)));
    }
    for (Map.Entry<String, Supplier<Problem<?>>> instance : instances.entrySet()) {
      measure(instance.getKey(), instance.getValue().get(), libraries, terminal);
    }
    if (speedUps.notEmpty()) {
      double mean = Math.exp(speedUps.primitiveStream().map(Math::log).average().orElse(0));
      terminal.print("# speed-up: geometric mean %.1f, least %.1f".formatted(mean, speedUps.min()));
    }
    return Status.YES;
  }

  private Map<String, Supplier<Problem<?>>> instances() throws IOException {
    SyncPlan library = SyncPlan.create();
    var specimens = new ArrayList<Specimen>();
    for (String file : files) {
      specimens.addAll(Specimen.at(file, Path.of(""), skipped -> false));
    }
    generate.forEach(pattern -> specimens.addAll(Specimen.generated(pattern)));
    if (specimens.isEmpty() && shapeSizes.isEmpty()) {
      specimens.addAll(
          Specimen.generated(String.join(",", library.problemNames()) + ":vertices=5000,50000"));
    }
    var instances = new LinkedHashMap<String, Supplier<Problem<?>>>();
    specimens.forEach(specimen -> instances.put(specimen.name(), () -> specimen.load(library)));
    Shapes.all()
        .forEach(
            (name, shape) ->
                shapeSizes.forEach(n -> instances.put(name + ":" + n, () -> shape.apply(n))));
    return instances;
  }

  private void measure(
      String name, Problem<?> problem, Map<String, SyncPlan> libraries, Terminal terminal)
      throws IOException {
    Path copy = Files.createTempFile("syncplan", ".json");
    try {
      if (!warmOnly || against != null) {
        OutputFile.write(
            copy, out -> InstanceFiles.write(InstanceFile.of(problem), Format.JSON, out));
      }
      String file = files.isEmpty() || !Files.isRegularFile(Path.of(name)) ? copy.toString() : name;
      Optional<Subprocess> other = Optional.empty();
      if (against != null) {
        var command = new ArrayList<>(Splitter.on(' ').omitEmptyStrings().splitToList(against));
        command.add(file);
        other = Subprocess.run(command, timeout);
      }
      for (Map.Entry<String, SyncPlan> library : libraries.entrySet()) {
        var row = new LinkedHashMap<String, Object>();
        row.put("instance", Terminal.plain(name));
        row.put("scheduler", library.getKey());
        var probe = new Probe(library.getValue(), problem);
        double millis = addWarm(probe, row);
        if (!warmOnly) {
          addCold(file, library.getKey(), row);
          row.put("peakHeapMB", probe.peakHeapMegabytes(millis));
        }
        if (against != null) {
          double otherMillis = other.map(Subprocess::reportedMillis).orElse(timeout * 1e3);
          speedUps.add(otherMillis / millis);
          row.put("otherMillis", (other.isEmpty() ? ">" : "") + "%.0f".formatted(otherMillis));
          row.put("speedUp", (other.isEmpty() ? ">" : "") + "%.1f".formatted(otherMillis / millis));
        }
        print(row, terminal);
      }
    } finally {
      Files.delete(copy);
    }
  }

  private double addWarm(Probe probe, Map<String, Object> row) {
    Statistics best = probe.warm(runs);
    double millis = best.solveMillis();
    row.put("reducedEdges", best.reducedEdges());
    row.put("warmMillis", "%.1f".formatted(millis));
    row.put("nanosPerEdge", Math.round(millis * 1e6 / Math.max(1, best.reducedEdges())));
    row.put("timesPlanarity", "%.1f".formatted(millis / probe.planarityMillis(runs)));
    for (Phase phase : Phase.values()) {
      double nanos = best.phases().getOrDefault(phase, Duration.ZERO).toNanos();
      row.put(Result.keyOf(phase) + "%", Math.round(nanos / 1e4 / millis));
    }
    row.put("decompositions", best.decompositions());
    row.put("decomposedEdges", best.decomposedEdges());
    return millis;
  }

  private void addCold(String file, String scheduler, Map<String, Object> row) throws IOException {
    List<String> command =
        Release.command("solve", "--json", "--scheduler=" + scheduler, "--variant=" + variant);
    plugins.jars.forEach(jar -> command.add("--plugin=" + jar));
    command.addAll(List.of("--", file));
    Optional<Subprocess> cold = Subprocess.run(command, timeout);
    row.put(
        "coldMillis", cold.map(run -> "%.0f".formatted(run.reportedMillis())).orElse("timeout"));
    row.put("processMillis", cold.map(run -> "%.0f".formatted(run.millis())).orElse("timeout"));
  }

  private void print(Map<String, Object> row, Terminal terminal) throws IOException {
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
}
