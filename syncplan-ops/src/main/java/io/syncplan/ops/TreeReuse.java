package io.syncplan.ops;

/** How much of the embedding trees a run keeps between operations. None changes a verdict. */
public enum TreeReuse {
  /** Each operation computes its trees afresh, as in the paper. */
  NONE,
  /** Trees are kept, and only the part that an operation has changed is decomposed again. */
  TREES,
  /**
   * Trees are kept, and an operation at a bond with many branches spends no time on those that it
   * does not change.
   */
  BUNDLES
}
