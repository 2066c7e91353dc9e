package io.syncplan.sat;

/** Decides formulas with two literals in each clause. */
@FunctionalInterface
public interface TwoSatSolver {
  /** An assignment that satisfies the formula, or the reason why there is none. */
  SatResult solve(Formula formula);

  /**
   * The method of Aspvall, Plass and Tarjan (1979), which reads the answer from the strongly
   * connected components of the implication graph. It takes linear time and space, is deterministic
   * and may be shared between threads.
   */
  static TwoSatSolver stronglyConnected() {
    return ComponentSolver::solve;
  }
}
