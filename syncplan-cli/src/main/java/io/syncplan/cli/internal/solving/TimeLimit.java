package io.syncplan.cli.internal.solving;

import static java.util.Objects.requireNonNull;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.ops.Cancellation;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A limit that holds in every phase. The work is asked to stop, and if it is reading, or inside one
 * large decomposition or a plug-in, it is left behind on its thread.
 */
public final class TimeLimit implements Cancellation {
  private static final long GRACE_NANOS = 400_000_000L;

  private long start = System.nanoTime();
  private final long nanos;

  /** Starts the clock; there is no limit for null. */
  public TimeLimit(@Nullable Double seconds) {
    nanos = seconds == null ? Long.MAX_VALUE : (long) (validated(seconds) * 1e9);
  }

  long elapsedNanos() {
    return System.nanoTime() - start;
  }

  /** This limit, less some time that was spent before its clock was started. */
  TimeLimit less(long spentNanos) {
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

  /** The result of some work, or nothing if it does not end shortly after the limit. */
  public <T> Optional<T> await(Supplier<T> work) {
    if (nanos == Long.MAX_VALUE) {
      return Optional.of(work.get());
    }
    var task = new FutureTask<>(work::get);
    var thread = new Thread(task, "syncplan-limited");
    thread.setDaemon(true);
    thread.start();
    try {
      long left = nanos - (System.nanoTime() - start);
      return Optional.of(task.get(left + GRACE_NANOS, TimeUnit.NANOSECONDS));
    } catch (TimeoutException late) {
      return Optional.empty();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException failed) {
      throw Failure.of(requireNonNull(failed.getCause()));
    }
  }

  /** The result of some work on a file, which has to end within the limit. */
  public <T> T require(String file, Supplier<T> work) {
    return await(work).orElseThrow(() -> exceeded(file));
  }

  /**
   * The result of a search on a file, or the last that it has reported when the time is up.
   *
   * @param search is given where to report each better result; it may be cancelled before the first
   */
  public <T> Optional<T> best(String file, Function<Consumer<T>, Optional<T>> search) {
    var reported = new AtomicReference<@Nullable T>();
    Supplier<Optional<T>> soFar =
        () -> Optional.of(Optional.ofNullable(reported.get()).orElseThrow(() -> exceeded(file)));
    return await(
            () -> {
              try {
                return search.apply(reported::set);
              } catch (CancellationException early) {
                return soFar.get();
              }
            })
        .orElseGet(soFar);
  }

  public static Failure exceeded(String file) {
    return new Failure(Status.EXHAUSTED, file + ": out of time; raise --timeout");
  }
}
