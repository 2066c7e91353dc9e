package io.syncplan.ops.internal.engine;

import io.syncplan.model.Cell;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Conflict;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Phase;
import io.syncplan.ops.RuleException;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Statistics;
import io.syncplan.ops.internal.basecase.BaseCase;
import io.syncplan.ops.internal.state.ConflictFound;
import io.syncplan.ops.internal.state.Rotations;
import io.syncplan.ops.internal.trees.Decomposer;
import java.time.Duration;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One run to its end: operations, base case and undoing, each timed, and then the check. */
public final class Solving {
  private record RunStatistics(
      Map<Phase, Duration> phases,
      Map<OperationCase, Long> operations,
      Map<String, Long> rules,
      int reducedEdges,
      long decompositions,
      long decomposedEdges,
      long baseCaseEdges,
      long work)
      implements Statistics {}

  private final Parts parts;
  private final Cancellation cancellation;
  private final Map<Phase, Duration> times = new EnumMap<>(Phase.class);
  private Phase phase = Phase.OPERATIONS;
  private long phaseStart = System.nanoTime();
  private final Workbench bench;
  private long baseCaseEdges;

  private Solving(Parts parts, Supplier<Workbench> start, Cancellation cancellation) {
    this.parts = parts;
    this.cancellation = cancellation;
    bench = start.get();
    bench.views.keepConflicts(false);
  }

  /** The outcome for an instance, once it has been checked. */
  public static Outcome<RotationSystem> checked(
      Parts parts, SyncPlanInstance input, Cancellation cancellation) {
    return checked(parts, () -> new Workbench(input, parts), cancellation);
  }

  static Outcome<RotationSystem> checked(
      Parts parts, Supplier<Workbench> start, Cancellation cancellation) {
    var solving = new Solving(parts, start, cancellation);
    SyncPlanInstance input = solving.bench.input;
    Outcome<RotationSystem> outcome = solving.outcome();
    Set<String> rules = outcome.statistics().rules().keySet();
    if (outcome instanceof Outcome.Yes<RotationSystem> yes) {
      Optional<String> violation = input.violation(yes.embedding());
      if (violation.isPresent()) {
        throw rules.isEmpty()
            ? new IllegalStateException("the solver's embedding is wrong: " + violation.get())
            : blame(rules, "led to a wrong embedding: " + violation.get());
      }
    } else if (outcome instanceof Outcome.No && !rules.isEmpty()) {
      var second = checked(parts.unwatched(Schedulers.BATCHED, List.of()), input, cancellation);
      if (second instanceof Outcome.Yes) {
        throw blame(rules, "turned a yes into a no");
      }
      return second instanceof Outcome.No ? outcome : new Outcome.Stopped<>(outcome.statistics());
    }
    return outcome;
  }

  private static RuleException blame(Set<String> suspects, String fault) {
    return new RuleException(String.join("' or '", suspects), fault, null);
  }

  private Outcome<RotationSystem> outcome() {
    try {
      RotationSystem embedding = solve();
      return new Outcome.Yes<>(embedding, statistics());
    } catch (ConflictFound found) {
      Statistics statistics = statistics();
      Conflict conflict = found.conflict(bench.input.graph());
      return new Outcome.No<>(reasonOf(conflict), conflict, statistics);
    } catch (Cancelled cancelled) {
      return new Outcome.Stopped<>(statistics());
    }
  }

  private RotationSystem solve() {
    new Engine(new LiveState(parts, bench, cancellation)).removeAllPipes();
    enter(Phase.BASE_CASE);
    var baseCase = new BaseCase(bench.instance);
    baseCaseEdges = baseCase.edgeCount();
    Rotations rotations =
        baseCase.solve(
            parts.decomposer(),
            parts.planarity(),
            parts.twoSat(),
            () -> Cancelled.check(cancellation));
    enter(Phase.UNDO);
    return bench.instance.undoAll(rotations);
  }

  /** Names those of the conflict's vertices that have a pipe or a cell. */
  private String reasonOf(Conflict conflict) {
    var constrained = new BitSet();
    for (Pipe pipe : bench.input.pipes()) {
      constrained.set(pipe.u());
      constrained.set(pipe.v());
    }
    for (Cell cell : bench.input.cells()) {
      IntStream.range(0, cell.size()).map(cell::vertex).forEach(constrained::set);
    }
    return conflict.describe(
        vertex ->
            constrained.get(vertex)
                ? Optional.of("vertex '" + bench.input.graph().vertexId(vertex) + "'")
                : Optional.empty());
  }

  private void enter(Phase following) {
    Cancelled.check(cancellation);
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
    Decomposer decomposer = bench.trees.decomposer();
    times.put(Phase.DECOMPOSITION, Duration.ofNanos(decomposer.nanos()));
    times.merge(Phase.OPERATIONS, Duration.ofNanos(-decomposer.nanos()), Duration::plus);
    return new RunStatistics(
        Collections.unmodifiableMap(times),
        bench.operationCounts(),
        bench.ruleCounts(),
        bench.input.graph().edgeCount(),
        decomposer.count(),
        decomposer.edges(),
        baseCaseEdges,
        bench.work() + baseCaseEdges);
  }
}
