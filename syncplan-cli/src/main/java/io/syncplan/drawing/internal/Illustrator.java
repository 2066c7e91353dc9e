package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.model.Problem;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.Repair;
import io.syncplan.reductions.RepairSettings;
import io.syncplan.reductions.SyncPlan;
import java.util.Optional;

/** Makes the figure of a yes, of a core, or of a whole no. Its problem must have a painter. */
public final class Illustrator {
  private final SyncPlan library;
  private final Labels labels;

  public Illustrator(SyncPlan library, Labels labels) {
    this.library = library;
    this.labels = labels;
  }

  public <E> Figure ofYes(Problem<E> problem, E embedding) {
    return paint(problem, Optional.of(embedding), Optional.empty(), "");
  }

  public <E> Figure ofCore(Problem<E> core, String caption) {
    Optional<Problem<E>> repaired =
        library
            .repair(core, RepairSettings.EDGES, Cancellation.never(), better -> {})
            .map(Repair::repaired);
    return paint(core, Optional.empty(), repaired, caption);
  }

  /** An embedding of the repaired instance, with all that it lacks drawn across it. */
  public <E> Figure ofNo(Problem<E> problem, Problem<E> repaired, String caption) {
    return paint(problem, Optional.empty(), Optional.of(repaired), caption);
  }

  private <E> Figure paint(
      Problem<E> problem, Optional<E> embedding, Optional<Problem<E>> repaired, String caption) {
    Painter<Problem<E>, E> painter = library.kinds().painterOf(problem).orElseThrow();
    var distinct = new DistinctLabels(problem.graph(), labels);
    var fitting = new Embeddings();
    repaired.ifPresent(
        part ->
            library
                .kinds()
                .painterOf(part)
                .orElseThrow()
                .paint(part, Optional.of(solution(library, part)), distinct, fitting));
    var page = new Page(fitting);
    painter.paint(problem, embedding, distinct, page);
    return page.figure(caption);
  }

  static <E> E solution(SyncPlan library, Problem<E> repaired) {
    if (library.solve(repaired) instanceof Outcome.Yes<E> yes) {
      return yes.embedding();
    }
    throw new IllegalArgumentException("the repaired instance is a no");
  }
}
