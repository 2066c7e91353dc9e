package io.syncplan.cli.internal.solving;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.InstanceFolders;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.Readers;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.formats.internal.text.Entry;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.Proof;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads files and solves their instances, so that a bad or slow one does not stop the rest. */
public record Batch(
    Supplier<SyncPlan> library,
    ProblemKinds kinds,
    @Nullable InputFormat named,
    Supplier<TimeLimit> clock,
    Extras extras,
    Terminal terminal) {

  /** With {@code tellsCount}, a list of graphs ends with a line that says what was read. */
  public void solve(String fileOrFolder, InOrder<Solved> results, boolean tellsCount)
      throws IOException {
    List<String> files;
    try {
      files = InstanceFolders.expand(fileOrFolder, named);
    } catch (IOException | RuntimeException thrown) {
      results.submit(() -> unsolved(fileOrFolder, Result.of(Failure.of(thrown))));
      return;
    }
    for (String file : files) {
      try {
        solveFile(file, results, tellsCount);
      } catch (FormatException | OutOfMemoryError thrown) {
        results.submit(() -> unsolved(file, Result.of(Failure.of(thrown))));
      }
    }
  }

  private void solveFile(String file, InOrder<Solved> results, boolean tellsCount)
      throws IOException {
    TimeLimit opening = clock.get();
    Optional<Readers.Contents> contents;
    try {
      contents = opening.await(() -> terminal.open(file, named, kinds));
    } catch (RuntimeException thrown) {
      results.submit(() -> unsolved(file, Result.of(Failure.of(thrown))));
      return;
    }
    if (contents.isEmpty()) {
      results.submit(() -> unsolved(file, Result.timeout()));
      return;
    }
    InputFormat format = contents.get().format();
    Iterator<Entry> entries = contents.get().entries();
    long reading = opening.elapsedNanos();
    int count = 0;
    boolean listed = false;
    while (entries.hasNext()) {
      Entry entry = entries.next();
      long spent = count++ == 0 ? reading : 0;
      // A list of graphs gets one line for each, so that grep can count them.
      listed = entry.line() > 0 && (count > 1 || file.equals("-") || entries.hasNext());
      InputFormat shown = listed ? null : format;
      var place = new ResultPrinter.Place(file, entry.line());
      results.submit(() -> solve(place, shown, entry, clock.get().less(spent)));
    }
    if (listed && tellsCount) {
      terminal.tell(
          file + ": read " + count + (count == 1 ? " graph as " : " graphs as ") + format);
    }
  }

  private static Solved unsolved(String file, Result result) {
    return unsolved(new ResultPrinter.Place(file, 0), result);
  }

  private static Solved unsolved(ResultPrinter.Place place, Result result) {
    return new Solved(place, null, result, Labels.IDS, "");
  }

  private Solved solve(
      ResultPrinter.Place place, @Nullable InputFormat format, Entry entry, TimeLimit limit) {
    try {
      return limit
          .await(
              () -> {
                InstanceFile file = terminal.warnOf(entry.instance().get());
                if (extras.augment() && !(file.problem() instanceof ClusteredGraph)) {
                  terminal.tell("warning: --augment applies only to clustered instances");
                }
                return new Solved(
                    place,
                    format,
                    solve(file.problem(), limit, file.labels()),
                    file.labels(),
                    entry.text());
              })
          .orElseGet(() -> unsolved(place, Result.timeout()));
    } catch (UncheckedIOException unwritableTrace) {
      throw unwritableTrace;
    } catch (RuntimeException | Error thrown) {
      return unsolved(place, Result.of(Failure.of(thrown)));
    }
  }

  private <E> Result solve(Problem<E> problem, TimeLimit limit, Labels labels) {
    Outcome<E> outcome = library.get().solve(problem, limit, labels);
    Result result = Result.of(kinds, problem, outcome, extras.augment());
    if (extras.faces() && outcome instanceof Outcome.Yes<E> yes) {
      List<RotationSystem> graphs =
          JsonInstances.formatOf(problem, kinds).rotations(yes.embedding());
      if (!graphs.isEmpty()) {
        return result.with(new FaceLists(graphs));
      }
      terminal.tell("warning: --faces applies only to problems with rotations");
    }
    if (extras.prove() && outcome instanceof Outcome.No) {
      try {
        return result.with(Proof.of(library.get().reduce(problem), limit));
      } catch (CancellationException late) {
        return Result.timeout();
      }
    }
    return result;
  }
}
