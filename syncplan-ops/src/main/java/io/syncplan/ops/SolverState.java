package io.syncplan.ops;

import io.syncplan.model.SyncPlanInstance;

/** A live, read-only view of the instance that the solver is working on. */
public interface SolverState {
  /** The paper's potential, which every operation lowers and which is 0 without pipes. */
  long potential();

  /** The number of pipes of degree 4 or more. */
  int pipeCount();

  /** The number of operations applied so far. */
  int stepCount();

  /**
   * A copy of the instance as it is now, made in linear time. Isolated vertices are left out. The
   * input's other vertices and its edges keep their ids, and a new vertex is named after the one
   * that it came from.
   */
  SyncPlanInstance snapshot();
}
