package io.syncplan.ops;

/** An optional shortcut of the algorithm. None changes a verdict. */
public enum Variant {
  /** PropagatePQ intersects the embedding trees of the two ends when both are known. */
  INTERSECT,
  /** Offers {@link Operation#JOIN_BLOCKS}, and prefers it. */
  JOIN_BLOCKS
}
