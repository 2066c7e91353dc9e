package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.formats.Format;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceWriter;
import io.syncplan.reductions.ProblemKinds;
import java.io.IOException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads one instance, and writes something about it. */
abstract class InstanceCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The instance, in any format.")
  String file = "";

  @Mixin OutputOption output = new OutputOption();
  @Mixin private FormatOption input = new FormatOption();

  InstanceFile read(ProblemKinds kinds) {
    return terminal.read(file, input.reader(kinds));
  }

  void write(InstanceFile product, ProblemKinds kinds) throws IOException {
    terminal.write(output.file, out -> InstanceWriter.of(kinds).write(product, Format.JSON, out));
  }
}
