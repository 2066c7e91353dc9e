package io.syncplan.ops;

import java.time.Duration;
import java.util.Map;

/** What a run did, and how long it took. Immutable. */
public interface Statistics {
  /** The wall time of each phase that was reached, in the order of {@link Phase}. */
  Map<Phase, Duration> phases();

  /** How often each case was applied, in the order of {@link OperationCase}. */
  Map<OperationCase, Long> operations();

  /** The number of edges of the Synchronized Planarity instance. */
  int reducedEdges();

  /** How often a part of the graph was decomposed for its embedding trees. */
  long decompositions();

  /** The number of edges of those parts together. */
  long decomposedEdges();

  /** How often each {@link Rule} was applied, by name; those that never were are left out. */
  default Map<String, Long> rules() {
    return Map.of();
  }

  /** The number of edges that were left for the base case, wheels included. */
  default long baseCaseEdges() {
    return 0;
  }

  /**
   * A count of elementary steps that is the same on every machine. It adds up the darts (ends of
   * edges) that operations and rules touch, the edges of each pass for embedding trees and of the
   * base case, and what the scheduler and the rules spend: all that their forks do, and the
   * searches that they ask of views. It cannot see what a plug-in computes on data of its own, and
   * it leaves out the searches of listeners.
   */
  default long work() {
    return decomposedEdges() + baseCaseEdges();
  }

  /** The time of all phases together, in milliseconds. Checking the answer is not a phase. */
  default double solveMillis() {
    return phases().values().stream().mapToLong(Duration::toNanos).sum() / 1e6;
  }

  /** How often one case was applied. */
  default long count(OperationCase operation) {
    return operations().getOrDefault(operation, 0L);
  }
}
