package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Status;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code syncplan completion}. */
@Command(
    name = "completion",
    description = "Prints the completion script for bash and zsh.",
    footer = "  syncplan completion > syncplan.bash")
final class CompletionCommand extends Subcommand {
  @Mixin private OutputOption output = new OutputOption();

  @Override
  int run() throws IOException {
    String script = picocli.AutoComplete.bash("syncplan", Commands.parser(""));
    terminal.write(output.file, out -> out.write(script));
    return Status.YES;
  }
}
