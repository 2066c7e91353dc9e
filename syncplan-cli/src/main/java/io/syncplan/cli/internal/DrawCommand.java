package io.syncplan.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.cli.internal.export.PictureFormat;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.OutputFile;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.solving.Cores;
import io.syncplan.cli.internal.solving.TimeLimit;
import io.syncplan.drawing.Drawings;
import io.syncplan.drawing.internal.DistinctLabels;
import io.syncplan.drawing.internal.Illustrator;
import io.syncplan.drawing.internal.Legend;
import io.syncplan.drawing.internal.figure.DrawingException;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.formats.InstanceFile;
import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Repair;
import io.syncplan.reductions.RepairSettings;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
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
  private record Drawn(int status, Figure page) {}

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
    OutputFile.requireApart(output.file == null ? null : Path.of(output.file), List.of(file));
    PictureFormat format = PictureFormat.choose(output.file, to);
    // A display that is named but out of reach must not matter.
    System.setProperty("java.awt.headless", "true");
    TimeLimit limit = options.startClock();
    SyncPlan library = options.library();
    Drawn drawn = within(limit, () -> new Job(library, limit, terminal).draw());
    byte[] content = within(limit, () -> format.encode(drawn.page));
    if (output.file == null || output.file.equals("-")) {
      terminal.write(null, out -> out.write(new String(content, UTF_8)));
    } else {
      OutputFile.write(Path.of(output.file), content);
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
          } catch (CancellationException late) {
            throw TimeLimit.exceeded(file);
          }
        });
  }

  /** The way from the file to its figure. */
  private final class Job {
    private final SyncPlan library;
    private final TimeLimit limit;
    private final Terminal terminal;
    private final InstanceFile instance;
    private final Illustrator illustrator;

    Job(SyncPlan library, TimeLimit limit, Terminal terminal) {
      this.library = library;
      this.limit = limit;
      this.terminal = terminal;
      InstanceFile read = terminal.read(file, input.named(), library.kinds());
      // The caption must call a vertex what the picture calls it.
      var labels = new DistinctLabels(read.problem().graph(), read.labels());
      instance = new InstanceFile(read.problem(), labels, read.notes(), read.warnings());
      illustrator = new Illustrator(library, labels);
    }

    Drawn draw() {
      if (library.kinds().painterOf(instance.problem()).isEmpty()) {
        throw Failure.usage(
            file + ": its problem has no drawing; 'syncplan reduce' gives one that has");
      }
      return draw(instance.problem());
    }

    private <E> Drawn draw(Problem<E> problem) {
      Outcome<E> outcome = library.solve(problem, limit, instance.labels());
      if (outcome instanceof Outcome.Yes<E> yes) {
        return new Drawn(Status.YES, illustrator.ofYes(drawable(problem), yes.embedding()));
      }
      if (outcome instanceof Outcome.No<E> no) {
        return new Drawn(Status.NO, repair ? whole(drawable(problem), no.reason()) : core());
      }
      throw TimeLimit.exceeded(file);
    }

    private Figure core() {
      Explanation<Problem<?>> explanation =
          Cores.find(library, file, instance, limit, terminal)
              .filter(Explanation::minimal)
              .orElseThrow(() -> TimeLimit.exceeded(file));
      terminal.tell(file + ": no; the drawing shows its core. " + explanation.summary());
      return illustrator.ofCore(drawable(explanation.core()), explanation.summary());
    }

    private <E> Figure whole(Problem<E> problem, String reason) {
      Repair<Problem<E>> found =
          library
              .repair(problem, RepairSettings.EDGES, limit, better -> {})
              .orElseThrow(() -> new DrawingException("it is a no without any of its edges"));
      if (!found.minimal()) {
        throw TimeLimit.exceeded(file);
      }
      Figure page = illustrator.ofNo(problem, found.repaired(), "No: " + reason + ".");
      terminal.tell(file + ": no; the drawing shows all of it. " + Legend.of(page));
      return page;
    }

    private <E> Problem<E> drawable(Problem<E> problem) {
      if (!Drawings.canDraw(library, problem)) {
        throw new DrawingException(
            "too large to draw; the limits are %d vertices, and %d edges in the reduced instance"
                .formatted(Drawings.MAX_VERTICES, Drawings.MAX_EDGES));
      }
      return problem;
    }
  }
}
