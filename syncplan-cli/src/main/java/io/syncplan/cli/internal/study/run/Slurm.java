package io.syncplan.cli.internal.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.study.store.Folder;
import io.syncplan.formats.OutputFile;
import io.syncplan.plugins.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Submits the shards of a study as one job array. */
public final class Slurm {
  /** With the abbreviations that sbatch accepts, and a value in the same word. */
  private static final Pattern ARRAY = Pattern.compile("(--ar(r|ra|ray)?=|-a)(?<tasks>.+)");

  private Slurm() {}

  /** Each task repeats the user's own command line, with its number added. */
  static String script(List<String> arguments) {
    List<String> command = Release.command(arguments.get(0));
    return "#!/bin/sh\ncd "
        + quote(Path.of("").toAbsolutePath().toString())
        + " || exit 2\nexec "
        + command.stream().map(Slurm::quote).collect(Collectors.joining(" "))
        + " --slurm-task \"${SLURM_ARRAY_TASK_ID:?}\" "
        + arguments.stream().skip(1).map(Slurm::quote).collect(Collectors.joining(" "))
        + "\n";
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  /** Refuses an array of the user's own, unless its tasks are the shards or some of them. */
  public static void requireOwnArray(List<String> options, int shards) {
    for (String option : options) {
      Matcher array = ARRAY.matcher(option);
      if (array.matches() && !namesShards(array.group("tasks"), shards)) {
        throw Failure.usage(
            "--sbatch=%s: the tasks must be shards, from 1 to %d; set their number with --shards, and how many run at once with --throttle"
                .formatted(option, shards));
      }
    }
  }

  private static boolean namesShards(String tasks, int shards) {
    return Stream.of(tasks.replaceAll("[%:]\\d+", "").split("[-,]", -1))
        .map(Ints::tryParse)
        .allMatch(task -> task != null && task >= 1 && task <= shards);
  }

  /** Returns the job's id. With {@code --wait} among the options, that is after it has ended. */
  public static String submit(
      Folder folder, List<String> arguments, String array, int jobs, List<String> options)
      throws IOException {
    Path directory = Files.createDirectories(folder.path().resolve("slurm")).toAbsolutePath();
    OutputFile.write(directory.resolve("job.sh"), out -> out.write(script(arguments)));
    var command = new ArrayList<>(List.of("sbatch", "--parsable", "--job-name=syncplan"));
    command.add("--output=" + directory.toString().replace("%", "%%") + "/%A-%a.log");
    command.addAll(List.of("--array=" + array, "--cpus-per-task=" + jobs));
    command.addAll(options);
    command.add(directory.resolve("job.sh").toString());
    Process sbatch;
    try {
      sbatch = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException absent) {
      throw Failure.usage("sbatch cannot be run; is Slurm installed here?");
    }
    String job = new String(sbatch.getInputStream().readAllBytes(), UTF_8).strip();
    int status = sbatch.onExit().join().exitValue();
    if (status != 0) {
      throw Failure.usage("sbatch ended with status " + status + "; any logs are in " + directory);
    }
    return job;
  }
}
