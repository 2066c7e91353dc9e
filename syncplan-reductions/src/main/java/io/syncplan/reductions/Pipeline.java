package io.syncplan.reductions;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Run;
import io.syncplan.ops.Solver;
import io.syncplan.ops.Statistics;
import io.syncplan.spqr.PlanarityTest;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** The way of one kind of problem through the solver: reduce, solve, lift, check. */
record Pipeline<P extends Problem<E>, E>(
    ProblemKind<P, E> kind, Solver solver, PlanarityTest planarity) {

  Outcome<E> solve(P problem, Cancellation cancellation, Labels labels) {
    Outcome<E> outcome = decide(problem, cancellation, labels);
    if (outcome instanceof Outcome.No<E> no && nonPlanarPart(problem).isPresent()) {
      String which = kind.planarParts(problem).size() > 1 ? "one of the graphs" : "the graph";
      return new Outcome.No<>(which + " is not planar", no.conflict(), no.statistics());
    }
    return outcome;
  }

  /** Like {@link #solve}, without looking for a simpler reason. */
  Outcome<E> decide(P problem, Cancellation cancellation, Labels labels) {
    long start = System.nanoTime();
    Reduced<E> reduced = kind.reduce(problem);
    Duration reducing = since(start);
    return lifted(
        problem, reduced, reducing, solver.solve(reduced.instance(), cancellation), labels);
  }

  Run<E> start(P problem) {
    long start = System.nanoTime();
    Reduced<E> reduced = kind.reduce(problem);
    Duration reducing = since(start);
    return solver.start(
        reduced.instance(), outcome -> lifted(problem, reduced, reducing, outcome, Labels.IDS));
  }

  private Outcome<E> lifted(
      P problem,
      Reduced<E> reduced,
      Duration reducing,
      Outcome<RotationSystem> outcome,
      Labels labels) {
    Statistics statistics =
        new PipelineStatistics(outcome.statistics(), Map.of(Phase.REDUCTION, reducing));
    if (outcome instanceof Outcome.No<RotationSystem> no) {
      String reason = no.conflict().describe(vertex -> reduced.origins().describe(vertex, labels));
      return new Outcome.No<>(reason, no.conflict(), statistics);
    }
    if (!(outcome instanceof Outcome.Yes<RotationSystem> yes)) {
      return new Outcome.Stopped<>(statistics);
    }
    long start = System.nanoTime();
    E embedding = reduced.lifting().apply(yes.embedding());
    statistics =
        new PipelineStatistics(
            outcome.statistics(), Map.of(Phase.REDUCTION, reducing, Phase.LIFTING, since(start)));
    Optional<String> violation = problem.violation(embedding);
    if (violation.isPresent()) {
      throw new IllegalStateException(
          "problem '" + kind.name() + "': the lifted embedding is wrong: " + violation.get());
    }
    return new Outcome.Yes<>(embedding, statistics);
  }

  Optional<Graph> nonPlanarPart(P problem) {
    return kind.planarParts(problem).stream().filter(part -> !planarity.isPlanar(part)).findFirst();
  }

  private static Duration since(long start) {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
