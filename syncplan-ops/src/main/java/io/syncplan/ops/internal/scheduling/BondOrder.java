package io.syncplan.ops.internal.scheduling;

import io.syncplan.ops.PipeView;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.VertexView;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * Orders pipes by their dependencies through bonds. An end with a trivial tree is the pole of a
 * bond, and cannot be simplified while the partner pole has a larger pipe. This scheduler follows
 * such dependencies depth first from the oldest pipe, and so never chooses one that would be
 * parked.
 */
public final class BondOrder implements Scheduler {
  /** The pipe on top is looked at next. Each pipe above the oldest holds up the one below it. */
  private final Deque<PipeView> pending = new ArrayDeque<>();

  @Override
  public void pipeAdded(PipeView pipe) {
    pending.addLast(pipe);
  }

  @Override
  public PipeView nextPipe(SolverState state) {
    while (true) {
      PipeView pipe = pending.getFirst();
      if (!pipe.isAvailable()) {
        pending.removeFirst();
        continue;
      }
      Optional<PipeView> before = dependency(pipe, pipe.u()).or(() -> dependency(pipe, pipe.v()));
      if (before.isEmpty()) {
        return pipe;
      }
      pending.addFirst(before.get());
    }
  }

  /** Degrees grow along dependencies, so they have no cycle. */
  private static Optional<PipeView> dependency(PipeView pipe, PipeView.End end) {
    return end.partnerPole()
        .flatMap(VertexView::pipe)
        .filter(atPole -> atPole.degree() > pipe.degree() && atPole.isAvailable());
  }
}
