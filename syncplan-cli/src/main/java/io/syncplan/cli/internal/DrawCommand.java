package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.drawing.DrawingException;
import io.syncplan.drawing.Illustrator;
import io.syncplan.drawing.Picture;
import io.syncplan.drawing.PictureFormat;
import io.syncplan.formats.ResultFile;
import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
final class DrawCommand extends SearchCommand {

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

  /** It becomes a no once that is known. */
  private volatile int status = Status.YES;

  @Override
  int run() throws IOException {
    PictureFormat format = PictureFormat.choose(output.file, to);
    if (!format.isText() && (output.file == null || output.file.equals("-"))) {
      throw Failure.usage(format + " is not text; name a file with -o");
    }
    // A display that is named but out of reach must not matter.
    System.setProperty("java.awt.headless", "true");
    return super.run();
  }

  @Override
  <E> int run(SyncPlan library, Problem<E> problem, Labels labels, TimeLimit limit)
      throws IOException {
    Illustrator plain = Illustrator.of(library).withLabels(labels).withOuterFace(outer);
    Illustrator seeded = plain.withSeed(options.seed()).withCancellation(limit);
    PictureFormat format = PictureFormat.choose(output.file, to);
    byte[] content;
    try {
      Illustrator illustrator = effort == null ? seeded : seeded.withEffort(effort);
      Picture drawn = limit.require(file, () -> draw(illustrator, library, problem, limit));
      content =
          limit.require(file, () -> (noCaption ? drawn.withoutCaption() : drawn).encode(format));
    } catch (DrawingException refused) {
      throw Failure.usage(file + ": " + refused.getMessage());
    }
    terminal.write(output.file, content);
    return status;
  }

  private <E> Picture draw(
      Illustrator illustrator, SyncPlan library, Problem<E> problem, TimeLimit limit) {
    Optional<E> given =
        result == null ? Optional.empty() : checked(result, library, problem, limit);
    if (given.isPresent()) {
      return illustrator.embedding(problem, given.get());
    }
    // The caption must call a vertex what the picture calls it.
    Labels labels = illustrator.labelsIn(problem);
    Outcome<E> outcome = library.solve(problem, limit, labels);
    if (outcome instanceof Outcome.Yes<E> yes) {
      return illustrator.embedding(problem, yes.embedding());
    }
    if (!(outcome instanceof Outcome.No<E> no)) {
      throw TimeLimit.exceeded(file);
    }
    status = Status.NO;
    if (repair) {
      Picture whole = illustrator.whole(problem, "No: " + no.reason() + ".");
      terminal.tell(file + ": no; the drawing shows all of it. " + whole.legend());
      return whole;
    }
    var found = findCore(library, problem, labels, limit).filter(Explanation::minimal);
    Explanation<Problem<E>> core = found.orElseThrow(() -> TimeLimit.exceeded(file));
    terminal.tell(file + ": no; the drawing shows its core. " + core.summary());
    return illustrator.core(core);
  }

  /** The embedding of a valid result; a no with a proof has none. */
  private <E> Optional<E> checked(
      String name, SyncPlan library, Problem<E> problem, TimeLimit limit) {
    ResultFile claim = terminal.read(name, ResultFile::read);
    Optional<String> flaw = claim.flaw(library, problem, limit);
    if (flaw.isPresent()) {
      throw Failure.usage("%s: not valid for %s: %s".formatted(name, file, flaw.get()));
    }
    return claim.embedding(library.kinds(), problem);
  }
}
