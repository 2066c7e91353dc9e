package io.syncplan.cli.internal;

import static io.syncplan.cli.internal.batch.Batch.Printing.BETWEEN_JOBS;

import io.syncplan.cli.internal.batch.Batch;
import io.syncplan.cli.internal.batch.InOrder;
import io.syncplan.cli.internal.batch.Place;
import io.syncplan.cli.internal.batch.ResultPrinter;
import io.syncplan.cli.internal.batch.Solved;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceReader;
import io.syncplan.formats.Result;
import io.syncplan.formats.Verdict;
import io.syncplan.model.Problem;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.SolutionCount;
import io.syncplan.reductions.Solutions;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code syncplan enumerate}. */
@Command(
    name = "enumerate",
    description = {
      "Lists all solutions, each as a line of 'solve --json', or counts them.",
      "If the time runs out, a list ends with the verdict timeout, and a count is a lower bound."
    },
    footer = "  syncplan enumerate --count examples/clustered.json")
final class EnumerateCommand extends Subcommand {
  private static final MathContext DIGITS = new MathContext(12, RoundingMode.DOWN);

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The instances, in any format, or folders of them; - is standard input.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Stops at so many solutions of an instance.")
  private @Nullable BigInteger most;

  @Option(names = "--count", description = "Prints only their number, and whether it is exact.")
  private boolean count;

  @Option(
      names = "--shuffle",
      description =
          "Takes them in an order that depends on --seed. Any can come first, but they are not drawn uniformly.")
  private boolean shuffle;

  @Option(
      names = "--json",
      hidden = true,
      description = "Changes nothing: the output is JSON anyway.")
  boolean json;

  @Mixin private FormatOption input = new FormatOption();
  @Mixin private SolverOptions options = new SolverOptions();

  private volatile boolean timedOut;

  @Override
  int run() throws IOException {
    if (most != null && most.signum() <= 0) {
      throw Failure.usage("--limit must be at least 1");
    }
    SyncPlan library = options.library();
    var printer = new ResultPrinter(terminal);
    InstanceReader reader = input.reader(library.kinds());
    Batch.Job job =
        (file, place, limit) ->
            count
                ? count(library, file, place, limit)
                : list(library, file.problem(), file.labels(), place, limit, printer);
    try (var results = new InOrder<Solved>(1, printer::printJson, terminal.out())) {
      new Batch(reader, options::startClock, job, results, terminal, counts -> {}, BETWEEN_JOBS)
          .run(files);
    }
    return Math.max(printer.status(), timedOut ? Status.EXHAUSTED : Status.YES);
  }

  private boolean wantsMoreThan(BigInteger found) {
    return most == null || found.compareTo(most) < 0;
  }

  private Optional<Result> count(
      SyncPlan library, InstanceFile file, Place place, TimeLimit limit) {
    Predicate<BigInteger> goOn =
        soFar -> {
          terminal.progress(
              () -> place + ": at least " + new BigDecimal(soFar, DIGITS) + " solutions");
          return wantsMoreThan(soFar);
        };
    SolutionCount found = library.solutions(file.problem()).until(limit).count(goOn);
    if (!found.exact() && wantsMoreThan(found.count())) {
      timedOut = true;
      terminal.warn(place + ": the time ran out, so the count is only a lower bound");
    }
    Supplier<Outcome<?>> outcome =
        () -> library.solve(file.problem(), Cancellation.never(), file.labels());
    return Optional.of(
        Result.of(found, () -> outcome.get() instanceof Outcome.No<?> no ? no.reason() : ""));
  }

  /** Prints each yes, and returns a no or a timeout. */
  private <E> Optional<Result> list(
      SyncPlan library,
      Problem<E> problem,
      Labels labels,
      Place place,
      TimeLimit limit,
      ResultPrinter printer)
      throws IOException {
    Solutions<E> solutions = library.solutions(problem).until(limit);
    Iterator<Outcome<E>> outcomes =
        (shuffle ? solutions.shuffled(options.seed()) : solutions).outcomes(labels).iterator();
    for (long found = 0; wantsMoreThan(BigInteger.valueOf(found)) && outcomes.hasNext(); ) {
      Result result = Result.of(library.kinds(), problem, outcomes.next());
      if (result.verdict() != Verdict.YES) {
        return Optional.of(result);
      }
      printer.printJson(new Solved(place, result, labels, null));
      terminal.out().flush();
      long soFar = ++found;
      terminal.progressBesideOutput(() -> place + ": " + soFar + " solutions so far");
    }
    return Optional.empty();
  }
}
