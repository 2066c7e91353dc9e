package io.syncplan.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag that loads plug-ins. */
final class PluginOptions {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Adds the schedulers, listeners and Guice modules of a jar. Repeatable.")
  List<Path> jars = new ArrayList<>();
}
