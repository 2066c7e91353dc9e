package io.syncplan.ops.internal;

import static java.util.Objects.requireNonNull;

import io.syncplan.ops.Scheduler;
import java.util.ArrayList;
import java.util.List;

/**
 * Tracks which pipes a scheduler may choose. Changes are collected, and told only between
 * operations, when the instance is fit to be looked at.
 */
final class PipeQueue {
  private final List<LivePipe> added = new ArrayList<>();
  private final List<LivePipe> removed = new ArrayList<>();

  void add(LivePipe pipe) {
    pipe.state = LivePipe.State.NEW;
    added.add(pipe);
  }

  void remove(LivePipe pipe) {
    withdraw(pipe, LivePipe.State.GONE);
    if (pipe.blocked != null) {
      for (LivePipe waiting : pipe.blocked) {
        if (waiting.state == LivePipe.State.PARKED) {
          add(waiting);
        }
      }
      pipe.blocked = null;
    }
  }

  /** Sets aside a pipe without operations. Its blockers are larger, so some pipe can still run. */
  void park(LivePipe pipe) {
    withdraw(pipe, LivePipe.State.PARKED);
    for (PipeEnd end : List.of(pipe.u(), pipe.v())) {
      if (!end.isCutVertex()) {
        LivePipe blocker = requireNonNull(end.blocker());
        if (blocker.blocked == null) {
          blocker.blocked = new ArrayList<>();
        }
        blocker.blocked.add(pipe);
      }
    }
  }

  private void withdraw(LivePipe pipe, LivePipe.State state) {
    if (pipe.isAvailable()) {
      removed.add(pipe);
    }
    pipe.state = state;
  }

  void tell(Scheduler scheduler) {
    for (int i = 0; i < removed.size(); i++) {
      scheduler.pipeRemoved(removed.get(i));
    }
    for (int i = 0; i < added.size(); i++) {
      LivePipe pipe = added.get(i);
      if (pipe.state == LivePipe.State.NEW) {
        pipe.state = LivePipe.State.AVAILABLE;
        scheduler.pipeAdded(pipe);
      }
    }
    removed.clear();
    added.clear();
  }
}
