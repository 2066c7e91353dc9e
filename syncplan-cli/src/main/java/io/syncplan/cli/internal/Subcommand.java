package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Terminal;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * A command. It throws whatever goes wrong, and {@link Commands} puts that into words. Options that
 * commands share have an order from 90 on, so that the help lists them last.
 */
@Command(sortOptions = false, usageHelpAutoWidth = true, footerHeading = "%nExample:%n")
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 100,
      description = "Shows this help.")
  boolean help;

  @Option(
      names = "--debug",
      order = 99,
      description = "Prints the stack of an error, with its causes.")
  boolean debug;

  @SuppressWarnings("NullAway.Init") // Like the options, it is set before the command runs.
  Terminal terminal;

  /** Returns the exit status. */
  final int runOn(Terminal given) throws IOException {
    terminal = given;
    return run();
  }

  abstract int run() throws IOException;
}
