package io.syncplan.ops.internal.state;

/** One of the two ends of a pipe. */
public enum PipeSide {
  U,
  V;

  public PipeSide opposite() {
    return this == U ? V : U;
  }
}
