package io.syncplan.ops.internal.engine;

import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Run;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.internal.state.Cancelled;
import io.syncplan.ops.internal.state.Meter;
import io.syncplan.ops.internal.state.Snapshot;
import java.util.List;
import java.util.Optional;

/** The state that schedulers and listeners see. They may fork it, but not change it. */
public class LiveState implements SolverState {
  final Parts parts;
  final Cancellation cancellation;
  Workbench bench;

  LiveState(Parts parts, Workbench bench, Cancellation cancellation) {
    this.parts = parts;
    this.bench = bench;
    this.cancellation = cancellation;
  }

  /** Starts a run that is driven from outside. */
  public static <E> Run<E> start(Parts parts, Goal<E> goal) {
    var bench = new Workbench(goal.instance(), parts, new Meter(Cancellation.never()));
    return new DrivenRun<>(new LiveState(parts, bench, Cancellation.never()), goal);
  }

  /** A new workbench on which the first steps of this one have been repeated. */
  final Workbench repeated(int steps) {
    return repeated(steps, bench.meter.forFork());
  }

  /** The same, with the repeated steps counted on this meter. */
  final Workbench repeated(int steps, Meter meter) {
    Cancelled.check(cancellation);
    bench.meter.addOverhead(bench.input.graph().edgeCount());
    var copy = new Workbench(bench.input, parts, meter);
    copy.repeat(bench, steps);
    return copy;
  }

  @Override
  public Run<?> fork() {
    return new DrivenRun<>(this, Goal.of(bench.input));
  }

  @Override
  public long potential() {
    return bench.instance.constraints().potential();
  }

  @Override
  public int pipeCount() {
    return bench.instance.constraints().pipeCount();
  }

  @Override
  public int stepCount() {
    return bench.views.stepCount();
  }

  @Override
  public long work() {
    return bench.meter.stepWork();
  }

  @Override
  public List<PipeView> pipes() {
    return bench.views.all().<PipeView>map(pipe -> pipe).toList();
  }

  @Override
  public Optional<PipeView> pipe(int id) {
    return bench.views.find(id).map(pipe -> pipe);
  }

  @Override
  public SyncPlanInstance snapshot() {
    bench.meter.addOverhead(bench.instance.graph().dartCount());
    return new Snapshot(bench.instance).instance();
  }
}
