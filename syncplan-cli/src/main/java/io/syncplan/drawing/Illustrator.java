package io.syncplan.drawing;

import io.syncplan.drawing.internal.DistinctLabels;
import io.syncplan.drawing.internal.PanelCanvas;
import io.syncplan.drawing.internal.PlanarPart;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.plane.DrawingSettings;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.Repair;
import io.syncplan.reductions.RepairSettings;
import io.syncplan.reductions.SyncPlan;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Draws a problem whose kind has a painter. Immutable. Each method throws a {@link
 * DrawingException} if there is no painter, or the problem is too large.
 *
 * <pre>{@code
 * Illustrator.of(library).draw(problem).write(Path.of("figure.pdf"));
 * }</pre>
 */
public final class Illustrator {
  private final SyncPlan library;
  private final Labels labels;

  private final DrawingSettings settings;

  private Illustrator(SyncPlan library, Labels labels, DrawingSettings settings) {
    this.library = library;
    this.labels = labels;
    this.settings = settings;
  }

  /** An illustrator for the problems of a library, which calls everything by its id. */
  public static Illustrator of(SyncPlan library) {
    return new Illustrator(library, Labels.IDS, DrawingSettings.DEFAULT);
  }

  /** One that shows these labels. */
  public Illustrator withLabels(Labels shown) {
    return new Illustrator(library, shown, settings);
  }

  /**
   * One that spends this many steps on the crossings of each panel of a no. A step moves one vertex
   * or one edge. By default, their number depends on the graph.
   */
  public Illustrator withEffort(long steps) {
    if (steps < 0) {
      throw new DrawingException("the effort must not be negative");
    }
    return with(OptionalLong.of(steps), settings.seed(), settings.outer(), settings.cancellation());
  }

  /** One whose random choices follow this seed. The same seed gives the same picture everywhere. */
  public Illustrator withSeed(long seed) {
    return with(settings.effort(), seed, settings.outer(), settings.cancellation());
  }

  /**
   * One that puts a face with these vertices outside, or throws a {@link DrawingException} if none
   * can be. A vertex is given by its id, or else by its label.
   */
  public Illustrator withOuterFace(List<String> vertices) {
    return with(settings.effort(), settings.seed(), List.copyOf(vertices), settings.cancellation());
  }

  /** One whose searches end with a {@link CancellationException} when this is requested. */
  public Illustrator withCancellation(Cancellation cancellation) {
    return with(settings.effort(), settings.seed(), settings.outer(), cancellation);
  }

  private Illustrator with(
      OptionalLong effort, long seed, List<String> outer, Cancellation cancellation) {
    return new Illustrator(library, labels, new DrawingSettings(effort, seed, outer, cancellation));
  }

  /** What a picture of this problem calls its parts: the labels, with namesakes told apart. */
  public Labels labelsIn(Problem<?> problem) {
    return new DistinctLabels(problem.graph(), labels);
  }

  /** Solves a problem, and draws the embedding of a yes or the whole of a no. */
  public <E> Picture draw(Problem<E> problem) {
    Outcome<E> outcome =
        library.solve(requireDrawable(problem), settings.cancellation(), labelsIn(problem));
    if (outcome instanceof Outcome.Yes<E> yes) {
      return embedding(problem, yes.embedding());
    }
    if (outcome instanceof Outcome.No<E> no) {
      return whole(problem, "No: " + no.reason() + ".");
    }
    throw new CancellationException("the verdict is not known");
  }

  /**
   * Draws an embedding.
   *
   * @throws DrawingException also if the embedding is not valid
   */
  public <E> Picture embedding(Problem<E> problem, E embedding) {
    Optional<String> violation = problem.violation(embedding);
    if (violation.isPresent()) {
      throw new DrawingException(violation.get());
    }
    return paint(requireDrawable(problem), Optional.of(embedding), Optional.empty(), "");
  }

  /**
   * Draws a minimal core under its summary. It has no valid embedding, so some edge is dashed, and
   * either crosses others at marked points or breaks a constraint.
   */
  public Picture core(Explanation<? extends Problem<?>> explanation) {
    if (!explanation.minimal()) {
      throw new DrawingException("only a minimal core can be drawn");
    }
    Problem<?> core = explanation.core();
    return core(requireDrawable(core), explanation.summary());
  }

  private <E> Picture core(Problem<E> core, String caption) {
    return paint(core, Optional.empty(), repaired(core), caption);
  }

  private <E> Optional<Problem<E>> repaired(Problem<E> problem) {
    Optional<Set<Part>> removed = PlanarPart.complementIn(problem);
    if (removed.isPresent()) {
      return Optional.of(library.kinds().of(problem).less(problem, removed.get()));
    }
    Optional<Repair<Problem<E>>> repair =
        library.repair(problem, RepairSettings.EDGES, settings.cancellation(), better -> {});
    if (repair.isPresent() && !repair.get().minimal()) {
      throw new CancellationException("the repair is not finished");
    }
    return repair.map(Repair::repaired);
  }

  /**
   * Draws the whole of a no under a caption, with few crossings. Its solid edges are a solution by
   * themselves, and the others are dashed.
   */
  public <E> Picture whole(Problem<E> problem, String caption) {
    Optional<Problem<E>> repaired = repaired(requireDrawable(problem));
    if (repaired.isEmpty()) {
      throw new DrawingException("it is a no without any of its edges");
    }
    return paint(problem, Optional.empty(), repaired, caption);
  }

  private <E> Problem<E> requireDrawable(Problem<E> problem) {
    if (library.kinds().painterOf(problem).isEmpty()) {
      throw new DrawingException(
          "its problem has no drawing; 'syncplan reduce' gives one that has");
    }
    if (!Drawings.canDraw(library, problem)) {
      throw new DrawingException(
          "too large to draw; the limits are %d vertices, and %d edges in the reduced instance"
              .formatted(Drawings.MAX_VERTICES, Drawings.MAX_EDGES));
    }
    return problem;
  }

  private <E> Picture paint(
      Problem<E> problem, Optional<E> embedding, Optional<Problem<E>> repaired, String caption) {
    List<String> outer =
        settings.outer().stream().map(name -> idOf(name, problem.graph())).toList();
    var byIds =
        new DrawingSettings(settings.effort(), settings.seed(), outer, settings.cancellation());
    PanelCanvas canvas =
        PanelCanvas.painted(library, problem, embedding, repaired, labelsIn(problem), byIds);
    Figure figure = canvas.figure();
    return new Picture(figure, caption, canvas.notesOn(figure));
  }

  private String idOf(String name, Graph graph) {
    if (graph.findVertex(name).isPresent()) {
      return name;
    }
    List<String> ids =
        IntStream.range(0, graph.vertexCount())
            .mapToObj(graph::vertexId)
            .filter(id -> labels.of("vertex", id).equals(name))
            .toList();
    if (ids.size() != 1) {
      throw new DrawingException(
          "'%s' is the id of no vertex, and the label of %d".formatted(name, ids.size()));
    }
    return ids.get(0);
  }
}
