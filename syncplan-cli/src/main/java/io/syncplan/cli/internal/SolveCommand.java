package io.syncplan.cli.internal;

import io.syncplan.cli.internal.batch.Batch;
import io.syncplan.cli.internal.batch.InOrder;
import io.syncplan.cli.internal.batch.ResultPrinter;
import io.syncplan.cli.internal.batch.Solved;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.time.Background;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.drawing.Picture;
import io.syncplan.drawing.StepsPage;
import io.syncplan.formats.InstanceReader;
import io.syncplan.formats.OutputFile;
import io.syncplan.formats.Result;
import io.syncplan.formats.Trace;
import io.syncplan.formats.Verdict;
import io.syncplan.model.Problem;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Proof;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Consumer;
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

  private enum Wanted {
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
  private @Nullable Wanted only;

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
      paramLabel = "FILE",
      description =
          "Writes an HTML page that steps through the run of one small instance. For X.svg, it writes the pictures X-0.svg, X-1.svg and so on.")
  private @Nullable Path steps;

  private final StepsPage stepsPage = new StepsPage();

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
  int run() throws IOException {
    boolean watched = trace != null || replay != null || steps != null;
    if (jobs < 1 || jobs > (watched ? 1 : MOST_JOBS)) {
      throw Failure.usage(
          "--jobs must be from 1 to " + MOST_JOBS + ", and 1 with --trace, --replay or --steps");
    }
    if (only != null && json) {
      throw Failure.usage("--only prints the input's own lines, so it does not go with --json");
    }
    SyncPlan.Builder builder = options.builder();
    if (replay != null) {
      terminal.read(replay, (name, in) -> Trace.replaying(builder, name, in, terminal::warn));
    }
    if (steps != null) {
      if (files.size() > 1) {
        throw Failure.usage("--steps takes one instance");
      }
      builder.listener(stepsPage);
    }
    if (trace == null && steps == null) {
      return solveAll(replay == null ? options::library : builder::build);
    }
    // The guard has to know all inputs before the first is read.
    InstanceReader reader = input.reader(options.kinds());
    for (String name : files) {
      reader.files(Path.of(name)).forEach(file -> terminal.input(file.toString()));
    }
    Path target = trace;
    if (target == null) {
      return solveAll(builder::build);
    }
    int[] status = {0};
    OutputFile.Content traced =
        out -> {
          var written = new Trace(out);
          status[0] = solveAll(builder.listener(written)::build);
          if (!written.hasRun()) {
            throw new Failure(status[0], "nothing was run, so no trace was written");
          }
        };
    terminal.replace(target, () -> OutputFile.write(target, traced));
    return status[0];
  }

  private int solveAll(Callable<SyncPlan> wiring) throws IOException {
    InstanceReader reader = input.reader(options.kinds());
    Future<SyncPlan> library = Background.start(wiring);
    var printer = new ResultPrinter(terminal);
    Batch.Job job =
        (file, place, limit) ->
            Optional.of(solve(Background.awaited(library), file.problem(), file.labels(), limit));
    Consumer<String> counts = json || only != null ? count -> {} : terminal::tell;
    var printing = steps == null ? Batch.Printing.BESIDE_WORK : Batch.Printing.BETWEEN_JOBS;
    try (var results =
        new InOrder<Solved>(jobs, solved -> report(solved, printer), terminal.out())) {
      new Batch(reader, options::startClock, job, results, terminal, counts, printing).run(files);
    }
    return printer.status();
  }

  private <E> Result solve(SyncPlan library, Problem<E> problem, Labels labels, TimeLimit limit) {
    if (augment && !(problem instanceof ClusteredGraph)) {
      terminal.warn("--augment applies only to clustered instances");
    }
    Result result = Result.of(library.kinds(), problem, library.solve(problem, limit, labels));
    if (faces && result.verdict() == Verdict.YES) {
      Optional<Result> listed = result.withFaces();
      if (listed.isEmpty()) {
        terminal.warn("--faces applies only to problems with rotations");
      }
      result = listed.orElse(result);
    }
    if (prove && result.verdict() == Verdict.NO) {
      return result.withProof(Proof.of(library.reduce(problem), limit));
    }
    return augment ? result.withAugmentation().orElse(result) : result;
  }

  private void report(Solved solved, ResultPrinter printer) throws IOException {
    Path page = steps;
    if (page != null && stepsPage.hasRun() && solved.result().verdict().isDecided()) {
      writeSteps(page, solved);
    }
    if (only != null) {
      printer.passOn(solved, only == Wanted.YES ? Verdict.YES : Verdict.NO);
    } else if (json) {
      printer.printJson(solved);
    } else {
      printer.printText(solved);
    }
  }

  private void writeSteps(Path target, Solved solved) throws IOException {
    if (!target.toString().endsWith(".svg")) {
      String page = stepsPage.html(solved.place().toString(), solved.result());
      terminal.replace(target, () -> OutputFile.write(target, out -> out.write(page)));
      return;
    }
    int number = 0;
    for (Picture picture : stepsPage.pictures()) {
      Path file = Path.of(target.toString().replaceFirst(".svg$", "-" + number++ + ".svg"));
      terminal.replace(file, () -> picture.write(file));
    }
  }
}
