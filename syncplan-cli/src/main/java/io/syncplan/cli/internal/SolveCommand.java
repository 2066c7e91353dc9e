package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.OutputFile;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.solving.Replay;
import io.syncplan.cli.internal.solving.Result;
import io.syncplan.cli.internal.solving.ResultPrinter;
import io.syncplan.cli.internal.solving.StepsPage;
import io.syncplan.cli.internal.solving.TimeLimit;
import io.syncplan.cli.internal.solving.Trace;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.Readers;
import io.syncplan.formats.internal.text.Entry;
import io.syncplan.model.Problem;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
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
  private record Solved(Result result, Labels labels) {}

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The instances, in any format; - is standard input.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--json", description = "Prints one line of JSON for each instance.")
  private boolean json;

  @Mixin private FormatOption input = new FormatOption();
  @Mixin private SolverOptions options = new SolverOptions();

  @Option(
      names = "--augment",
      description = "For a clustered yes, adds the edges that make every cluster connected.")
  private boolean augment;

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

  @Override
  int run(Terminal terminal) throws IOException {
    OutputFile.requireApart(trace, files);
    OutputFile.requireApart(steps, files);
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
      solveAll(builder.build(), terminal);
    } else {
      OutputFile.write(
          trace,
          out -> {
            var written = new Trace(out);
            solveAll(builder.listener(written).build(), terminal);
            if (!written.hasRun()) {
              throw new Failure(status, "nothing was run, so no trace was written");
            }
          });
    }
    return status;
  }

  private void solveAll(SyncPlan library, Terminal terminal) throws IOException {
    for (String file : files) {
      TimeLimit limit = options.startClock();
      var whole = new ResultPrinter.Place(file, 0);
      Optional<Readers.Contents> contents;
      try {
        contents =
            limit.await(() -> Readers.open(terminal.source(file), input.named(), library.kinds()));
      } catch (RuntimeException | OutOfMemoryError thrown) {
        report(whole, null, new Solved(Result.of(Failure.of(thrown)), Labels.IDS), terminal);
        continue;
      }
      if (contents.isPresent()) {
        solveEach(library, file, contents.get(), limit, terminal);
      } else {
        report(whole, null, new Solved(Result.timeout(), Labels.IDS), terminal);
      }
    }
  }

  private void solveEach(
      SyncPlan library, String file, Readers.Contents contents, TimeLimit first, Terminal terminal)
      throws IOException {
    Iterator<Entry> entries = contents.entries();
    int count = 0;
    boolean listed = false;
    for (TimeLimit limit = first; entries.hasNext(); limit = options.startClock()) {
      Entry entry = entries.next();
      Solved solved = solve(library, entry, limit, terminal);
      count++;
      // A list of graphs gets one line for each, so that grep can count them.
      listed = entry.line() > 0 && (count > 1 || file.equals("-") || entries.hasNext());
      var place = new ResultPrinter.Place(file, entry.line());
      report(place, listed ? null : contents.format(), solved, terminal);
    }
    if (listed && !json) {
      terminal.tell(
          "%s: read %d %s as %s"
              .formatted(file, count, count == 1 ? "graph" : "graphs", contents.format()));
    }
  }

  private Solved solve(SyncPlan library, Entry entry, TimeLimit limit, Terminal terminal) {
    try {
      return limit
          .await(
              () -> {
                InstanceFile file = terminal.warnOf(entry.instance().get());
                if (augment && !(file.problem() instanceof ClusteredGraph)) {
                  terminal.tell("warning: --augment applies only to clustered instances");
                }
                return new Solved(
                    solve(library, file.problem(), limit, file.labels()), file.labels());
              })
          .orElseGet(() -> new Solved(Result.timeout(), Labels.IDS));
    } catch (UncheckedIOException unwritableTrace) {
      throw unwritableTrace;
    } catch (RuntimeException | Error thrown) {
      return new Solved(Result.of(Failure.of(thrown)), Labels.IDS);
    }
  }

  private <E> Result solve(SyncPlan library, Problem<E> problem, TimeLimit limit, Labels labels) {
    return Result.of(library.kinds(), problem, library.solve(problem, limit, labels), augment);
  }

  /** Without a format, prints no more than the verdict. */
  private void report(
      ResultPrinter.Place place, @Nullable InputFormat format, Solved solved, Terminal terminal)
      throws IOException {
    Result result = solved.result;
    status = Math.max(status, result.status());
    if (steps != null && stepsPage.hasRun() && result.status() <= Status.NO) {
      OutputFile.write(
          steps, out -> out.write(stepsPage.html(SyncPlan.create(), place.toString(), result)));
    }
    var printer = new ResultPrinter(terminal, json);
    printer.print(place, result);
    if (format != null) {
      printer.printDetails(format, result, solved.labels);
    }
  }
}
