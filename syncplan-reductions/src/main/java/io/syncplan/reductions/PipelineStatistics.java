package io.syncplan.reductions;

import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The solver's statistics, with the phase before it. */
record PipelineStatistics(Statistics solver, Duration reducing) implements Statistics {
  @Override
  public Map<Phase, Duration> phases() {
    var all = new TreeMap<>(solver.phases());
    all.put(Phase.REDUCTION, reducing);
    return Collections.unmodifiableMap(all);
  }

  @Override
  public Map<OperationCase, Long> operations() {
    return solver.operations();
  }

  @Override
  public int reducedEdges() {
    return solver.reducedEdges();
  }

  @Override
  public long decompositions() {
    return solver.decompositions();
  }

  @Override
  public long decomposedEdges() {
    return solver.decomposedEdges();
  }

  @Override
  public Map<String, Long> rules() {
    return solver.rules();
  }

  @Override
  public long baseCaseEdges() {
    return solver.baseCaseEdges();
  }

  @Override
  public long work() {
    return solver.work();
  }
}
