package io.syncplan.drawing;

import io.syncplan.drawing.internal.DistinctLabels;
import io.syncplan.drawing.internal.Page;
import io.syncplan.model.Problem;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Repair;
import io.syncplan.reductions.RepairSettings;
import io.syncplan.reductions.SyncPlan;
import java.util.Optional;

/**
 * Draws a problem whose kind has a {@link Painter}. Immutable. Each method throws a {@link
 * DrawingException} if there is no painter, or the problem is too large.
 *
 * <pre>{@code
 * Illustrator.of(library).draw(problem).write(Path.of("figure.pdf"));
 * }</pre>
 */
public final class Illustrator {
  private final SyncPlan library;
  private final Labels labels;

  private Illustrator(SyncPlan library, Labels labels) {
    this.library = library;
    this.labels = labels;
  }

  /** An illustrator for the problems of a library, which calls everything by its id. */
  public static Illustrator of(SyncPlan library) {
    return new Illustrator(library, Labels.IDS);
  }

  /** One that shows these labels. */
  public Illustrator withLabels(Labels shown) {
    return new Illustrator(library, shown);
  }

  /** What a picture of this problem calls its parts: the labels, with namesakes told apart. */
  public Labels labelsIn(Problem<?> problem) {
    return new DistinctLabels(problem.graph(), labels);
  }

  /** Solves a problem, and draws the embedding of a yes or the whole of a no. */
  public <E> Picture draw(Problem<E> problem) {
    requireDrawable(problem);
    return library.solve(problem) instanceof Outcome.Yes<E> yes
        ? embedding(problem, yes.embedding())
        : whole(problem, library.repair(problem).repaired(), "");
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
    Optional<Problem<E>> repaired =
        library
            .repair(core, RepairSettings.EDGES, Cancellation.never(), better -> {})
            .map(Repair::repaired);
    return paint(core, Optional.empty(), repaired, caption);
  }

  /** Draws a whole no: an embedding of its repair, and the other edges dashed across that. */
  public <E> Picture whole(Problem<E> problem, Problem<E> repaired, String caption) {
    return paint(requireDrawable(problem), Optional.empty(), Optional.of(repaired), caption);
  }

  /** Returns a problem if it can be drawn, so that a caller can fail before a long search. */
  public <E> Problem<E> requireDrawable(Problem<E> problem) {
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
    return new Picture(
        Page.painted(library, problem, embedding, repaired, labelsIn(problem)).figure(caption));
  }
}
