package io.syncplan.ops.internal;

import io.syncplan.model.Cell;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Conflict;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import java.time.Duration;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One run of the solver: operations, base case and undoing, each timed. */
public final class Run {
  /** Unwinds a run that was cancelled. */
  private static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1;

    Cancelled() {
      super(null, null, false, false);
    }
  }

  private record RunStatistics(
      Map<Phase, Duration> phases,
      Map<OperationCase, Long> operations,
      int reducedEdges,
      long decompositions,
      long decomposedEdges)
      implements Statistics {}

  private final Parts parts;
  private final SyncPlanInstance input;
  private final Cancellation cancellation;
  private final Map<Phase, Duration> times = new EnumMap<>(Phase.class);
  private final WorkingInstance instance;
  private Phase phase = Phase.OPERATIONS;
  private long phaseStart = System.nanoTime();

  public Run(Parts parts, SyncPlanInstance input, Cancellation cancellation) {
    this.parts = parts;
    this.input = input;
    this.cancellation = cancellation;
    instance = new WorkingInstance(input, parts);
  }

  public Outcome<RotationSystem> outcome() {
    try {
      RotationSystem embedding = solve();
      return new Outcome.Yes<>(embedding, statistics());
    } catch (ConflictFound found) {
      Statistics statistics = statistics();
      Conflict conflict = found.conflict();
      return new Outcome.No<>(reasonOf(conflict), conflict, statistics);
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
    return rotations.restrictedTo(input.graph());
  }

  /** Names those of the conflict's vertices that have a pipe or a cell. */
  private String reasonOf(Conflict conflict) {
    var constrained = new BitSet();
    for (Pipe pipe : input.pipes()) {
      constrained.set(pipe.u());
      constrained.set(pipe.v());
    }
    for (Cell cell : input.cells()) {
      IntStream.range(0, cell.size()).map(cell::vertex).forEach(constrained::set);
    }
    return conflict.describe(
        vertex ->
            constrained.get(vertex)
                ? Optional.of("vertex '" + input.graph().vertexId(vertex) + "'")
                : Optional.empty());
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
    return new RunStatistics(
        Collections.unmodifiableMap(times),
        Collections.unmodifiableMap(instance.operationCounts()),
        input.graph().edgeCount(),
        decomposer.count(),
        decomposer.edges());
  }
}
