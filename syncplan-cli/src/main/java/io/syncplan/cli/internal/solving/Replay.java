package io.syncplan.cli.internal.solving;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.ops.ForwardingScheduler;
import io.syncplan.ops.Listener;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.Step;
import java.util.List;
import java.util.Map;

/**
 * The strategy that repeats the runs of a trace, one after the other, and tells where they part.
 */
public final class Replay implements SchedulerFactory, Listener {
  private final String name;
  private final Map<Integer, List<Step>> runs;
  private final Terminal terminal;
  private int run;
  private List<Step> recorded = List.of();
  private int applied;

  public Replay(Source trace, Terminal terminal) {
    name = trace.name();
    runs = Trace.read(trace);
    this.terminal = terminal;
  }

  @Override
  public String name() {
    return "replay";
  }

  @Override
  public Scheduler create(long seed) {
    recorded = runs.getOrDefault(run++, List.of());
    applied = 0;
    return new ForwardingScheduler(Schedulers.replaying(recorded)) {
      @Override
      public PipeView nextPipe(SolverState state) {
        try {
          return super.nextPipe(state);
        } catch (IllegalArgumentException misfit) {
          throw Failure.usage(name + ": " + misfit.getMessage());
        }
      }
    };
  }

  @Override
  public void applied(Step step, SolverState state) {
    applied++;
  }

  @Override
  public void finished() {
    if (applied != recorded.size()) {
      terminal.tell(
          "warning: %s: the trace has %d steps for this run, which took %d"
              .formatted(name, recorded.size(), applied));
    }
  }
}
