package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Status;
import io.syncplan.formats.InstanceFile;
import io.syncplan.model.Problem;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code syncplan reduce}. */
@Command(
    name = "reduce",
    description = "Writes an instance of another problem that has the same verdict, as JSON.",
    footer = "  syncplan reduce examples/clustered.json --to synchronized")
final class ReduceCommand extends InstanceCommand {

  @Option(
      names = "--to",
      paramLabel = "PROBLEM",
      description =
          "synchronized (the default), atomic, or the problem that a plug-in translates to.")
  private String target = "synchronized";

  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  int run() throws IOException {
    SyncPlan library = plugins.library();
    Problem<?> problem = read(library.kinds()).problem();
    String name =
        library.problemNames().contains(target) ? target : target.toLowerCase(Locale.ROOT);
    write(InstanceFile.of(library.reduce(problem, name)), library.kinds());
    return Status.YES;
  }
}
