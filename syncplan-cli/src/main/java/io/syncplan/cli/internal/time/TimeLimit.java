package io.syncplan.cli.internal.time;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.ops.Cancellation;
import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A limit that holds in every phase. The work is asked to stop, and if it is reading, or inside one
 * large decomposition or a plug-in, it is left behind on its thread.
 */
public final class TimeLimit implements Cancellation {
  private static final long GRACE_NANOS = 400_000_000L;

  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** Work that was left behind. It shares the cores and the heap of the whole process. */
  private static final Queue<Background<?>> ABANDONED = new ConcurrentLinkedQueue<>();

  private long start = System.nanoTime();
  private final long nanos;

  /** Starts the clock; there is no limit for null. */
  public TimeLimit(@Nullable Double seconds) {
    nanos = seconds == null ? Long.MAX_VALUE : (long) (validated(seconds) * 1e9);
  }

  /** Ends all work that was left behind, so that it slows no later instance; or else warns. */
  public static void endAbandonedWork(Consumer<String> warnings) {
    synchronized (ABANDONED) {
      for (Background<?> work = ABANDONED.poll(); work != null; work = ABANDONED.poll()) {
        if (!work.end(PATIENCE)) {
          warnings.accept("work that timed out does not end, so later times may be too high");
        }
      }
    }
  }

  public long elapsedNanos() {
    return System.nanoTime() - start;
  }

  /** This limit, less some time that was spent before its clock was started. */
  public TimeLimit less(long spentNanos) {
    start -= spentNanos;
    return this;
  }

  public static double validated(double seconds) {
    if (!(seconds > 0 && seconds < 1e9)) {
      throw Failure.usage("a timeout must be a positive number of seconds");
    }
    return seconds;
  }

  @Override
  public boolean isRequested() {
    return nanos < Long.MAX_VALUE && System.nanoTime() - start >= nanos;
  }

  /** The result of some work, or nothing if it gives up or does not end shortly after the limit. */
  public <T> Optional<T> await(Supplier<T> work) {
    if (nanos == Long.MAX_VALUE) {
      return unlessCancelled(work);
    }
    Background<Optional<T>> task = Background.start(() -> unlessCancelled(work));
    if (task.endsWithin(Duration.ofNanos(nanos - elapsedNanos() + GRACE_NANOS))) {
      return Background.awaited(task);
    }
    ABANDONED.add(task);
    return Optional.empty();
  }

  private static <T> Optional<T> unlessCancelled(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (CancellationException late) {
      return Optional.empty();
    }
  }

  /** The result of some work on a file, which has to end within the limit. */
  public <T> T require(String file, Supplier<T> work) {
    return await(work).orElseThrow(() -> exceeded(file));
  }

  /** The result of a search on a file, or else the best that it has found when the time is up. */
  public <T> Optional<T> best(
      String file, Supplier<Optional<T>> search, Supplier<@Nullable T> soFar) {
    Supplier<T> found = () -> Optional.ofNullable(soFar.get()).orElseThrow(() -> exceeded(file));
    return await(search).orElseGet(() -> Optional.of(found.get()));
  }

  public static Failure exceeded(String file) {
    return new Failure(Status.EXHAUSTED, file + ": out of time; raise --timeout");
  }
}
