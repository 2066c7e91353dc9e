package io.syncplan.reductions.internal.proof.checker;

/** Why a step does not hold. */
final class Flaw extends RuntimeException {
  private static final long serialVersionUID = 1;

  Flaw(String reason) {
    super(reason, null, false, false);
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Flaw(otherwise);
    }
  }
}
