package io.syncplan.cli.internal;

import com.google.common.base.Splitter;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.ops.Schedulers;
import io.syncplan.plugins.Variants;
import io.syncplan.studies.Benchmark;
import io.syncplan.studies.Study;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code syncplan benchmark}. */
@Command(
    name = "benchmark",
    description = {
      "Times the solver, and prints a table with tabs between its columns.",
      "Without instances, it generates each problem with 5,000 and with 50,000 vertices."
    },
    footer = "  syncplan benchmark --generate clustered:vertices=2000 --runs 3")
final class BenchmarkCommand extends Subcommand {
  @Mixin private StudyOptions options = new StudyOptions();

  @Option(
      names = "--families",
      split = ",",
      paramLabel = "SCALE",
      description = "The nine generated families of the manual, as 1 or 1,10.")
  private List<Integer> scales = new ArrayList<>();

  @Option(
      names = "--shapes",
      split = ",",
      paramLabel = "SIZE",
      description = "Every shape that generate knows, in these sizes.")
  private List<Integer> shapeSizes = new ArrayList<>();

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
              + " milliseconds on its last line, or else that of its whole process. Its verdict is a"
              + " line 'yes' or 'no', or else its status 0 or 1. A failure or another verdict is an"
              + " error.")
  private String against = "";

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "For each other process. Default: 200.")
  private double timeout = 200;

  @Override
  int run() throws IOException {
    if (runs < 1
        || shapeSizes.stream().anyMatch(size -> size < 4)
        || scales.stream().anyMatch(scale -> scale < 1 || scale > 1000)) {
      throw Failure.usage(
          "--runs must be at least 1, each of --shapes at least 4, and --families 1 to 1000");
    }
    Study study = options.study(plain -> plain.schedulers(Schedulers.BATCHED.name()), terminal);
    List<String> rival = Splitter.on(' ').omitEmptyStrings().splitToList(against);
    var benchmark = new Benchmark(study.variants(variant).repetitions(runs), rival, timeout);
    scales.forEach(benchmark::families);
    benchmark.shapes(shapeSizes);
    (warmOnly ? benchmark.warmOnly() : benchmark).run(terminal.out());
    return Status.YES;
  }
}
