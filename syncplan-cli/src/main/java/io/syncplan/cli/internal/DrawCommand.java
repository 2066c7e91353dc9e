package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.OutputFile;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.solving.Cores;
import io.syncplan.cli.internal.solving.TimeLimit;
import io.syncplan.drawing.Drawings;
import io.syncplan.formats.InstanceFile;
import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code syncplan draw}. */
@Command(
    name = "draw",
    description = {
      "Draws the embedding of a yes, or the core of a no, as SVG.",
      "The exit status is 0 for a yes and 1 for a no; both write a drawing."
    },
    footer = "  syncplan draw examples/clustered.json -o clustered.svg")
final class DrawCommand extends Subcommand {
  private record Drawn(int status, String svg) {}

  @Parameters(paramLabel = "FILE", description = "The instance, in any format.")
  private String file = "";

  @Mixin private FormatOption input = new FormatOption();
  @Mixin private OutputOption output = new OutputOption();
  @Mixin private SolverOptions options = new SolverOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    OutputFile.requireApart(output.file == null ? null : Path.of(output.file), List.of(file));
    TimeLimit limit = options.startClock();
    SyncPlan library = options.builder().build();
    Drawn drawn =
        limit.require(
            file,
            () -> {
              InstanceFile instance = terminal.read(file, input.named(), library.kinds());
              if (library.kinds().painterOf(instance.problem()).isEmpty()) {
                throw Failure.usage(
                    file + ": its problem has no drawing; 'syncplan reduce' gives one that has");
              }
              return drawEmbedding(library, instance.problem(), instance.labels(), limit)
                  .orElseGet(() -> drawCore(library, instance, limit, terminal));
            });
    terminal.write(output.file, out -> out.write(drawn.svg));
    return drawn.status;
  }

  private <E> Optional<Drawn> drawEmbedding(
      SyncPlan library, Problem<E> problem, Labels labels, TimeLimit limit) {
    if (!(library.solve(problem, limit) instanceof Outcome.Yes<E> yes)) {
      return Optional.empty();
    }
    requireDrawable(library, problem);
    return Optional.of(
        new Drawn(Status.YES, Drawings.ofEmbedding(library, problem, yes.embedding(), labels)));
  }

  private Drawn drawCore(
      SyncPlan library, InstanceFile instance, TimeLimit limit, Terminal terminal) {
    Explanation<Problem<?>> explanation =
        Cores.find(library, file, instance, limit, terminal)
            .filter(Explanation::minimal)
            .orElseThrow(() -> TimeLimit.exceeded(file));
    terminal.tell(file + ": no; the drawing shows its core. " + explanation.summary());
    requireDrawable(library, explanation.core());
    return new Drawn(Status.NO, Drawings.ofCore(library, explanation, instance.labels()));
  }

  private void requireDrawable(SyncPlan library, Problem<?> problem) {
    if (!Drawings.canDraw(library, problem)) {
      throw Failure.usage(
          "%s: too large to draw; the limits are %d vertices, and %d edges in the reduced instance"
              .formatted(file, Drawings.MAX_VERTICES, Drawings.MAX_EDGES));
    }
  }
}
