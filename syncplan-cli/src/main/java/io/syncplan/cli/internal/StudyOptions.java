package io.syncplan.cli.internal;

import com.google.common.base.Strings;
import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.studies.Study;
import io.syncplan.studies.StudyListener;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that {@code experiment} and {@code benchmark} share. */
final class StudyOptions {
  private static final int BAR = 30;

  @Parameters(paramLabel = "FILE", description = "Instance files, or folders of them.")
  private String[] files = {};

  @Option(
      names = "--generate",
      paramLabel = "PATTERN",
      description =
          "Generated instances, as in clustered:vertices=100,1000:seed=1..10. The names and keys are those of generate. Repeatable.")
  private String[] generate = {};

  @Option(
      names = "--schedulers",
      split = ",",
      paramLabel = "NAME",
      description =
          "The first is the baseline. ALIAS=NAME renames one. Default: in experiment, the five built in and those of plug-ins; in benchmark, batched.")
  private String @Nullable [] schedulers;

  @Option(
      names = "--warmup",
      paramLabel = "SECONDS",
      description =
          "Untimed solving in each process. A first run on an instance that is shorter than this is done again. Default: 2.")
  private @Nullable Double warmup;

  @Mixin private FormatOption input = new FormatOption();
  @Mixin private PluginOptions plugins = new PluginOptions();

  /** The study of these flags, which win over the settings that {@code defaults} makes. */
  Study study(Consumer<Study> defaults, Terminal terminal) {
    // A manifest lists the flags' patterns and jars before a study file's, and their files after.
    Study study = new Study().generate(generate);
    plugins.jars.forEach(study::plugin);
    defaults.accept(study);
    Optional.ofNullable(input.name()).ifPresent(study::format);
    Optional.ofNullable(schedulers).ifPresent(study::schedulers);
    Optional.ofNullable(warmup).ifPresent(study::warmup);
    return study.instances(files).listener(new Progress(terminal));
  }

  private record Progress(Terminal terminal) implements StudyListener {
    @Override
    public void note(String line) {
      terminal.tell(line);
    }

    @Override
    public void progress(int done, int total) {
      String bar = "#".repeat((int) ((long) BAR * done / total));
      terminal.progress("[" + Strings.padEnd(bar, BAR, '.') + "] " + done + "/" + total);
    }
  }
}
