package io.syncplan.ops.internal.engine;

import io.syncplan.ops.Cancellation;

/** Unwinds a run that was cancelled. */
final class Cancelled extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Cancelled() {
    super(null, null, false, false);
  }

  static void check(Cancellation cancellation) {
    if (cancellation.isRequested()) {
      throw new Cancelled();
    }
  }
}
