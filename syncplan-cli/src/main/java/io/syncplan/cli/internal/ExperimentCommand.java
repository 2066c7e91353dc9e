package io.syncplan.cli.internal;

import static java.util.Objects.requireNonNull;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.plugins.Release;
import io.syncplan.plugins.Variants;
import io.syncplan.studies.Slurm;
import io.syncplan.studies.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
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
      "Runs instances x schedulers x variants x rules x seeds x repetitions.",
      "Writes DIR/results.csv, DIR/report.html, DIR/figures and DIR/tables. The same command resumes a stopped study."
    },
    footer = "  syncplan experiment examples --schedulers batched,fifo --out study")
final class ExperimentCommand extends Subcommand {
  private static final Pattern SHARD = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})");

  @Mixin private StudyOptions options = new StudyOptions();

  @Option(
      names = "--study",
      paramLabel = "FILE",
      description = "A JSON file that describes the study. Flags win over it.")
  private @Nullable Path studyFile;

  @Option(
      names = "--variants",
      split = ",",
      paramLabel = "NAME[+NAME]",
      description = "Of " + Variants.NAMES + ".")
  private String @Nullable [] variants;

  @Option(
      names = "--rules",
      split = ",",
      paramLabel = "NAME[+NAME]",
      description = "Sets of the plug-ins' rules to compare, as in none,drop-star. Default: all.")
  private String @Nullable [] rules;

  @Option(names = "--seeds", paramLabel = "N", description = "As 1,2 or 1..5. Default: 0.")
  private @Nullable List<String> seeds;

  @Option(names = "--repetitions", paramLabel = "N", description = "Of each run. Default: 1.")
  private @Nullable Integer repetitions;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The limit for each run. Default: 300.")
  private @Nullable Double timeout;

  @Option(
      names = "--order-seed",
      paramLabel = "N",
      description = "Shuffles the order of the runs. Default: 0.")
  private @Nullable Long orderSeed;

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
  int run() throws IOException {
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
    var array = new Slurm(shards, throttle, jobs, sbatch);
    Study study = study().workers(jobs);
    if (slurm && task == null) {
      // Each task repeats the user's own command line, with its number added.
      var words = requireNonNull(spec).root().commandLine().getParseResult().originalArgs();
      List<String> rest = words.subList(words.indexOf(spec.name()) + 1, words.size());
      String job = array.submit(study, out, Release.command(spec.name(), "--slurm-task"), rest);
      terminal.print("submitted job " + job + "; when it has ended, run: syncplan report " + out);
      return Status.YES;
    }
    try {
      int number = Integer.parseInt(part.group(1));
      ReportCommand.print(study.runShard(out, number, Integer.parseInt(part.group(2))), terminal);
      return Status.YES;
    } catch (CancellationException interrupted) {
      throw new Failure(Status.EXHAUSTED, "interrupted; the same command resumes");
    }
  }

  private Study study() {
    Study study =
        options.study(plain -> Optional.ofNullable(studyFile).ifPresent(plain::read), terminal);
    Optional.ofNullable(variants).ifPresent(study::variants);
    Optional.ofNullable(rules).ifPresent(study::ruleSets);
    Optional.ofNullable(seeds).ifPresent(lists -> study.seeds(String.join(",", lists)));
    Optional.ofNullable(repetitions).ifPresent(study::repetitions);
    Optional.ofNullable(timeout).ifPresent(study::timeout);
    Optional.ofNullable(orderSeed).ifPresent(study::orderSeed);
    return study;
  }
}
