package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.formats.ResultFile;
import io.syncplan.model.Problem;
import io.syncplan.reductions.ProblemKinds;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code syncplan verify}. */
@Command(
    name = "verify",
    description = "Checks the embedding of a yes, or the proof of a no, against an instance.",
    footer = {
      "  syncplan solve --json examples/sefe.json > result.json",
      "  syncplan verify examples/sefe.json result.json"
    })
final class VerifyCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance, in any format.")
  private String instance = "";

  @Parameters(index = "1", paramLabel = "RESULT", description = "One line of 'solve --json'.")
  private String result = "";

  @Mixin private FormatOption input = new FormatOption();

  @Mixin private TimeoutOption timeout = new TimeoutOption();
  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    TimeLimit limit = timeout.startClock();
    ProblemKinds kinds = plugins.loaded().kinds();
    Problem<?> problem =
        limit.require(instance, () -> terminal.read(instance, input.reader(kinds))).problem();
    ResultFile claim = limit.require(result, () -> terminal.read(result, ResultFile::read));
    Optional<String> flaw =
        limit.require(result, () -> claim.flaw(plugins.library(), problem, limit));
    if (flaw.isPresent()) {
      terminal.print("invalid: " + flaw.get());
      return Status.NO;
    }
    terminal.print(
        "valid" + claim.caveat(kinds, problem).map(caveat -> ", but " + caveat).orElse(""));
    return Status.YES;
  }
}
