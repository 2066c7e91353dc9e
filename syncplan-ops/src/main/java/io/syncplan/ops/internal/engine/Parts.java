package io.syncplan.ops.internal.engine;

import io.syncplan.ops.EmbeddingTreeProvider;
import io.syncplan.ops.Listener;
import io.syncplan.ops.Rule;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Settings;
import io.syncplan.sat.TwoSatSolver;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrDecomposer;
import java.util.List;

/** The swappable parts of a solver, gathered once so that no run asks Guice for anything. */
public record Parts(
    SchedulerFactory scheduler,
    Settings settings,
    EmbeddingTreeProvider trees,
    SpqrDecomposer decomposer,
    PlanarityTest planarity,
    TwoSatSolver twoSat,
    List<Listener> listeners,
    List<Rule> rules) {

  /** Whether a scheduler, a rule or a listener from outside sees the run. */
  boolean showsViews() {
    return !listeners.isEmpty() || !rules.isEmpty() || !Schedulers.builtIn().contains(scheduler);
  }

  /** The same parts without listeners, and with another scheduler and other rules. */
  Parts unwatched(SchedulerFactory otherScheduler, List<Rule> otherRules) {
    return new Parts(
        otherScheduler, settings, trees, decomposer, planarity, twoSat, List.of(), otherRules);
  }
}
