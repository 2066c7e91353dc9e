package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.ProblemKinds;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code syncplan verify}. */
@Command(
    name = "verify",
    description = "Checks the embedding in a result against the definition of its problem.",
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

  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    ProblemKinds kinds = plugins.loaded().kinds();
    Problem<?> problem = terminal.read(instance, input.named(), kinds).problem();
    Optional<String> violation =
        violation(problem, kinds, JsonValue.parse(terminal.source(result)));
    terminal.print(violation.map(reason -> "invalid: " + reason).orElse("valid"));
    return violation.isEmpty() ? Status.YES : Status.NO;
  }

  private static <E> Optional<String> violation(
      Problem<E> problem, ProblemKinds kinds, JsonIn result) {
    Optional<JsonIn> embedding = result.find("embedding");
    if (embedding.isEmpty()) {
      return Optional.of(
          "the result has no embedding; its verdict is " + result.get("verdict").string());
    }
    try {
      return problem.violation(
          JsonInstances.formatOf(problem, kinds).readEmbedding(problem, embedding.get()));
    } catch (InvalidInstanceException | FormatException notOfThisInstance) {
      return Optional.of(String.valueOf(notOfThisInstance.getMessage()));
    }
  }
}
