package io.syncplan.cli.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that sends a command's product to a file. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 92,
      description = "The file to write, whole or not at all. Default: standard output.")
  @Nullable String file;
}
