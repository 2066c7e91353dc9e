package io.syncplan.studies.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One timed run of a solver's command.
 *
 * @param millis the wall time of the whole process, or the limit if it reached that
 * @param reportedMillis its "solveMillis", or the number on its last line, or else the wall time
 * @param verdict what it printed or its status says; none if it ended with 0 and gave only a time
 */
public record Subprocess(double millis, double reportedMillis, Optional<Verdict> verdict) {
  private static final Pattern SOLVE_MILLIS = Pattern.compile("\"solveMillis\": *([\\d.]+)");
  private static final Pattern VERDICT =
      Pattern.compile("(?im)(?:\"verdict\": *\"|^(?=(?:yes|no) *$))(yes|no|error)");

  /** Any status but 0 and 1 is a failure, and so is a 1 that comes with nothing but a complaint. */
  static Subprocess run(List<String> command, double seconds) throws IOException {
    Path out = Files.createTempFile("syncplan", ".out");
    Path err = Files.createTempFile("syncplan", ".err");
    try {
      long start = System.nanoTime();
      Process process =
          start(
              new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile()));
      if (!process.waitFor((long) (seconds * 1e3), TimeUnit.MILLISECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        return new Subprocess(seconds * 1e3, seconds * 1e3, Optional.of(Verdict.TIMEOUT));
      }
      double millis = (System.nanoTime() - start) / 1e6;
      int status = process.exitValue();
      String output = new String(Files.readAllBytes(out), UTF_8).strip();
      String complaint = lastLine(new String(Files.readAllBytes(err), UTF_8).strip());
      if ((status != 0 && status != 1)
          || (status == 1 && output.isEmpty() && !complaint.isEmpty())) {
        throw new FormatException(
            "%s ended with status %s on %s%s"
                .formatted(
                    command.get(0),
                    status,
                    Iterables.getLast(command),
                    complaint.isEmpty() ? "" : ": " + complaint));
      }
      return of(millis, status, output);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static Process start(ProcessBuilder command) {
    try {
      return command.start();
    } catch (IOException absent) {
      throw new FormatException(String.valueOf(absent.getMessage()), absent);
    }
  }

  private static Subprocess of(double millis, int status, String output) {
    Matcher json = SOLVE_MILLIS.matcher(output);
    Double reported = Doubles.tryParse(json.find() ? json.group(1) : lastLine(output));
    Matcher said = VERDICT.matcher(output);
    Optional<Verdict> verdict =
        said.find()
            ? Verdict.named(said.group(1).toLowerCase(Locale.ROOT))
            : Optional.of(status == 0 ? Verdict.YES : Verdict.NO)
                .filter(any -> status == 1 || reported == null);
    return new Subprocess(millis, requireNonNullElse(reported, millis), verdict);
  }

  private static String lastLine(String text) {
    return text.substring(text.lastIndexOf('\n') + 1).strip();
  }

  public boolean timedOut() {
    return verdict.equals(Optional.of(Verdict.TIMEOUT));
  }
}
