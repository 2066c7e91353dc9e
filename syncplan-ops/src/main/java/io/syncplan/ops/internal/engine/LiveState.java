package io.syncplan.ops.internal.engine;

import io.syncplan.model.SyncPlanInstance;
import io.syncplan.model.internal.Scratch;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Run;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.internal.state.InstanceCopier;
import io.syncplan.ops.internal.state.Meter;
import java.util.List;
import java.util.Optional;

/** The state that schedulers and listeners see. They may fork it, but not change it. */
public class LiveState implements SolverState {
  RunState run;

  LiveState(RunState run) {
    this.run = run;
  }

  /** Starts a run that is driven from outside. */
  public static <E> Run<E> start(Parts parts, Goal<E> goal) {
    var run = new RunState(goal.instance(), parts, new Meter(Cancellation.never()), Scratch.NONE);
    return new DrivenRun<>(run, goal);
  }

  @Override
  public Run<?> fork() {
    return new DrivenRun<>(run, Goal.of(run.input));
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
    return InstanceCopier.copy(run.instance);
  }
}
