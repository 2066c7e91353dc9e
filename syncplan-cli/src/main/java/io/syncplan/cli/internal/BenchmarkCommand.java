package io.syncplan.cli.internal;

import io.syncplan.cli.internal.benchmark.Families;
import io.syncplan.cli.internal.benchmark.Probe;
import io.syncplan.cli.internal.benchmark.Shapes;
import io.syncplan.cli.internal.benchmark.Table;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.solving.GeneratorOptions;
import io.syncplan.cli.internal.study.Machine;
import io.syncplan.cli.internal.study.Specimen;
import io.syncplan.cli.internal.study.Specimens;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.model.Problem;
import io.syncplan.ops.Schedulers;
import io.syncplan.plugins.Plugins;
import io.syncplan.plugins.Variants;
import io.syncplan.reductions.SyncPlan;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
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
      names = "--families",
      split = ",",
      paramLabel = "SCALE",
      description = "The nine families of the manual, as 1 or 1,10.")
  private List<Integer> scales = new ArrayList<>();

  @Option(
      names = "--shapes",
      split = ",",
      paramLabel = "SIZE",
      description =
          "Hubs, chains, cables, long edges, nested clusters and tiny components of these sizes.")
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

  @Mixin private FormatOption input = new FormatOption();
  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    if (runs < 1
        || shapeSizes.stream().anyMatch(size -> size < 4)
        || scales.stream().anyMatch(scale -> scale < 1 || scale > 1000)) {
      throw Failure.usage(
          "--runs must be at least 1, each of --shapes at least 4, and --families 1 to 1000");
    }
    TimeLimit.validated(timeout);
    Plugins loaded = plugins.loaded();
    var libraries = new LinkedHashMap<String, SyncPlan>();
    for (String name :
        schedulers.isEmpty() ? List.of(Schedulers.BATCHED.name()) : loaded.rejoined(schedulers)) {
      libraries.put(name, loaded.builder(0, variant).scheduler(loaded.scheduler(name)).build());
    }
    Map<String, Supplier<Problem<?>>> instances = instances();
    terminal.print("# " + Machine.describe());
    // One untimed pass over everything, so that the compiler has seen all the code.
    for (Supplier<Problem<?>> instance : instances.values()) {
      Problem<?> problem = instance.get();
      libraries.values().forEach(library -> new Probe(library, problem).warm(Math.min(runs, 2)));
    }
    var table =
        new Table(
            new Table.Method(
                runs, warmOnly, against, timeout, variant, plugins.jars, input.named()),
            libraries,
            terminal);
    for (Map.Entry<String, Supplier<Problem<?>>> instance : instances.entrySet()) {
      String name = instance.getKey();
      boolean isFile = !files.isEmpty() && new File(name).isFile();
      table.measure(name, instance.getValue().get(), Optional.of(name).filter(file -> isFile));
    }
    table.finish();
    return Status.YES;
  }

  private Map<String, Supplier<Problem<?>>> instances() throws IOException {
    SyncPlan library = plugins.loaded().library();
    var specimens = new ArrayList<Specimen>();
    for (String file : files) {
      specimens.addAll(Specimens.at(file, Path.of(""), input.named(), skipped -> false));
    }
    generate.forEach(pattern -> specimens.addAll(Specimens.generated(pattern, library)));
    if (specimens.isEmpty() && shapeSizes.isEmpty() && scales.isEmpty()) {
      specimens.addAll(
          Specimens.generated(
              String.join(",", library.problemNames()) + ":vertices=5000,50000", library));
    }
    var instances = new LinkedHashMap<String, Supplier<Problem<?>>>();
    specimens.forEach(
        specimen ->
            instances.put(specimen.name(), () -> specimen.load(library, input.named()).problem()));
    for (int scale : scales) {
      Families.at(scale)
          .forEach(
              (name, pattern) ->
                  instances.put(
                      name + "-x" + scale,
                      () -> GeneratorOptions.parse(pattern).generate(library)));
    }
    Shapes.all()
        .forEach(
            (name, shape) ->
                shapeSizes.forEach(n -> instances.put(name + ":" + n, () -> shape.apply(n))));
    return instances;
  }
}
