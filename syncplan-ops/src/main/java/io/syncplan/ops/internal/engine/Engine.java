package io.syncplan.ops.internal.engine;

import static java.util.Objects.requireNonNull;

import io.syncplan.ops.Listener;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.RuleStep;
import io.syncplan.ops.Step;
import io.syncplan.ops.internal.rules.Rewrite;
import io.syncplan.ops.internal.view.LivePipeView;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's main loop: while there is a pipe, apply an operation that the scheduler chooses. */
final class Engine {
  private final LiveState state;
  private final RunState run;
  private final CheckedScheduler scheduler;
  private final List<Listener> listeners;
  private long lastStep;
  private int treesReported;

  Engine(RunState run) {
    this.run = run;
    state = new LiveState(run);
    scheduler = new CheckedScheduler(state);
    listeners = run.parts.listeners();
  }

  void removeAllPipes() {
    run.meter.pause();
    listeners.forEach(listener -> listener.started(state));
    run.meter.resume();
    lastStep = System.nanoTime();
    try {
      while (state.pipeCount() > 0) {
        run.meter.checkCancelled();
        LivePipeView pipe = scheduler.nextPipe();
        Rewrite rewrite = scheduler.rewriteFor(pipe);
        if (rewrite == null) {
          run.queue.park(pipe);
        } else if (listeners.isEmpty()) {
          run.apply(pipe.pipe(), rewrite);
        } else {
          applyAndReport(pipe, rewrite);
        }
      }
    } finally {
      run.meter.pause();
      listeners.forEach(Listener::finished);
      run.meter.resume();
    }
  }

  private void applyAndReport(LivePipeView pipe, Rewrite rewrite) {
    long before = state.potential();
    run.meter.pause();
    int blockSize = Math.max(pipe.u().blockSize(), pipe.v().blockSize());
    run.meter.resume();
    OperationCase applied = run.apply(pipe.pipe(), rewrite);
    run.meter.pause();
    long after = state.potential();
    long nanos = System.nanoTime() - lastStep;
    List<Step.End> trees =
        IntStream.range(treesReported, run.trees.computedCount())
            .mapToObj(run.trees::computed)
            .toList();
    treesReported += trees.size();
    if (applied == null) {
      var step =
          new RuleStep(
              state.stepCount() - 1,
              pipe.id(),
              rewrite.name(),
              pipe.degree(),
              blockSize,
              before,
              after,
              nanos,
              trees);
      listeners.forEach(listener -> listener.ruleApplied(step, state));
    } else {
      var step =
          new Step(
              pipe.id(),
              requireNonNull(rewrite.operation()),
              applied,
              pipe.degree(),
              blockSize,
              before,
              after,
              nanos,
              trees);
      listeners.forEach(listener -> listener.applied(step, state));
    }
    run.meter.resume();
    lastStep = System.nanoTime();
  }
}
