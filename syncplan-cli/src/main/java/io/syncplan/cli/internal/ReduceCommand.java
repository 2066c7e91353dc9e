package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.formats.Format;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceFiles;
import io.syncplan.model.Problem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.atomic.AtomicInstance;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code syncplan reduce}. */
@Command(
    name = "reduce",
    description = "Writes an instance of another problem that has the same verdict, as JSON.",
    footer = "  syncplan reduce examples/clustered.json --to synchronized")
final class ReduceCommand extends Subcommand {
  enum Target {
    SYNCHRONIZED,
    ATOMIC
  }

  @Parameters(paramLabel = "FILE", description = "The instance, in any format.")
  private String file = "";

  @Option(
      names = "--to",
      paramLabel = "PROBLEM",
      description = "synchronized (the default) or atomic.")
  private Target target = Target.SYNCHRONIZED;

  @Mixin private FormatOption input = new FormatOption();
  @Mixin private PluginOptions plugins = new PluginOptions();
  @Mixin private OutputOption output = new OutputOption();

  @Override
  int run(Terminal terminal) throws IOException {
    SyncPlan library = plugins.library();
    SyncPlanInstance reduced =
        library.reduce(terminal.read(file, input.reader(library.kinds())).problem());
    Problem<?> result = target == Target.ATOMIC ? AtomicInstance.equivalentTo(reduced) : reduced;
    terminal.write(
        output.file, out -> InstanceFiles.write(InstanceFile.of(result), Format.JSON, out));
    return Status.YES;
  }
}
