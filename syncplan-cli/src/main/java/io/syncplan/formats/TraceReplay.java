package io.syncplan.formats;

import io.syncplan.formats.internal.text.Source;
import io.syncplan.ops.ForwardingScheduler;
import io.syncplan.ops.Listener;
import io.syncplan.ops.Operation;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.RuleStep;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.Step;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The strategy that repeats the runs of a trace, one after the other, and tells where they part.
 */
final class TraceReplay implements SchedulerFactory, Listener {
  private final String name;
  private final Map<Integer, Trace.Recorded> runs;
  private final Consumer<String> warnings;
  private int run;
  private Trace.Recorded recorded = new Trace.Recorded();
  private int applied;

  TraceReplay(Source trace, Consumer<String> warnings) {
    name = trace.name();
    runs = Trace.read(trace);
    this.warnings = warnings;
  }

  @Override
  public String name() {
    return "replay";
  }

  @Override
  public Scheduler create(long seed) {
    recorded = runs.getOrDefault(run++, new Trace.Recorded());
    applied = 0;
    return new ForwardingScheduler(Schedulers.replaying(recorded.steps(), recorded.ruleSteps())) {
      @Override
      public PipeView nextPipe(SolverState state) {
        return fitting(() -> super.nextPipe(state));
      }

      @Override
      public Operation operationFor(PipeView pipe) {
        return fitting(() -> super.operationFor(pipe));
      }
    };
  }

  private <T> T fitting(Supplier<T> choice) {
    try {
      return choice.get();
    } catch (IllegalArgumentException misfit) {
      throw new FormatException(name + ": " + misfit.getMessage());
    }
  }

  @Override
  public void ruleApplied(RuleStep step, SolverState state) {
    applied++;
  }

  @Override
  public void applied(Step step, SolverState state) {
    applied++;
  }

  @Override
  public void finished() {
    if (applied != recorded.size()) {
      warnings.accept(
          "%s: the trace has %d steps for this run, which took %d"
              .formatted(name, recorded.size(), applied));
    }
  }
}
