package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.Proof;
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

  private <E> Optional<String> violation(Problem<E> problem, ProblemKinds kinds, JsonIn result) {
    Optional<JsonIn> embedding = result.find("embedding");
    Optional<JsonIn> proof = result.find("proof");
    if (embedding.isPresent() == proof.isPresent()) {
      return Optional.of(
          proof.isPresent()
              ? "the result has both an embedding and a proof"
              : "the result has no embedding and no proof; its verdict is "
                  + result.get("verdict").string());
    }
    try {
      if (proof.isPresent()) {
        return flaw(problem, result);
      }
      return problem.violation(
          JsonInstances.formatOf(problem, kinds).readEmbedding(problem, embedding.get()));
    } catch (InvalidInstanceException | FormatException notOfThisInstance) {
      return Optional.of(String.valueOf(notOfThisInstance.getMessage()));
    }
  }

  private Optional<String> flaw(Problem<?> problem, JsonIn result) {
    String verdict = result.find("verdict").map(JsonIn::string).orElse("no");
    return verdict.equals("no")
        ? plugins.loaded().library().flaw(problem, Proof.read(result.get("proof")))
        : Optional.of("the result has a proof, but its verdict is " + Source.quote(verdict));
  }
}
