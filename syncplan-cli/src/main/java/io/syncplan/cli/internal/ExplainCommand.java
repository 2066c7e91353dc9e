package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.formats.Format;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceWriter;
import io.syncplan.model.Problem;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.ProblemKinds;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code syncplan explain}. */
@Command(
    name = "explain",
    description = {
      "Shrinks a no-instance to a core, and says what conflicts.",
      "The core is a no, and becomes a yes without any one of its constraints or edges. The exit"
          + " status is 0 when a core was written, and 1 if the instance is a yes."
    },
    footer = "  syncplan explain examples/not-clustered-planar.json")
final class ExplainCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The instance, in any format.")
  private String file = "";

  @Mixin private FormatOption input = new FormatOption();
  @Mixin private OutputOption output = new OutputOption();
  @Mixin private SolverOptions options = new SolverOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    TimeLimit limit = options.startClock();
    ProblemKinds kinds = options.kinds();
    InstanceFile instance = limit.require(file, () -> terminal.read(file, input.reader(kinds)));
    var cores = new Cores(options.library(), limit, terminal);
    Optional<? extends Explanation<? extends Problem<?>>> found =
        cores.find(file, instance.problem(), instance.labels());
    if (found.isEmpty()) {
      terminal.tell(file + ": yes, so there is nothing to explain");
      return Status.NO;
    }
    Explanation<? extends Problem<?>> explanation = found.get();
    String name = explanation.minimal() ? "minimal core" : "core, not yet minimal";
    var notes = Map.of("name", name, "comment", explanation.summary());
    var core = new InstanceFile(explanation.core(), instance.labels(), notes, List.of());
    terminal.write(output.file, out -> InstanceWriter.of(kinds).write(core, Format.JSON, out));
    terminal.tell(file + ": " + name + ", " + cores.size(explanation.core()));
    terminal.tell(explanation.summary());
    return Status.YES;
  }
}
