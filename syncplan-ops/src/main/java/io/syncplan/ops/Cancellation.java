package io.syncplan.ops;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Tells a run to stop. It is asked between any two steps, so it must be cheap. */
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
