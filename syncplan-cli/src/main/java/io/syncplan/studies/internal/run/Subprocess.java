package io.syncplan.studies.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.primitives.Doubles;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One timed run of a solver's command.
 *
 * @param millis the wall time of the whole process, or the limit if it reached that
 * @param reportedMillis its "solveMillis", or the number on its last line, or else the wall time
 * @param verdict what it printed or its status says; null if it ended with 0 and gave only a time
 */
record Subprocess(double millis, double reportedMillis, @Nullable Verdict verdict) {
  private static final Pattern SOLVE_MILLIS = Pattern.compile("\"solveMillis\": *([\\d.]+)");
  private static final Pattern VERDICT =
      Pattern.compile("(?im)(?:\"verdict\": *\"|^(?=(?:yes|no) *$))(yes|no|error)");

  /** Any status but 0 and 1 is a failure, and so is a 1 without any output. */
  static Subprocess run(List<String> command, String file, double seconds) throws IOException {
    Path out = Files.createTempFile("syncplan", ".out");
    Path err = Files.createTempFile("syncplan", ".err");
    var builder = new ProcessBuilder(Stream.concat(command.stream(), Stream.of(file)).toList());
    try {
      long start = System.nanoTime();
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      if (!process.waitFor((long) (seconds * 1e3), TimeUnit.MILLISECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        return new Subprocess(seconds * 1e3, seconds * 1e3, Verdict.TIMEOUT);
      }
      double millis = (System.nanoTime() - start) / 1e6;
      int status = process.exitValue();
      String output = new String(Files.readAllBytes(out), UTF_8).strip();
      String complaint = lastLine(new String(Files.readAllBytes(err), UTF_8).strip());
      if (status != 0 && (status != 1 || output.isEmpty())) {
        String failure = command.get(0) + " ended with status " + status + " on " + file;
        throw new FormatException(
            failure + (complaint.isEmpty() ? ", and printed no verdict" : ": " + complaint));
      }
      Matcher json = SOLVE_MILLIS.matcher(output);
      Double time = Doubles.tryParse(json.find() ? json.group(1) : lastLine(output));
      Matcher said = VERDICT.matcher(output);
      Verdict implied = status == 1 ? Verdict.NO : time == null ? Verdict.YES : null;
      Verdict verdict = said.find() ? Verdict.valueOf(Ascii.toUpperCase(said.group(1))) : implied;
      return new Subprocess(millis, time == null ? millis : time, verdict);
    } catch (IOException | InterruptedException failure) {
      throw new FormatException(command.get(0) + ": " + failure.getMessage(), failure);
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String lastLine(String text) {
    return text.substring(text.lastIndexOf('\n') + 1).strip();
  }

  boolean timedOut() {
    return verdict == Verdict.TIMEOUT;
  }
}
