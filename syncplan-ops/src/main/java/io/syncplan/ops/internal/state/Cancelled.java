package io.syncplan.ops.internal.state;

/** Unwinds a run that was cancelled. */
public final class Cancelled extends RuntimeException {
  private static final long serialVersionUID = 1;

  Cancelled() {
    super(null, null, false, false);
  }
}
