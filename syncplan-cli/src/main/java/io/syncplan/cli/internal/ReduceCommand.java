package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.formats.Format;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceWriter;
import io.syncplan.model.Problem;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.util.Locale;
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

  @Parameters(paramLabel = "FILE", description = "The instance, in any format.")
  private String file = "";

  @Option(
      names = "--to",
      paramLabel = "PROBLEM",
      description =
          "synchronized (the default), atomic, or the problem that a plug-in translates to.")
  private String target = "synchronized";

  @Mixin private FormatOption input = new FormatOption();
  @Mixin private PluginOptions plugins = new PluginOptions();
  @Mixin private OutputOption output = new OutputOption();

  @Override
  int run(Terminal terminal) throws IOException {
    SyncPlan library = plugins.library();
    Problem<?> problem = terminal.read(file, input.reader(library.kinds())).problem();
    String name =
        library.problemNames().contains(target) ? target : target.toLowerCase(Locale.ROOT);
    InstanceFile reduced = InstanceFile.of(library.reduce(problem, name));
    terminal.write(
        output.file, out -> InstanceWriter.of(library.kinds()).write(reduced, Format.JSON, out));
    return Status.YES;
  }
}
