package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.InstanceFolders;
import io.syncplan.cli.internal.io.OutputFile;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.solving.Ahead;
import io.syncplan.cli.internal.solving.Batch;
import io.syncplan.cli.internal.solving.Extras;
import io.syncplan.cli.internal.solving.InOrder;
import io.syncplan.cli.internal.solving.Replay;
import io.syncplan.cli.internal.solving.Result;
import io.syncplan.cli.internal.solving.ResultPrinter;
import io.syncplan.cli.internal.solving.Solved;
import io.syncplan.cli.internal.solving.StepsPage;
import io.syncplan.cli.internal.solving.Trace;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code syncplan solve}. */
@Command(
    name = "solve",
    description = "Finds an embedding for each instance, or shows that there is none.",
    footer = "  syncplan solve --json examples/clustered.json")
final class SolveCommand extends Subcommand {
  private static final int MOST_JOBS = 1024;

  private enum Verdict {
    YES,
    NO
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The instances, in any format, or folders of them; - is standard input.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--json", description = "Prints one line of JSON for each instance.")
  private boolean json;

  @Option(
      names = "--only",
      paramLabel = "yes|no",
      description = "Prints only the input lines, or else the file names, with this verdict.")
  private @Nullable Verdict only;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Instances at the same time; results keep their order. Default: 1.")
  private int jobs = 1;

  @Mixin private FormatOption input = new FormatOption();
  @Mixin private SolverOptions options = new SolverOptions();

  @Option(
      names = "--augment",
      description = "For a clustered yes, adds the edges that make every cluster connected.")
  private boolean augment;

  @Option(names = "--faces", description = "For a yes with rotations, lists its faces.")
  private boolean faces;

  @Option(names = "--prove", description = "For a no, adds a proof that 'verify' can check.")
  private boolean prove;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Writes each operation as a line of JSON.")
  private @Nullable Path trace;

  @Option(names = "--replay", paramLabel = "FILE", description = "Takes a trace as the scheduler.")
  private @Nullable String replay;

  @Option(
      names = "--steps",
      paramLabel = "FILE.html",
      description = "Writes a page that steps through the run of one small instance.")
  private @Nullable Path steps;

  private final StepsPage stepsPage = new StepsPage();
  private int status;

  /**
   * The command for "solve", files and perhaps "--json"; else null. Starting the parser of flags
   * takes as long as all else on a small file.
   */
  static @Nullable SolveCommand ofPlain(String... args) {
    var command = new SolveCommand();
    for (int i = 1; i < args.length; i++) {
      if (args[i].equals("--json") && !command.json) {
        command.json = true;
      } else if (args[i].equals("-") || !args[i].startsWith("-")) {
        command.files.add(args[i]);
      } else {
        return null;
      }
    }
    return command.files.isEmpty() || !args[0].equals("solve") ? null : command;
  }

  @Override
  int run(Terminal terminal) throws IOException {
    if (jobs < 1
        || jobs > MOST_JOBS
        || (jobs > 1 && (trace != null || replay != null || steps != null))) {
      throw Failure.usage(
          "--jobs must be from 1 to " + MOST_JOBS + ", and 1 with --trace, --replay or --steps");
    }
    if (only != null && json) {
      throw Failure.usage("--only prints the input's own lines, so it does not go with --json");
    }
    requireNoInput(trace);
    requireNoInput(steps);
    SyncPlan.Builder builder = options.builder();
    if (replay != null) {
      var recorded = new Replay(terminal.source(replay), terminal);
      builder.scheduler(recorded).listener(recorded);
    }
    if (steps != null) {
      if (files.size() > 1) {
        throw Failure.usage("--steps takes one instance");
      }
      builder.listener(stepsPage);
    }
    if (trace == null) {
      solveAll(builder, terminal);
    } else {
      OutputFile.write(
          trace,
          out -> {
            var written = new Trace(out);
            solveAll(builder.listener(written), terminal);
            if (!written.hasRun()) {
              throw new Failure(status, "nothing was run, so no trace was written");
            }
          });
    }
    return status;
  }

  /** An output may replace neither a file that is named nor one that a folder stands for. */
  private void requireNoInput(@Nullable Path output) throws IOException {
    OutputFile.requireApart(output, files);
    if (output != null && Files.isRegularFile(output)) {
      for (String name : files) {
        if (Files.isDirectory(Path.of(name))
            && output.toRealPath().startsWith(Path.of(name).toRealPath())) {
          OutputFile.requireApart(output, InstanceFolders.expand(name, input.named()));
        }
      }
    }
  }

  private void solveAll(SyncPlan.Builder builder, Terminal terminal) throws IOException {
    ProblemKinds kinds = options.kinds();
    boolean isWatched = trace != null || replay != null || steps != null;
    Supplier<SyncPlan> library = new Ahead<>(isWatched ? builder::build : options::library);
    try (var results = new InOrder<Solved>(jobs, solved -> report(solved, terminal))) {
      var extras = new Extras(augment, faces, prove);
      var batch = new Batch(library, kinds, input.named(), options::startClock, extras, terminal);
      for (String file : files) {
        batch.solve(file, results, !json && only == null);
      }
    }
  }

  private void report(Solved solved, Terminal terminal) throws IOException {
    Result result = solved.result();
    status = Math.max(status, result.status());
    if (steps != null && stepsPage.hasRun() && result.status() <= Status.NO) {
      OutputFile.write(steps, out -> out.write(stepsPage.html(solved.place().toString(), result)));
    }
    var printer = new ResultPrinter(terminal, json);
    if (only != null) {
      printer.passOn(solved, only == Verdict.YES ? Status.YES : Status.NO);
      return;
    }
    printer.print(solved.place(), result);
    InputFormat format = solved.format();
    if (format != null) {
      printer.printDetails(format, result, solved.labels());
    }
    printer.printFaces(result, solved.labels());
  }
}
