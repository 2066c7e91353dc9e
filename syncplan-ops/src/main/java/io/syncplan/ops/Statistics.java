package io.syncplan.ops;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a run did, and how long it took.
 *
 * @param phases the wall time of each phase that was reached
 * @param operations how often each case was applied
 * @param reducedEdges the number of edges of the Synchronized Planarity instance
 * @param decompositions how often a part of the graph was decomposed for its embedding trees
 * @param decomposedEdges the number of edges of those parts together
 */
public record Statistics(
    Map<Phase, Duration> phases,
    Map<OperationCase, Long> operations,
    int reducedEdges,
    long decompositions,
    long decomposedEdges) {

  /** Copies the maps; they iterate in the order of their enums. */
  public Statistics {
    phases = Collections.unmodifiableMap(new TreeMap<>(phases));
    operations = Collections.unmodifiableMap(new TreeMap<>(operations));
  }

  /** The time of all phases together, in milliseconds. Checking the answer is not a phase. */
  public double solveMillis() {
    return phases.values().stream().mapToLong(Duration::toNanos).sum() / 1e6;
  }

  /** How often one case was applied. */
  public long count(OperationCase operation) {
    return operations.getOrDefault(operation, 0L);
  }

  /** These statistics with more time spent in a phase. */
  public Statistics plus(Phase phase, Duration time) {
    var longer = new HashMap<>(phases);
    longer.merge(phase, time, Duration::plus);
    return new Statistics(longer, operations, reducedEdges, decompositions, decomposedEdges);
  }
}
