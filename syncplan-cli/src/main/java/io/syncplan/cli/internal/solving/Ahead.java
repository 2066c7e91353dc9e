package io.syncplan.cli.internal.solving;

import static java.util.Objects.requireNonNull;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** A value that another thread begins to work out at once, while this one does something else. */
public final class Ahead<T> implements Supplier<T> {
  private final FutureTask<T> task;

  public Ahead(Callable<T> work) {
    task = new FutureTask<>(work);
    var thread = new Thread(task, "syncplan-ahead");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public T get() {
    return awaited(task);
  }

  static <T> T awaited(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new Failure(Status.EXHAUSTED, "interrupted");
    } catch (ExecutionException failed) {
      throw Failure.of(requireNonNull(failed.getCause()));
    }
  }
}
