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
import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Repair;
import io.syncplan.reductions.RepairSettings;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.nio.file.Path;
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

  @Parameters(paramLabel = "FILE", description = "The instance, in any format.")
  private String file = "";

  @Option(
      names = "--repair",
      description = "Draws the whole of a no, with the edges that do not fit across the others.")
  private boolean repair;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "svg, png or pdf; or dot or graphml, with coordinates."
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
    Drawn drawn =
        within(limit, () -> draw(library, instance.problem(), instance.labels(), limit, terminal));
    byte[] content = within(limit, () -> drawn.picture.encode(format));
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
      SyncPlan library, Problem<E> problem, Labels own, TimeLimit limit, Terminal terminal) {
    // The caption must call a vertex what the picture calls it.
    Labels labels = Illustrator.of(library).withLabels(own).labelsIn(problem);
    Illustrator illustrator = Illustrator.of(library).withLabels(labels);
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
    Repair<Problem<E>> found =
        library
            .repair(illustrator.requireDrawable(problem), RepairSettings.EDGES, limit, better -> {})
            .orElseThrow(() -> new DrawingException("it is a no without any of its edges"));
    if (!found.minimal()) {
      throw TimeLimit.exceeded(file);
    }
    Picture whole = illustrator.whole(problem, found.repaired(), "No: " + no.reason() + ".");
    terminal.tell(file + ": no; the drawing shows all of it. " + whole.legend());
    return new Drawn(Status.NO, whole);
  }
}
