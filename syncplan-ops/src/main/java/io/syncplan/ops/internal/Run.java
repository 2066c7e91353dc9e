package io.syncplan.ops.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** One run of the solver: operations, base case and undoing, each timed. */
public final class Run {
  /** Unwinds a run that was cancelled. */
  private static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1;

    Cancelled() {
      super(null, null, false, false);
    }
  }

  private final Parts parts;
  private final Graph input;
  private final Cancellation cancellation;
  private final Map<Phase, Duration> times = new EnumMap<>(Phase.class);
  private final WorkingInstance instance;
  private Phase phase = Phase.OPERATIONS;
  private long phaseStart = System.nanoTime();

  public Run(Parts parts, SyncPlanInstance input, Cancellation cancellation) {
    this.parts = parts;
    this.input = input.graph();
    this.cancellation = cancellation;
    instance = new WorkingInstance(input, parts);
  }

  public Outcome<RotationSystem> outcome(IntFunction<Optional<String>> describe) {
    try {
      RotationSystem embedding = solve();
      return new Outcome.Yes<>(embedding, statistics());
    } catch (Conflict conflict) {
      return new Outcome.No<>(Reasons.of(conflict, describe), statistics());
    } catch (Cancelled cancelled) {
      return new Outcome.Stopped<>(statistics());
    }
  }

  private RotationSystem solve() {
    new Engine(instance, parts).removeAllPipes(this::checkpoint);
    enter(Phase.BASE_CASE);
    Rotations rotations =
        new BaseCase(instance.graph, instance.constraints, parts).solve(this::checkpoint);
    enter(Phase.UNDO);
    for (int i = instance.undoLog.size() - 1; i >= 0; i--) {
      instance.undoLog.get(i).undo(rotations);
    }
    return rotations.restrictedTo(input);
  }

  private void checkpoint() {
    if (cancellation.isRequested()) {
      throw new Cancelled();
    }
  }

  private void enter(Phase following) {
    checkpoint();
    closePhase();
    phase = following;
  }

  private void closePhase() {
    long now = System.nanoTime();
    times.put(phase, Duration.ofNanos(now - phaseStart));
    phaseStart = now;
  }

  private Statistics statistics() {
    closePhase();
    Decomposer decomposer = instance.decomposer;
    times.put(Phase.DECOMPOSITION, Duration.ofNanos(decomposer.nanos()));
    times.merge(Phase.OPERATIONS, Duration.ofNanos(-decomposer.nanos()), Duration::plus);
    return new Statistics(
        times,
        instance.operationCounts(),
        input.edgeCount(),
        decomposer.count(),
        decomposer.edges());
  }
}
