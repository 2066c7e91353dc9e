package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.formats.Format;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceWriter;
import io.syncplan.reductions.ProblemKinds;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code syncplan convert}. */
@Command(
    name = "convert",
    description = "Writes an instance in another format, with the same ids and clusters.",
    footer = "  syncplan convert examples/clustered.json --to dot")
final class ConvertCommand extends InstanceCommand {

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = "json, gml, graphml or dot. Only json holds more than graphs and clusters.")
  private Format format = Format.JSON;

  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  int run() throws IOException {
    ProblemKinds kinds = plugins.loaded().kinds();
    InstanceFile instance = read(kinds);
    terminal.write(
        output.file,
        out -> {
          try {
            InstanceWriter.of(kinds).write(instance, format, out);
          } catch (FormatException refused) {
            throw Failure.usage(file + ": " + refused.getMessage());
          }
        });
    return Status.YES;
  }
}
