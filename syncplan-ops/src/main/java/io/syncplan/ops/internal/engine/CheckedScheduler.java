package io.syncplan.ops.internal.engine;

import io.syncplan.ops.Choice;
import io.syncplan.ops.Operation;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.RuleException;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SchedulerException;
import io.syncplan.ops.internal.rules.Rewrite;
import io.syncplan.ops.internal.state.Cancelled;
import io.syncplan.ops.internal.view.LivePipeView;
import io.syncplan.ops.internal.view.Views;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the engine and a scheduler. It checks each choice, and turns whatever the
 * scheduler throws into an exception that names it.
 */
final class CheckedScheduler {
  private final String name;
  private final Scheduler scheduler;
  private final LiveState state;
  private final Views views;

  CheckedScheduler(LiveState state) {
    Parts parts = state.run.parts;
    name = parts.scheduler().name();
    this.state = state;
    views = state.run.views;
    scheduler = ask(() -> parts.scheduler().create(parts.settings().seed()));
  }

  LivePipeView nextPipe() {
    PipeView chosen =
        ask(
            () -> {
              state.run.queue.tell(scheduler);
              return scheduler.nextPipe(state);
            });
    if (chosen instanceof LivePipeView pipe && pipe.belongsTo(views) && pipe.isAvailable()) {
      return pipe;
    }
    throw new SchedulerException(name, "chose " + chosen + ", which is not available", null);
  }

  /** What is to be done with a pipe, or null if nothing can be yet. */
  @Nullable Rewrite rewriteFor(LivePipeView pipe) {
    List<Choice> offers = pipe.offers();
    views.rethrow();
    Choice taken =
        offers.isEmpty() ? null : ask(() -> scheduler.ruleFor(pipe, offers).orElse(null));
    if (taken != null) {
      boolean offered = offers.stream().anyMatch(offer -> offer.name().equals(taken.name()));
      return applicable(offered ? views.named(taken.name()) : null, taken.name(), pipe);
    }
    if (!pipe.getReady()) {
      return null;
    }
    Operation chosen = ask(() -> scheduler.operationFor(pipe));
    return applicable(pipe.admitted(chosen), chosen, pipe);
  }

  private Rewrite applicable(@Nullable Rewrite rewrite, Object chosen, LivePipeView pipe) {
    if (rewrite == null) {
      throw new SchedulerException(
          name, "chose " + chosen + ", which does not apply to " + pipe, null);
    }
    return rewrite;
  }

  private <T extends @Nullable Object> T ask(Supplier<T> question) {
    try {
      T answer = question.get();
      views.rethrow();
      return answer;
    } catch (RuleException | Cancelled notTheSchedulers) {
      throw notTheSchedulers;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      views.rethrow();
      throw new SchedulerException(name, "threw " + thrown, thrown);
    }
  }
}
