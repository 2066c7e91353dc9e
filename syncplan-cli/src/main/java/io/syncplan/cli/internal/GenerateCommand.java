package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.solving.GeneratorOptions;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.model.Problem;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code syncplan generate}. */
@Command(
    name = "generate",
    description = "Writes a random instance as JSON: a yes, unless it is perturbed.",
    footer = "  syncplan generate clustered --vertices 100 --clusters 8 --seed 1")
final class GenerateCommand extends Subcommand {
  @Mixin private GeneratorOptions options = new GeneratorOptions();
  @Mixin private PluginOptions plugins = new PluginOptions();
  @Mixin private OutputOption output = new OutputOption();

  @Override
  int run(Terminal terminal) throws IOException {
    SyncPlan library = plugins.loaded().library();
    Problem<?> first = options.generate(library);
    options
        .shortfall(library.kinds().sizesOf(first))
        .ifPresent(warning -> terminal.tell("warning: " + warning));
    terminal.write(
        output.file,
        out -> {
          if (options.isRange()) {
            out.write(JsonInstances.line(first, library.kinds()));
            for (var seeds = options.seeds().skip(1).iterator(); seeds.hasNext(); ) {
              out.write(
                  JsonInstances.line(options.generate(library, seeds.nextLong()), library.kinds()));
            }
          } else {
            JsonInstances.write(InstanceFile.of(first), library.kinds(), out);
          }
        });
    return Status.YES;
  }
}
