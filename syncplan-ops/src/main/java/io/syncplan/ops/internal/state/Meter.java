package io.syncplan.ops.internal.state;

import io.syncplan.ops.Cancellation;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Counts the work of a run, in two accounts. <em>Step work</em> is what the run's own operations
 * and decompositions cost, and is the same in a fork that repeats them. <em>Overhead</em> is all
 * that is spent beside that: searches through views, questions to rules, further passes for
 * embedding trees, and everything that forks do.
 *
 * <p>Nothing bounds the overhead between two steps, so adding to it also asks whether the run is
 * cancelled, and may throw {@link Cancelled}.
 */
public final class Meter {
  private final Cancellation cancellation;

  /** For a fork: the meter of the run that pays for it. */
  private final @Nullable Meter payer;

  /** Atomic, because a scheduler may drive its forks on other threads. */
  private final AtomicLong overhead = new AtomicLong();

  private long stepWork;
  private boolean isPaused;

  public Meter(Cancellation cancellation) {
    this(cancellation, null);
  }

  private Meter(Cancellation cancellation, @Nullable Meter payer) {
    this.cancellation = cancellation;
    this.payer = payer;
  }

  /** A meter for a fork, all of whose work is overhead of the original run. */
  public Meter forFork() {
    return new Meter(cancellation, payer == null ? this : payer);
  }

  public void addStepWork(long work) {
    stepWork += work;
    if (payer != null) {
      payer.addOverhead(work);
    }
  }

  public void addOverhead(long work) {
    if (payer != null) {
      payer.addOverhead(work);
    } else if (!isPaused) {
      overhead.addAndGet(work);
      checkCancelled();
    }
  }

  /** Throws {@link Cancelled} if the run is to end. */
  public void checkCancelled() {
    if (cancellation.isRequested()) {
      throw new Cancelled();
    }
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  /** Ignores overhead from now on, so that watching a run neither adds to its work nor ends it. */
  public void pause() {
    isPaused = true;
  }

  public void resume() {
    isPaused = false;
  }

  public long stepWork() {
    return stepWork;
  }

  public long total() {
    return stepWork + overhead.get();
  }
}
