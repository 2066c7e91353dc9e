package io.syncplan.ops.internal.engine;

import io.syncplan.model.SyncPlanInstance;
import io.syncplan.model.internal.Scratch;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Run;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.internal.state.Cancelled;
import io.syncplan.ops.internal.state.InstanceCopier;
import io.syncplan.ops.internal.state.Meter;
import java.util.List;
import java.util.Optional;

/** The state that schedulers and listeners see. They may fork it, but not change it. */
public class LiveState implements SolverState {
  final Parts parts;
  final Cancellation cancellation;
  RunState run;

  LiveState(Parts parts, RunState run, Cancellation cancellation) {
    this.parts = parts;
    this.run = run;
    this.cancellation = cancellation;
  }

  /** Starts a run that is driven from outside. */
  public static <E> Run<E> start(Parts parts, Goal<E> goal) {
    var run = new RunState(goal.instance(), parts, new Meter(Cancellation.never()), Scratch.NONE);
    return new DrivenRun<>(new LiveState(parts, run, Cancellation.never()), goal);
  }

  /** A new run on which the first steps of this one have been repeated. */
  final RunState repeated(int steps) {
    return repeated(steps, run.meter.forFork());
  }

  /** The same, with the repeated steps counted on this meter. */
  final RunState repeated(int steps, Meter meter) {
    Cancelled.check(cancellation);
    run.meter.addOverhead(run.input.graph().edgeCount());
    var copy = new RunState(run.input, parts, meter, Scratch.NONE);
    copy.repeat(run, steps);
    return copy;
  }

  @Override
  public Run<?> fork() {
    return new DrivenRun<>(this, Goal.of(run.input));
  }

  @Override
  public long potential() {
    return run.instance.constraints().potential();
  }

  @Override
  public int pipeCount() {
    return run.instance.constraints().pipeCount();
  }

  @Override
  public int stepCount() {
    return run.views.stepCount();
  }

  @Override
  public long work() {
    return run.meter.stepWork();
  }

  @Override
  public List<PipeView> pipes() {
    return run.views.all().<PipeView>map(pipe -> pipe).toList();
  }

  @Override
  public Optional<PipeView> pipe(int id) {
    return run.views.find(id).map(pipe -> pipe);
  }

  @Override
  public SyncPlanInstance snapshot() {
    run.meter.addOverhead(run.instance.graph().dartCount());
    return new InstanceCopier(run.instance).instance();
  }
}
