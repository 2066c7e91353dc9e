package io.syncplan.ops.internal.scheduling;

import io.syncplan.ops.PipeView;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SolverState;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;

/** Takes the pipe with the least key, and the older of two that tie. */
public final class HeapScheduler<K> implements Scheduler {
  private record KeyedPipe<K>(K key, PipeView pipe) {}

  private final Function<PipeView, K> key;
  private final Queue<KeyedPipe<K>> heap;

  public HeapScheduler(Function<PipeView, K> key, Comparator<K> order) {
    this.key = key;
    heap =
        new PriorityQueue<>(
            (a, b) -> {
              int byKey = order.compare(a.key, b.key);
              return byKey != 0 ? byKey : Integer.compare(a.pipe.id(), b.pipe.id());
            });
  }

  @Override
  public void pipeAdded(PipeView pipe) {
    heap.add(new KeyedPipe<>(key.apply(pipe), pipe));
  }

  @Override
  public PipeView nextPipe(SolverState state) {
    PipeView pipe = heap.remove().pipe;
    while (!pipe.isAvailable()) {
      pipe = heap.remove().pipe;
    }
    return pipe;
  }
}
