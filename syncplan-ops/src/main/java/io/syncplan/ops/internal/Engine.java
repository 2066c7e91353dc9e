package io.syncplan.ops.internal;

import io.syncplan.ops.Listener;
import io.syncplan.ops.Operation;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Step;
import java.util.List;

/** The paper's main loop: while there is a pipe, apply an operation that the scheduler chooses. */
final class Engine {
  private final WorkingInstance instance;
  private final CheckedScheduler scheduler;
  private final List<Listener> listeners;
  private long lastStep;

  Engine(WorkingInstance instance, Parts parts) {
    this.instance = instance;
    scheduler = new CheckedScheduler(parts.scheduler(), parts.settings().seed(), instance);
    listeners = parts.listeners();
  }

  void removeAllPipes(Runnable checkpoint) {
    listeners.forEach(listener -> listener.started(instance));
    lastStep = System.nanoTime();
    try {
      while (instance.pipeCount() > 0) {
        checkpoint.run();
        LivePipe pipe = scheduler.nextPipe();
        if (!pipe.isReady() && pipe.preferredOperation().isEmpty()) {
          instance.queue.park(pipe);
        } else if (listeners.isEmpty()) {
          apply(pipe, scheduler.operationFor(pipe));
        } else {
          applyAndReport(pipe, scheduler.operationFor(pipe));
        }
      }
    } finally {
      listeners.forEach(Listener::finished);
    }
  }

  private OperationCase apply(LivePipe pipe, Operation operation) {
    OperationCase applied =
        switch (operation) {
          case ENCAPSULATE_AND_JOIN -> EncapsulateAndJoin.apply(instance, pipe);
          case JOIN_BLOCKS -> JoinBlocks.apply(instance, pipe);
          case PROPAGATE_FROM_U -> PropagatePq.apply(instance, pipe, pipe.u(), pipe.v());
          case PROPAGATE_FROM_V -> PropagatePq.apply(instance, pipe, pipe.v(), pipe.u());
          case SIMPLIFY_AT_U -> SimplifyMatching.apply(instance, pipe, pipe.u().vertex());
          case SIMPLIFY_AT_V -> SimplifyMatching.apply(instance, pipe, pipe.v().vertex());
        };
    instance.countStep(applied);
    return applied;
  }

  private void applyAndReport(LivePipe pipe, Operation operation) {
    long before = instance.potential();
    int blockSize = Math.max(pipe.u().blockSize(), pipe.v().blockSize());
    OperationCase applied = apply(pipe, operation);
    var step =
        new Step(
            pipe.id(),
            operation,
            applied,
            pipe.degree(),
            blockSize,
            before,
            instance.potential(),
            System.nanoTime() - lastStep,
            instance.treesComputed);
    instance.treesComputed.clear();
    listeners.forEach(listener -> listener.applied(step, instance));
    lastStep = System.nanoTime();
  }
}
