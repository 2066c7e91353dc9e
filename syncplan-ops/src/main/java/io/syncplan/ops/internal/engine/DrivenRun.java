package io.syncplan.ops.internal.engine;

import io.syncplan.ops.Choice;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Run;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.internal.rules.Rewrite;
import io.syncplan.ops.internal.state.Meter;
import io.syncplan.ops.internal.view.LivePipeView;
import io.syncplan.ops.internal.view.Views;
import java.util.List;

/** A run whose choices are made from outside. It begins as a fork of another state. */
final class DrivenRun<E> extends LiveState implements Run<E> {
  private final Goal<E> goal;

  DrivenRun(RunState from, Goal<E> goal) {
    super(from.fork(from.stepsBegun()));
    this.goal = goal;
    run.queue.tell(null);
  }

  @Override
  public boolean isOver() {
    return hasConflict() || pipeCount() == 0;
  }

  @Override
  public boolean hasConflict() {
    return run.views.hasEnded();
  }

  @Override
  public List<Choice> choices() {
    List<Choice> choices = super.choices();
    return hasConflict() ? List.of() : choices;
  }

  @Override
  public void apply(Choice choice) {
    Views views = run.views;
    LivePipeView pipe = views.find(choice.pipe()).orElse(null);
    Rewrite rewrite = views.named(choice.name());
    if (pipe != null && rewrite != null && pipe.admits(rewrite)) {
      views.attempt(() -> run.apply(pipe.pipe(), rewrite));
      run.queue.tell(null);
    } else if (!hasConflict()) {
      throw new IllegalArgumentException(choice + " does not apply");
    }
  }

  @Override
  public void back() {
    if (run.stepsBegun() == 0) {
      throw new IllegalStateException("no choice has been applied");
    }
    run = run.fork(run.stepsBegun() - 1);
    run.queue.tell(null);
  }

  @Override
  public Run<E> fork() {
    return new DrivenRun<>(run, goal);
  }

  @Override
  public Outcome<E> finish(SchedulerFactory scheduler) {
    long start = System.nanoTime();
    Parts finishing = run.parts.unwatched(scheduler, run.parts.rules());
    RunState copy = run.repeated(run.stepsBegun(), finishing, new Meter(run.meter.cancellation()));
    Outcome<E> outcome = new Solving<>(goal, copy, start).outcome();
    run.meter.addOverhead(outcome.statistics().work());
    return outcome;
  }
}
