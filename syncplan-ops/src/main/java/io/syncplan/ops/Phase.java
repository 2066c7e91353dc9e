package io.syncplan.ops;

/** The parts of a run that are timed, in the order in which they begin. */
public enum Phase {
  /** From the user's problem to a Synchronized Planarity instance. */
  REDUCTION,
  /** Choosing and applying operations, without the decompositions that they ask for. */
  OPERATIONS,
  /** Computing embedding trees. */
  DECOMPOSITION,
  /** Solving the instance that has no pipes left. */
  BASE_CASE,
  /** Undoing the operations on the embedding. */
  UNDO,
  /** From the embedding of the instance to one in the problem's own terms. */
  LIFTING
}
