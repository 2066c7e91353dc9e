package io.syncplan.cli.internal.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.primitives.Doubles;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One timed run of a command.
 *
 * @param millis the wall time of the whole process
 * @param output the end of what it printed
 */
public record Subprocess(double millis, String output) {
  private static final int TAIL = 4096;
  private static final Pattern SOLVE_MILLIS = Pattern.compile("\"solveMillis\":([\\d.]+)");

  /** Runs a solver, for which the statuses 0 and 1 are answers. Nothing if it runs out of time. */
  public static Optional<Subprocess> run(List<String> command, double seconds) throws IOException {
    Path log = Files.createTempFile("syncplan", ".out");
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(log.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (!process.waitFor((long) (seconds * 1e3), TimeUnit.MILLISECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        return Optional.empty();
      }
      double millis = (System.nanoTime() - start) / 1e6;
      if (process.exitValue() > Status.NO) {
        throw Failure.usage(
            command.get(0)
                + " ended with status "
                + process.exitValue()
                + " on "
                + command.get(command.size() - 1));
      }
      String tail =
          MoreFiles.asByteSource(log)
              .slice(Math.max(0, Files.size(log) - TAIL), TAIL)
              .asCharSource(UTF_8)
              .read();
      return Optional.of(new Subprocess(millis, tail.strip()));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } finally {
      Files.delete(log);
    }
  }

  /**
   * The time that the command reported, as "solveMillis" or as its last line; else the wall time.
   */
  public double reportedMillis() {
    Matcher json = SOLVE_MILLIS.matcher(output);
    String last = json.find() ? json.group(1) : output.substring(output.lastIndexOf('\n') + 1);
    return Objects.requireNonNullElse(Doubles.tryParse(last.strip()), millis);
  }
}
