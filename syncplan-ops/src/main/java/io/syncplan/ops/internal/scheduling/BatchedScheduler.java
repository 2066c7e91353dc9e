package io.syncplan.ops.internal.scheduling;

import io.syncplan.ops.PipeView;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SolverState;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Runs every pipe that is ready before it asks for a new embedding tree. Many trees are then never
 * needed, and one decomposition takes in the changes of many operations.
 */
public final class BatchedScheduler implements Scheduler {
  private final Deque<PipeView> fresh = new ArrayDeque<>();
  private final Deque<PipeView> waiting = new ArrayDeque<>();

  @Override
  public void pipeAdded(PipeView pipe) {
    fresh.add(pipe);
  }

  @Override
  public PipeView nextPipe(SolverState state) {
    while (!fresh.isEmpty()) {
      PipeView pipe = fresh.removeLast();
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
