package io.syncplan.ops.internal.scheduling;

import io.syncplan.ops.PipeView;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SolverState;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Runs every pipe that is ready before it asks for a new embedding tree. Many trees are then never
 * needed, and one decomposition takes in the changes of many operations. Within either group the
 * largest pipe goes first, as its tree settles most for the smaller ones.
 */
public final class BatchedScheduler implements Scheduler {
  private static final Comparator<PipeView> LARGEST_FIRST =
      (a, b) -> a.degree() != b.degree() ? b.degree() - a.degree() : a.id() - b.id();

  private final Queue<PipeView> fresh = new PriorityQueue<>(LARGEST_FIRST);
  private final Queue<PipeView> waiting = new PriorityQueue<>(LARGEST_FIRST);

  @Override
  public void pipeAdded(PipeView pipe) {
    fresh.add(pipe);
  }

  @Override
  public PipeView nextPipe(SolverState state) {
    while (!fresh.isEmpty()) {
      PipeView pipe = fresh.remove();
      if (pipe.isAvailable()) {
        if (pipe.isReady()) {
          return pipe;
        }
        waiting.add(pipe);
      }
    }
    PipeView pipe = waiting.remove();
    while (!pipe.isAvailable()) {
      pipe = waiting.remove();
    }
    return pipe;
  }
}
