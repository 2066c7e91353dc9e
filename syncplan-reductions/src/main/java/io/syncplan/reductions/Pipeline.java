package io.syncplan.reductions;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Run;
import io.syncplan.ops.Solver;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.internal.listing.Totals;
import io.syncplan.spqr.PlanarityTest;
import java.time.Duration;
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
    Duration reducing = Duration.ofNanos(System.nanoTime() - start);
    Outcome<E> outcome = solver.solve(problem, reduced.instance(), reduced.lifting(), cancellation);
    Statistics statistics = Totals.of(outcome.statistics(), reducing);
    if (outcome instanceof Outcome.No<E> no) {
      String reason = no.conflict().describe(vertex -> reduced.origins().describe(vertex, labels));
      return new Outcome.No<>(reason, no.conflict(), statistics);
    }
    return outcome instanceof Outcome.Yes<E> yes
        ? new Outcome.Yes<>(yes.embedding(), statistics)
        : new Outcome.Stopped<>(statistics);
  }

  Run<E> start(P problem) {
    Reduced<E> reduced = kind.reduce(problem);
    return solver.start(problem, reduced.instance(), reduced.lifting());
  }

  Optional<Graph> nonPlanarPart(P problem) {
    return kind.planarParts(problem).stream().filter(part -> !planarity.isPlanar(part)).findFirst();
  }
}
