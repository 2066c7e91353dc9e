package io.syncplan.cli.internal;

import io.syncplan.cli.internal.time.Background;
import io.syncplan.plugins.Plugins;
import io.syncplan.reductions.SyncPlan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that loads plug-ins. */
final class PluginOptions {
  @Option(
      names = "--plugin",
      order = 90,
      paramLabel = "JAR",
      description = "Adds the schedulers, rules, problems and listeners of a jar. Repeatable.")
  List<Path> jars = new ArrayList<>();

  private @Nullable Plugins loaded;

  /** The library with the plug-ins and the default settings. */
  SyncPlan library() {
    return loaded().isDefault() ? Background.awaited(DefaultLibrary.wired()) : loaded().library();
  }

  Plugins loaded() {
    if (loaded == null) {
      loaded = new Plugins(jars);
    }
    return loaded;
  }
}
