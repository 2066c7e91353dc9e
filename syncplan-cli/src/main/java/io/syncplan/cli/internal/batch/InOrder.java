package io.syncplan.cli.internal.batch;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.time.Background;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on some threads, and hands on their results, if they have any, in the order in which
 * the jobs were given, each as soon as all before it are done. Only a few jobs wait, so memory
 * stays bounded.
 */
public final class InOrder<T> implements AutoCloseable {
  /** Takes each result. It is called by one thread at a time. */
  public interface Sink<T> {
    void accept(T result) throws IOException;
  }

  private static final int WAITING_FOR_EACH = 64;

  private final Sink<T> sink;
  private final @Nullable ExecutorService threads;
  private final Semaphore room;
  private final int capacity;
  private final Queue<Future<Optional<T>>> pending = new ArrayDeque<>();
  private @Nullable Failure failure;

  /** With one job at a time, everything happens on the caller's thread. */
  public InOrder(int jobs, Sink<T> sink) {
    this.sink = sink;
    threads = jobs == 1 ? null : Executors.newFixedThreadPool(jobs);
    capacity = WAITING_FOR_EACH * jobs;
    room = new Semaphore(capacity);
  }

  public void submit(Supplier<Optional<T>> job) throws IOException {
    if (threads == null) {
      pass(job.get());
      return;
    }
    room.acquireUninterruptibly();
    var task =
        new FutureTask<Optional<T>>(job::get) {
          @Override
          protected void done() {
            handOn();
          }
        };
    synchronized (this) {
      if (failure != null) {
        room.release();
        throw failure;
      }
      pending.add(task);
    }
    threads.execute(task);
  }

  private void pass(Optional<T> result) throws IOException {
    if (result.isPresent()) {
      sink.accept(result.get());
    }
  }

  private synchronized void handOn() {
    while (!pending.isEmpty() && pending.element().isDone()) {
      Future<Optional<T>> done = pending.remove();
      try {
        if (failure == null) {
          pass(Background.awaited(done));
        }
      } catch (IOException | RuntimeException | Error thrown) {
        failure = Failure.of(thrown);
      }
      room.release();
    }
  }

  /** Waits until every result has been handed on. */
  @Override
  public void close() {
    if (threads != null) {
      room.acquireUninterruptibly(capacity);
      threads.shutdown();
      synchronized (this) {
        if (failure != null) {
          throw failure.copy();
        }
      }
    }
  }
}
