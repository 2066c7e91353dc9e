package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.solving.GeneratorOptions;
import io.syncplan.formats.Format;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceFiles;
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
  @Mixin private OutputOption output = new OutputOption();

  @Override
  int run(Terminal terminal) throws IOException {
    InstanceFile instance = InstanceFile.of(options.generate(SyncPlan.create()));
    options
        .shortfall(instance.problem())
        .ifPresent(warning -> terminal.tell("warning: " + warning));
    terminal.write(output.file, out -> InstanceFiles.write(instance, Format.JSON, out));
    return Status.YES;
  }
}
