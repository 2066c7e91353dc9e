package io.syncplan.cli.internal.time;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import io.syncplan.cli.internal.io.Failure;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Work on a thread of its own, which does not keep the process alive. */
public final class Background<T> extends FutureTask<T> {
  private final Thread thread = new Thread(this, "syncplan-background");

  private Background(Callable<T> work) {
    super(work);
    thread.setDaemon(true);
  }

  public static <T> Background<T> start(Callable<T> work) {
    var task = new Background<>(work);
    task.thread.start();
    return task;
  }

  /** The value of any task once it is there; what the task threw is thrown here. */
  public static <T> T awaited(Future<T> task) {
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException failed) {
      Throwables.throwIfUnchecked(requireNonNull(failed.getCause()));
      throw Failure.of(failed.getCause());
    }
  }

  /** Whether the work has ended within this time. */
  boolean endsWithin(Duration time) {
    Uninterruptibles.joinUninterruptibly(thread, time);
    return !thread.isAlive();
  }

  /** Ends work that nobody waits for, by force if it takes too long. Returns whether it ended. */
  boolean end(Duration patience) {
    thread.interrupt();
    if (endsWithin(patience)) {
      return true;
    }
    try {
      // The work owns all that it changes, so nothing shared is left half done.
      Thread.class.getMethod("stop").invoke(thread);
      return endsWithin(patience);
    } catch (ReflectiveOperationException sinceJava20) {
      return false;
    }
  }
}
