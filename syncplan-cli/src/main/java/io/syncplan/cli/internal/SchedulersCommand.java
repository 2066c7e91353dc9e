package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.ops.SchedulerFactory;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code syncplan schedulers}. */
@Command(
    name = "schedulers",
    description = "Lists the schedulers, with those of any plug-ins.",
    footer = "  syncplan schedulers")
final class SchedulersCommand extends Subcommand {
  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    for (SchedulerFactory scheduler : plugins.loaded().schedulers()) {
      terminal.print("%-20s %s".formatted(scheduler.name(), scheduler.description()).strip());
    }
    return Status.YES;
  }
}
