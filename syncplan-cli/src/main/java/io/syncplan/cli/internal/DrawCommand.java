package io.syncplan.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.drawing.DrawingException;
import io.syncplan.drawing.Illustrator;
import io.syncplan.drawing.Picture;
import io.syncplan.drawing.PictureFormat;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.OutputFile;
import io.syncplan.formats.ResultFile;
import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code syncplan draw}. */
@Command(
    name = "draw",
    description = {
      "Draws the embedding of a yes, or the core of a no with its crossings marked.",
      "The exit status is 0 for a yes and 1 for a no; both write a drawing."
    },
    footer = "  syncplan draw examples/clustered.json -o clustered.svg")
final class DrawCommand extends Subcommand {
  private record Drawn(int status, Picture picture) {}

  @Parameters(index = "0", paramLabel = "FILE", description = "The instance, in any format.")
  private String file = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "RESULT",
      description = "The embedding to draw: one line of 'solve --json' or 'enumerate'.")
  private @Nullable String result;

  @Option(
      names = "--outer",
      split = ",",
      paramLabel = "VERTEX",
      description =
          "Puts a face with these vertices outside. Default: one that makes the picture compact.")
  private List<String> outer = List.of();

  @Option(
      names = "--effort",
      paramLabel = "STEPS",
      description =
          "How often to move a vertex or an edge to save crossings; --seed chooses the moves. Default: by the size of the graph.")
  private @Nullable Long effort;

  @Option(names = "--no-caption", description = "Leaves out all text under the picture.")
  private boolean noCaption;

  @Option(
      names = "--repair",
      description = "Draws the whole of a no, with the edges that do not fit across the others.")
  private boolean repair;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "svg, png, pdf, tikz or ipe; or dot or graphml, with coordinates."
              + " Default: what the name of OUT asks for, or else svg.")
  private @Nullable PictureFormat to;

  @Mixin private FormatOption input = new FormatOption();
  @Mixin private OutputOption output = new OutputOption();
  @Mixin private SolverOptions options = new SolverOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    PictureFormat format = PictureFormat.choose(output.file, to);
    Path target = output.file == null || output.file.equals("-") ? null : Path.of(output.file);
    if (target == null && !format.isText()) {
      throw Failure.usage(format + " is not text; name a file with -o");
    }
    // A display that is named but out of reach must not matter.
    System.setProperty("java.awt.headless", "true");
    TimeLimit limit = options.startClock();
    SyncPlan library = options.library();
    InstanceFile instance = within(limit, () -> terminal.read(file, input.reader(library.kinds())));
    Illustrator illustrator =
        Illustrator.of(library)
            .withLabels(instance.labels())
            .withOuterFace(outer)
            .withSeed(options.seed())
            .withCancellation(limit);
    Drawn drawn =
        within(
            limit,
            () ->
                draw(
                    effort == null ? illustrator : illustrator.withEffort(effort),
                    library,
                    instance.problem(),
                    limit,
                    terminal));
    Picture picture = noCaption ? drawn.picture.withoutCaption() : drawn.picture;
    byte[] content = within(limit, () -> picture.encode(format));
    if (target == null) {
      terminal.write(null, out -> out.write(new String(content, UTF_8)));
    } else {
      terminal.replace(target, () -> OutputFile.write(target, content));
    }
    return drawn.status;
  }

  private <T> T within(TimeLimit limit, Supplier<T> work) {
    return limit.require(
        file,
        () -> {
          try {
            return work.get();
          } catch (DrawingException refused) {
            throw Failure.usage(file + ": " + refused.getMessage());
          }
        });
  }

  private <E> Drawn draw(
      Illustrator illustrator,
      SyncPlan library,
      Problem<E> problem,
      TimeLimit limit,
      Terminal terminal) {
    Optional<E> given =
        Optional.ofNullable(result)
            .flatMap(name -> checked(name, library, problem, limit, terminal));
    if (given.isPresent()) {
      return new Drawn(Status.YES, illustrator.embedding(problem, given.get()));
    }
    // The caption must call a vertex what the picture calls it.
    Labels labels = illustrator.labelsIn(problem);
    Outcome<E> outcome = library.solve(problem, limit, labels);
    if (outcome instanceof Outcome.Yes<E> yes) {
      return new Drawn(Status.YES, illustrator.embedding(problem, yes.embedding()));
    }
    if (!(outcome instanceof Outcome.No<E> no)) {
      throw TimeLimit.exceeded(file);
    }
    if (!repair) {
      Explanation<Problem<E>> core =
          new Cores(library, limit, terminal)
              .find(file, problem, labels)
              .filter(Explanation::minimal)
              .orElseThrow(() -> TimeLimit.exceeded(file));
      terminal.tell(file + ": no; the drawing shows its core. " + core.summary());
      return new Drawn(Status.NO, illustrator.core(core));
    }
    Picture whole = illustrator.whole(problem, "No: " + no.reason() + ".");
    terminal.tell(file + ": no; the drawing shows all of it. " + whole.legend());
    return new Drawn(Status.NO, whole);
  }

  /** The embedding of a valid result; a no with a proof has none. */
  private <E> Optional<E> checked(
      String name, SyncPlan library, Problem<E> problem, TimeLimit limit, Terminal terminal) {
    ResultFile claim = terminal.read(name, ResultFile::read);
    Optional<String> flaw = claim.flaw(library, problem, limit);
    if (flaw.isPresent()) {
      throw Failure.usage("%s: not valid for %s: %s".formatted(name, file, flaw.get()));
    }
    return claim.embedding(library.kinds(), problem);
  }
}
