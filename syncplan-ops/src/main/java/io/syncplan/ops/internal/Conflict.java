package io.syncplan.ops.internal;

/** The proof that an instance is a no. It unwinds the run from wherever it is found. */
final class Conflict extends RuntimeException {
  private static final long serialVersionUID = 1;

  enum Kind {
    NOT_PLANAR,
    NO_COMMON_ROTATION,
    UNEQUAL_CYCLES,
    OPPOSITE_FLIPS
  }

  private final Kind kind;
  private final int[] inputVertices;

  Conflict(Kind kind, int... inputVertices) {
    super(kind.name(), null, false, false);
    this.kind = kind;
    this.inputVertices = inputVertices;
  }

  Kind kind() {
    return kind;
  }

  /** The vertices of the input at which the conflict showed. */
  int[] inputVertices() {
    return inputVertices;
  }
}
