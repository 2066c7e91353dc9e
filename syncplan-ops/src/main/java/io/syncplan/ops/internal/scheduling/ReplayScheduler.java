package io.syncplan.ops.internal.scheduling;

import io.syncplan.ops.Operation;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.Step;
import java.util.Comparator;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** Makes the choices of a recorded run, and computes the same trees at the same moments. */
public final class ReplayScheduler implements Scheduler {
  private final List<Step> steps;
  private final IntObjectHashMap<PipeView> pipes = new IntObjectHashMap<>();
  private final Scheduler pastTheEnd =
      new HeapScheduler<>(PipeView::id, Comparator.<Integer>naturalOrder());
  private int position;

  public ReplayScheduler(List<Step> steps) {
    this.steps = steps;
  }

  @Override
  public void pipeAdded(PipeView pipe) {
    pipes.put(pipe.id(), pipe);
    pastTheEnd.pipeAdded(pipe);
  }

  @Override
  public PipeView nextPipe(SolverState state) {
    position = state.stepCount();
    if (position >= steps.size()) {
      return pastTheEnd.nextPipe(state);
    }
    Step step = steps.get(position);
    for (Step.End end : step.treesComputed()) {
      PipeView pipe = pipe(end.pipe());
      (end.isU() ? pipe.u() : pipe.v()).hasTrivialTree();
    }
    PipeView pipe = pipe(step.pipe());
    if (!pipe.isAvailable()
        || pipe.degree() != step.degree()
        || state.potential() != step.potentialBefore()) {
      throw misfit();
    }
    return pipe;
  }

  @Override
  public Operation operationFor(PipeView pipe) {
    return position < steps.size()
        ? steps.get(position).operation()
        : pastTheEnd.operationFor(pipe);
  }

  private PipeView pipe(int id) {
    if (!pipes.containsKey(id)) {
      throw misfit();
    }
    return pipes.get(id);
  }

  private IllegalArgumentException misfit() {
    return new IllegalArgumentException(
        "step " + (position + 1) + " was recorded on another instance or with other variants");
  }
}
