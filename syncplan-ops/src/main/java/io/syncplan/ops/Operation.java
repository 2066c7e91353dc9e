package io.syncplan.ops;

/** What a scheduler can ask to be done to a pipe. */
public enum Operation {
  /** Applies when both ends are cut-vertices. */
  ENCAPSULATE_AND_JOIN,
  /** Applies to block-vertices of different components, with {@link Variant#JOIN_BLOCKS}. */
  JOIN_BLOCKS,
  /** PropagatePQ; applies when u is a block-vertex with a non-trivial embedding tree. */
  PROPAGATE_FROM_U,
  /** The same from v. */
  PROPAGATE_FROM_V,
  /**
   * SimplifyMatching; applies when u is a block-vertex with a trivial embedding tree, and its
   * partner pole is unmatched or is another such vertex.
   */
  SIMPLIFY_AT_U,
  /** The same at v. */
  SIMPLIFY_AT_V
}
