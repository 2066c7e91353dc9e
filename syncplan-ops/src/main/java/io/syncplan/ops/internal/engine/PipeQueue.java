package io.syncplan.ops.internal.engine;

import io.syncplan.ops.Scheduler;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.Watcher;
import io.syncplan.ops.internal.view.LivePipeView;
import io.syncplan.ops.internal.view.LivePipeView.Availability;
import io.syncplan.ops.internal.view.Views;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Tracks which pipes a scheduler may choose. In the middle of an operation the instance is
 * inconsistent, so changes are collected, and the scheduler is told of them afterwards.
 */
final class PipeQueue implements Watcher {
  private final Views views;
  private final List<LivePipeView> added = new ArrayList<>();
  private final List<LivePipeView> removed = new ArrayList<>();

  /** For the id of a pipe: the parked pipes that wait for it to go. */
  private final IntObjectHashMap<List<LivePipeView>> blocked = new IntObjectHashMap<>();

  PipeQueue(Views views) {
    this.views = views;
  }

  @Override
  public void pipeAdded(LivePipe pipe) {
    added.add(views.add(pipe));
  }

  @Override
  public void pipeRemoved(LivePipe pipe) {
    withdraw(views.remove(pipe), Availability.GONE);
    List<LivePipeView> waiting = blocked.remove(pipe.id());
    for (int i = 0; waiting != null && i < waiting.size(); i++) {
      if (waiting.get(i).availability() == Availability.PARKED) {
        waiting.get(i).setAvailability(Availability.NEW);
        added.add(waiting.get(i));
      }
    }
  }

  /**
   * Withdraws a pipe to which no operation applies, until one of the pipes that block it is gone.
   * Those are larger than it, so the largest pipe is never parked.
   */
  void park(LivePipeView pipe) {
    withdraw(pipe, Availability.PARKED);
    for (LivePipe blocker : pipe.blockers()) {
      blocked.getIfAbsentPut(blocker.id(), ArrayList::new).add(pipe);
    }
  }

  private void withdraw(LivePipeView pipe, Availability availability) {
    if (pipe.isAvailable()) {
      removed.add(pipe);
    }
    pipe.setAvailability(availability);
  }

  /** Makes the new pipes available, and tells a scheduler what has changed, if there is one. */
  void tell(@Nullable Scheduler scheduler) {
    for (int i = 0; scheduler != null && i < removed.size(); i++) {
      scheduler.pipeRemoved(removed.get(i));
    }
    for (int i = 0; i < added.size(); i++) {
      LivePipeView pipe = added.get(i);
      if (pipe.availability() == Availability.NEW) {
        pipe.setAvailability(Availability.AVAILABLE);
        if (scheduler != null) {
          scheduler.pipeAdded(pipe);
        }
      }
    }
    removed.clear();
    added.clear();
  }
}
