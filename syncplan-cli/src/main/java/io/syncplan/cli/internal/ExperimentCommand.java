package io.syncplan.cli.internal;

import static java.util.Objects.requireNonNull;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.study.StudyOptions;
import io.syncplan.cli.internal.study.report.Report;
import io.syncplan.cli.internal.study.run.Runner;
import io.syncplan.cli.internal.study.run.Slurm;
import io.syncplan.cli.internal.study.store.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code syncplan experiment}. */
@Command(
    name = "experiment",
    description = {
      "Runs instances x schedulers x variants x seeds x repetitions.",
      "Writes DIR/results.csv, DIR/report.html, DIR/figures and DIR/tables. The same command resumes a stopped study."
    },
    footer = "  syncplan experiment examples --schedulers batched,fifo --out study")
final class ExperimentCommand extends Subcommand {
  private static final Pattern SHARD = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})");

  @Mixin private StudyOptions options = new StudyOptions();

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The study's folder.")
  private Path out = Path.of("");

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at the same time. Default: 1.")
  private int jobs = 1;

  @Option(names = "--shard", paramLabel = "I/N", description = "Runs only part I of N, from 1.")
  private String shard = "1/1";

  @Option(names = "--slurm", description = "Submits the shards as a job array.")
  private boolean slurm;

  @Option(names = "--shards", paramLabel = "N", description = "With --slurm: how many. Default: 8.")
  private int shards = 8;

  @Option(
      names = "--throttle",
      paramLabel = "N",
      description = "With --slurm: how many shards may run at once. Default: all.")
  private @Nullable Integer throttle;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "Passed on to sbatch, as in --sbatch=--time=60. Repeatable.")
  private List<String> sbatch = new ArrayList<>();

  @Option(names = "--slurm-task", hidden = true)
  private @Nullable Integer task;

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @Override
  int run(Terminal terminal) throws IOException {
    if (task != null && (task < 1 || task > shards)) {
      throw Failure.usage("task %d is none of the shards 1 to %d".formatted(task, shards));
    }
    Matcher part = SHARD.matcher(task != null ? task + "/" + shards : shard);
    if (!part.matches() || Integer.parseInt(part.group(1)) > Integer.parseInt(part.group(2))) {
      throw Failure.usage("--shard takes I/N with I from 1 to N, not '" + shard + "'");
    }
    if (jobs < 1 || shards < 1 || (throttle != null && throttle < 1)) {
      throw Failure.usage("--jobs, --shards and --throttle must be at least 1");
    }
    if (slurm ? !shard.equals("1/1") : !sbatch.isEmpty() || throttle != null) {
      throw Failure.usage("--sbatch and --throttle go with --slurm, and --shard does not");
    }
    Slurm.requireOwnArray(sbatch, shards);
    Folder folder = Folder.claim(out, options.study(out, Folder.isFirstReleased(out)));
    if (slurm && task == null) {
      List<String> arguments =
          requireNonNull(spec).root().commandLine().getParseResult().originalArgs();
      String array = "1-" + shards + (throttle == null ? "" : "%" + throttle);
      String job = Slurm.submit(folder, arguments, array, jobs, sbatch);
      terminal.print("submitted job " + job + "; when it has ended, run: syncplan report " + out);
    } else {
      new Runner(folder, terminal)
          .run(Integer.parseInt(part.group(1)), Integer.parseInt(part.group(2)), jobs);
      Report.publish(folder, null, terminal);
    }
    return Status.YES;
  }
}
