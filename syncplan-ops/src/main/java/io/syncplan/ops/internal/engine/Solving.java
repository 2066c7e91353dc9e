package io.syncplan.ops.internal.engine;

import io.syncplan.model.Cell;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.internal.Scratch;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Conflict;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Phase;
import io.syncplan.ops.RuleException;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Statistics;
import io.syncplan.ops.internal.basecase.BaseCase;
import io.syncplan.ops.internal.state.Cancelled;
import io.syncplan.ops.internal.state.ConflictFound;
import io.syncplan.ops.internal.state.Meter;
import io.syncplan.ops.internal.state.MutableRotations;
import java.time.Duration;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One run to its end: operations, base case and undoing, each timed, and then the check. */
public final class Solving<E> {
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

  private final Goal<E> goal;
  private final RunState run;
  private final Map<Phase, Duration> times = new EnumMap<>(Phase.class);
  private Phase phase = Phase.OPERATIONS;
  private long phaseStart;
  private long baseCaseEdges;

  /** Takes over a run, whose time counts from {@code startNanos}. */
  Solving(Goal<E> goal, RunState run, long startNanos) {
    this.goal = goal;
    this.run = run;
    phaseStart = startNanos;
  }

  /** The outcome, once it has been checked. */
  public static <E> Outcome<E> checked(Parts parts, Goal<E> goal, Cancellation cancellation) {
    // Code from outside may keep its views beyond the run, so its arrays are not lent.
    try (Scratch scratch = parts.showsViews() ? Scratch.NONE : Scratch.open()) {
      long start = System.nanoTime();
      var run = new RunState(goal.instance(), parts, new Meter(cancellation), scratch);
      return new Solving<>(goal, run, start).outcome();
    }
  }

  Outcome<E> outcome() {
    run.views.throwConflicts();
    try {
      return yes(solve());
    } catch (ConflictFound found) {
      return no(found);
    } catch (Cancelled cancelled) {
      return new Outcome.Stopped<>(statistics());
    } finally {
      run.meter.pause(); // A listener may keep its views, and look at them later.
    }
  }

  private RotationSystem solve() {
    new Engine(run).removeAllPipes();
    run.trees.forgetAll();
    enter(Phase.BASE_CASE);
    MutableRotations rotations = baseCase();
    enter(Phase.UNDO);
    return run.instance.undoAll(rotations);
  }

  private MutableRotations baseCase() {
    try (Scratch scratch = Scratch.open()) {
      var baseCase = new BaseCase(run.instance, scratch);
      baseCaseEdges = baseCase.edgeCount();
      Parts parts = run.parts;
      return baseCase.solve(parts.decomposer(), parts.planarity(), parts.twoSat(), run.meter);
    }
  }

  /**
   * Lifts an embedding, and checks it against the problem. Only if that fails is the embedding
   * itself checked, to tell a fault of the solver from one of the lifting.
   */
  private Outcome<E> yes(RotationSystem embedding) {
    RuntimeException fault;
    try {
      if (goal.liftingPhase() != phase) {
        closePhase();
        phase = goal.liftingPhase();
      }
      E lifted = goal.lifting().apply(embedding);
      Statistics statistics = statistics();
      Optional<String> violation = goal.problem().violation(lifted);
      if (violation.isEmpty()) {
        return new Outcome.Yes<>(lifted, statistics);
      }
      fault = new IllegalStateException("the lifted embedding is wrong: " + violation.get());
    } catch (RuntimeException thrown) {
      fault = thrown;
    }
    throw goal.instance().violation(embedding).map(this::wrongEmbedding).orElse(fault);
  }

  private RuntimeException wrongEmbedding(String violation) {
    return run.ruleCounts().isEmpty()
        ? new IllegalStateException("the solver's embedding is wrong: " + violation)
        : blameRules("led to a wrong embedding: " + violation);
  }

  /** A no in which rules from outside took part is confirmed without them. */
  private Outcome<E> no(ConflictFound found) {
    Statistics statistics = statistics();
    if (!run.ruleCounts().isEmpty()) {
      Outcome<E> second =
          checked(
              run.parts.unwatched(Schedulers.BATCHED, List.of()), goal, run.meter.cancellation());
      if (second instanceof Outcome.Yes) {
        throw blameRules("turned a yes into a no");
      }
      if (second instanceof Outcome.Stopped) {
        return new Outcome.Stopped<>(statistics);
      }
    }
    Conflict conflict = found.conflict(run.input.graph());
    return new Outcome.No<>(reasonOf(conflict), conflict, statistics);
  }

  private RuleException blameRules(String fault) {
    return new RuleException(String.join("' or '", run.ruleCounts().keySet()), fault, null);
  }

  /** Names those of the conflict's vertices that have a pipe or a cell. */
  private String reasonOf(Conflict conflict) {
    var constrained = new BitSet();
    for (Pipe pipe : run.input.pipes()) {
      constrained.set(pipe.u());
      constrained.set(pipe.v());
    }
    for (Cell cell : run.input.cells()) {
      IntStream.range(0, cell.size()).map(cell::vertex).forEach(constrained::set);
    }
    return conflict.describe(
        vertex ->
            constrained.get(vertex)
                ? Optional.of("vertex '" + run.input.graph().vertexId(vertex) + "'")
                : Optional.empty());
  }

  private void enter(Phase following) {
    run.meter.checkCancelled();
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
    Duration decomposing = Duration.ofNanos(run.trees.decomposingNanos());
    times.put(Phase.DECOMPOSITION, decomposing);
    times.merge(Phase.OPERATIONS, decomposing, Duration::minus);
    return new RunStatistics(
        Collections.unmodifiableMap(times),
        run.operationCounts(),
        run.ruleCounts(),
        run.input.graph().edgeCount(),
        run.trees.decompositions(),
        run.trees.decomposedEdges(),
        baseCaseEdges,
        run.meter.total() + baseCaseEdges);
  }
}
