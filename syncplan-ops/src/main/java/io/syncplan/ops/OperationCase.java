package io.syncplan.ops;

/** What the solver did: an operation of the paper, and which of its cases held. */
public enum OperationCase {
  /** A pipe of degree below 4 became a cell. It is never scheduled: it happens at once. */
  CONVERT_SMALL("convertSmall"),
  /** Two matched cut-vertices were encapsulated and joined. */
  ENCAPSULATE_AND_JOIN("encapsulateAndJoin"),
  /** Two matched block-vertices of different components were joined directly. */
  JOIN_BLOCKS("joinBlocks"),
  /** Both ends of a pipe were replaced by the embedding tree of one. */
  PROPAGATE("propagatePQ"),
  /** Both ends were replaced by the intersection of their embedding trees. */
  PROPAGATE_INTERSECTION("propagatePQIntersection"),
  /** SimplifyMatching (i): the partner pole is unmatched. */
  SIMPLIFY_TERMINAL("simplifyTerminal"),
  /** SimplifyMatching (ii): the pipe matches the two poles of one bond. */
  SIMPLIFY_TOROIDAL("simplifyToroidal"),
  /** SimplifyMatching (iii): a bond links two pipes, which become one. */
  SIMPLIFY_TRANSITIVE("simplifyTransitive");

  private final String key;

  OperationCase(String key) {
    this.key = key;
  }

  /** The name of this case in results and traces. */
  public String key() {
    return key;
  }
}
