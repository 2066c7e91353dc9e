package io.syncplan.ops.internal.state;

import io.syncplan.ops.Cancellation;

/** Unwinds a run that was cancelled. */
public final class Cancelled extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Cancelled() {
    super(null, null, false, false);
  }

  public static void check(Cancellation cancellation) {
    if (cancellation.isRequested()) {
      throw new Cancelled();
    }
  }
}
