package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.study.run.Worker;
import io.syncplan.plugins.Variants;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code syncplan worker}, which only {@code experiment} starts. */
@Command(name = "worker", hidden = true)
final class WorkerCommand extends Subcommand {
  @Option(names = "--warmup")
  private double warmup;

  @Option(names = "--variant")
  private List<String> variants = new ArrayList<>();

  @Mixin private FormatOption input = new FormatOption();
  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    // A worker that is busy would otherwise outlive an experiment that was killed.
    ProcessHandle.current().parent().ifPresent(WorkerCommand::haltAfter);
    new Worker(plugins.loaded(), input.named(), warmup, terminal)
        .serve(variants.isEmpty() ? List.of(Variants.DEFAULT) : variants);
    return Status.YES;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Halting cannot fail.
  private static void haltAfter(ProcessHandle parent) {
    parent.onExit().thenRun(() -> Runtime.getRuntime().halt(Status.EXHAUSTED));
  }
}
