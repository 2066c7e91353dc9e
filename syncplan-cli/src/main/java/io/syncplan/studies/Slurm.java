package io.syncplan.studies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Ints;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A job array on a Slurm cluster, with one task for each shard of a study.
 *
 * @param shards how many tasks there are
 * @param throttle how many may run at once; null for all
 * @param jobs how many processors each asks for
 * @param options passed on to {@code sbatch}
 */
public record Slurm(int shards, @Nullable Integer throttle, int jobs, List<String> options) {
  /** With the abbreviations that sbatch accepts, and a value in the same word. */
  private static final Pattern ARRAY = Pattern.compile("(--ar(r|ra|ray)?=|-a)(?<tasks>.+)");

  /** Refuses an array among the options, unless its tasks are the shards or some of them. */
  public Slurm {
    for (String option : options) {
      Matcher array = ARRAY.matcher(option);
      if (array.matches()
          && !Stream.of(array.group("tasks").replaceAll("[%:]\\d+", "").split("[-,]", -1))
              .map(Ints::tryParse)
              .allMatch(task -> task != null && task >= 1 && task <= shards)) {
        throw new FormatException(
            "--sbatch=%s: the tasks must be shards, from 1 to %d; set their number with --shards, and how many run at once with --throttle"
                .formatted(option, shards));
      }
    }
  }

  /**
   * Prepares the study's folder, submits the array, and returns the job's id.
   *
   * @param before the command that runs a shard, up to where the shard's number goes
   * @param after the rest of that command
   */
  public String submit(Study study, Path folder, List<String> before, List<String> after)
      throws IOException {
    study.claim(folder, study.plugins());
    Path logs = Files.createDirectories(folder.resolve("slurm")).toAbsolutePath();
    String here = quote(List.of(Path.of("").toAbsolutePath().toString()));
    String task = quote(before) + " \"${SLURM_ARRAY_TASK_ID:?}\" " + quote(after);
    String script = "#!/bin/sh\ncd " + here + " || exit 2\nexec " + task + "\n";
    OutputFile.write(logs.resolve("job.sh"), out -> out.write(script));
    var command = new ArrayList<>(List.of("sbatch", "--parsable", "--job-name=syncplan"));
    command.add("--output=" + logs.toString().replace("%", "%%") + "/%A-%a.log");
    command.add("--array=1-" + shards + (throttle == null ? "" : "%" + throttle));
    command.add("--cpus-per-task=" + jobs);
    command.addAll(options);
    command.add(logs.resolve("job.sh").toString());
    Process sbatch;
    try {
      sbatch = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException absent) {
      throw new FormatException("sbatch cannot be run; is Slurm installed here?", absent);
    }
    String job = new String(sbatch.getInputStream().readAllBytes(), UTF_8).strip();
    int status = sbatch.onExit().join().exitValue();
    if (status != 0) {
      throw new FormatException("sbatch ended with status " + status + "; any logs are in " + logs);
    }
    return job;
  }

  private static String quote(List<String> words) {
    return words.stream().map(word -> "'" + word.replace("'", "'\\''") + "'").collect(joining(" "));
  }
}
