package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Status;
import io.syncplan.ops.Rule;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.reductions.ProblemKinds;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code syncplan schedulers}. */
@Command(
    name = "schedulers",
    description = "Lists the schedulers, and the rules and problems of any plug-ins.",
    footer = "  syncplan schedulers")
final class SchedulersCommand extends Subcommand {
  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  int run() throws IOException {
    for (SchedulerFactory scheduler : plugins.loaded().schedulers()) {
      terminal.print("%-20s %s".formatted(scheduler.name(), scheduler.description()).strip());
    }
    for (Rule rule : plugins.loaded().rules()) {
      terminal.print("rule: " + rule.name());
    }
    ProblemKinds kinds = plugins.loaded().kinds();
    for (String name : kinds.names()) {
      if (!kinds.named(name).equals(ProblemKinds.BUILT_IN.named(name))) {
        terminal.print("problem: " + name);
      }
    }
    return Status.YES;
  }
}
