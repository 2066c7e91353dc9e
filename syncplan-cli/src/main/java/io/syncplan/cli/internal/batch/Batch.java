package io.syncplan.cli.internal.batch;

import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceEntry;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceReader;
import io.syncplan.formats.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Reads files and works on their instances, so that a bad or slow one does not stop the rest.
 *
 * @param clock starts the time limit of one instance
 * @param counts is told how many graphs each list of graphs held
 */
public record Batch(
    InstanceReader reader,
    Supplier<TimeLimit> clock,
    Job job,
    InOrder<Solved> results,
    Terminal terminal,
    Consumer<String> counts,
    Printing printing) {

  /** Whether the results of a list may be printed while its next instance is worked on. */
  public enum Printing {
    BESIDE_WORK,
    BETWEEN_JOBS
  }

  /** Only small instances gain from it, and large ones that wait would fill the heap. */
  private static final int SHORT_LINE = 20_000;

  /** What is done with each instance. It returns its last result, unless it has printed all. */
  public interface Job {
    Optional<Result> on(InstanceFile file, Place place, TimeLimit limit) throws IOException;
  }

  public void run(List<String> filesAndFolders) throws IOException {
    for (String each : filesAndFolders) {
      run(each);
    }
  }

  private void run(String fileOrFolder) throws IOException {
    List<String> files = List.of(fileOrFolder);
    try {
      Path given = Path.of(fileOrFolder);
      List<Path> found = fileOrFolder.equals("-") ? List.of(given) : reader.files(given);
      files = found.contains(given) ? files : found.stream().map(Path::toString).toList();
    } catch (RuntimeException thrown) {
      results.submit(() -> Solved.failed(Place.of(fileOrFolder), thrown));
      return;
    }
    for (String file : files) {
      try {
        runFile(file);
      } catch (FormatException | OutOfMemoryError thrown) {
        results.submit(() -> Solved.failed(Place.of(file), thrown));
      }
    }
  }

  private TimeLimit startClock() {
    TimeLimit.endAbandonedWork(terminal::warn);
    return clock.get();
  }

  private void runFile(String file) throws IOException {
    TimeLimit opening = startClock();
    Optional<InstanceReader.Contents> contents;
    try {
      contents = opening.await(() -> terminal.open(file, reader));
    } catch (RuntimeException | Error thrown) {
      results.submit(() -> Solved.failed(Place.of(file), thrown));
      return;
    }
    if (contents.isEmpty()) {
      results.submit(() -> Solved.timeout(Place.of(file)));
      return;
    }
    String format = contents.get().format();
    Iterator<InstanceEntry> entries = contents.get().entries();
    long reading = opening.elapsedNanos();
    int count = 0;
    boolean listed = false;
    while (entries.hasNext()) {
      InstanceEntry entry = entries.next();
      long spent = count++ == 0 ? reading : 0;
      // A list of graphs gets one line for each, so that grep can count them.
      listed = entry.line() > 0 && (count > 1 || file.equals("-") || entries.hasNext());
      var place = new Place(file, entry.line(), entry.text(), listed ? null : format);
      Supplier<Optional<Solved>> work = () -> run(place, entry, startClock().less(spent));
      boolean moreAtHand = listed && (!file.equals("-") || terminal.isInputAtHand());
      if (moreAtHand && printing == Printing.BESIDE_WORK && entry.text().length() < SHORT_LINE) {
        results.submitAhead(work);
      } else {
        results.submit(work);
      }
    }
    results.catchUp();
    if (listed) {
      String graphs = count + (count == 1 ? " graph" : " graphs");
      counts.accept(file + ": read " + graphs + " as " + format);
    }
  }

  private Optional<Solved> run(Place place, InstanceEntry entry, TimeLimit limit) {
    try {
      return limit.await(() -> work(place, entry, limit)).orElseGet(() -> Solved.timeout(place));
    } catch (UncheckedIOException unwritableOutput) {
      throw unwritableOutput;
    } catch (RuntimeException | Error thrown) {
      return Solved.failed(place, thrown);
    }
  }

  private Optional<Solved> work(Place place, InstanceEntry entry, TimeLimit limit) {
    InstanceFile file = terminal.warnOf(entry.instance().get());
    try {
      return job.on(file, place, limit)
          .map(result -> new Solved(place, result, file.labels(), null));
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }
}
