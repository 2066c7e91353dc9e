package io.syncplan.cli.internal.study.run;

import io.syncplan.ops.ForwardingScheduler;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.SolverState;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** Notes the potential each time a scheduler is asked, which costs far less than a listener. */
final class PotentialCurve implements SchedulerFactory {
  static final int INTERVALS = 20;

  private final SchedulerFactory watched;
  private final LongArrayList potentials = new LongArrayList();

  PotentialCurve(SchedulerFactory watched) {
    this.watched = watched;
  }

  @Override
  public String name() {
    return watched.name();
  }

  @Override
  public Scheduler create(long seed) {
    return new ForwardingScheduler(watched.create(seed)) {
      @Override
      public PipeView nextPipe(SolverState state) {
        if (potentials.size() == state.stepCount()) {
          potentials.add(state.potential());
        }
        return super.nextPipe(state);
      }
    };
  }

  /** Evenly spaced values, for a run that removed all pipes; none if it had no pipes. */
  List<Long> samples() {
    return IntStream.rangeClosed(0, potentials.isEmpty() ? -1 : INTERVALS)
        .mapToObj(
            i ->
                i == INTERVALS
                    ? 0
                    : potentials.get((int) ((long) i * potentials.size() / INTERVALS)))
        .toList();
  }
}
