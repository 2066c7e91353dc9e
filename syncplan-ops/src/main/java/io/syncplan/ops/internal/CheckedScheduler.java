package io.syncplan.ops.internal;

import io.syncplan.ops.Operation;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SchedulerException;
import io.syncplan.ops.SchedulerFactory;
import java.util.function.Supplier;

/** Stands between the engine and a scheduler: checks each choice, and blames faults by name. */
final class CheckedScheduler {
  private final String name;
  private final Scheduler scheduler;
  private final WorkingInstance instance;

  CheckedScheduler(SchedulerFactory factory, long seed, WorkingInstance instance) {
    name = factory.name();
    this.instance = instance;
    try {
      scheduler = factory.create(seed);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      throw new SchedulerException(name, "threw " + thrown, thrown);
    }
  }

  LivePipe nextPipe() {
    PipeView chosen =
        ask(
            () -> {
              instance.queue.tell(scheduler);
              return scheduler.nextPipe(instance);
            });
    if (chosen instanceof LivePipe pipe && pipe.belongsTo(instance) && pipe.isAvailable()) {
      return pipe;
    }
    throw new SchedulerException(name, "chose " + chosen + ", which is not available", null);
  }

  Operation operationFor(LivePipe pipe) {
    Operation chosen = ask(() -> scheduler.operationFor(pipe));
    if (chosen == null || !pipe.admits(chosen)) {
      throw new SchedulerException(
          name, "chose " + chosen + ", which does not apply to " + pipe, null);
    }
    return chosen;
  }

  private <T> T ask(Supplier<T> question) {
    try {
      T answer = question.get();
      instance.decomposer.rethrow();
      return answer;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      instance.decomposer.rethrow();
      throw new SchedulerException(name, "threw " + thrown, thrown);
    }
  }
}
