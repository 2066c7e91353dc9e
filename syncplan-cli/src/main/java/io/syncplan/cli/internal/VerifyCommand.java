package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.ResultFile;
import io.syncplan.model.Problem;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.Proof;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

  @Option(names = "--explain", description = "Tells each step of a valid proof in plain sentences.")
  private boolean explain;

  @Mixin private FormatOption input = new FormatOption();

  @Mixin private TimeoutOption timeout = new TimeoutOption();
  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  int run() throws IOException {
    TimeLimit limit = timeout.startClock();
    ProblemKinds kinds = plugins.loaded().kinds();
    InstanceFile file = limit.require(instance, () -> terminal.read(instance, input.reader(kinds)));
    Problem<?> problem = file.problem();
    ResultFile claim = limit.require(result, () -> terminal.read(result, ResultFile::read));
    Optional<String> flaw =
        limit.require(result, () -> claim.flaw(plugins.library(), problem, limit));
    if (flaw.isPresent()) {
      terminal.print("invalid: " + flaw.get());
      return Status.NO;
    }
    Optional<Proof> proof = explain ? claim.proof() : Optional.empty();
    if (proof.isPresent()) {
      SyncPlan library = plugins.library();
      Supplier<List<String>> story =
          () -> library.narrate(problem, proof.get(), file.labels(), limit);
      terminal.print(limit.require(result, story));
    } else if (explain) {
      terminal.print("The result is a yes, so it has no proof to explain.");
    }
    terminal.print(
        "valid" + claim.caveat(kinds, problem).map(caveat -> ", but " + caveat).orElse(""));
    return Status.YES;
  }
}
