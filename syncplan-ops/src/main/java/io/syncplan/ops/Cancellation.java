package io.syncplan.ops;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Tells a run to stop. It is asked before each step, and at each fork or search of a scheduler or a
 * rule, so it must be cheap. Once it has said yes, it should keep doing so.
 */
@FunctionalInterface
public interface Cancellation {
  /** Whether the run should end now, as {@link Outcome.Stopped}. */
  boolean isRequested();

  /** Never stops a run. */
  static Cancellation never() {
    return () -> false;
  }

  /** Stops a run once this much time has passed, counted from now. */
  static Cancellation after(Duration limit) {
    long start = System.nanoTime();
    long nanos = TimeUnit.NANOSECONDS.convert(limit);
    return () -> System.nanoTime() - start >= nanos;
  }
}
