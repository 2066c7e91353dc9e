package io.syncplan.cli.internal.batch;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.time.Background;
import java.io.Flushable;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs, and hands on their results, if they have any, in the order in which the jobs were
 * given, each as soon as all before it are done. Only a few jobs wait, so memory stays bounded.
 */
public final class InOrder<T> implements AutoCloseable {
  /** Takes each result. It is called by one thread at a time. */
  public interface Sink<T> {
    void accept(T result) throws IOException;
  }

  private static final int WAITING_FOR_EACH = 64;

  /** To wake a thread and to flush cost more than a small job, so a few results may gather. */
  private static final long GATHERING_NANOS = 5_000_000;

  private final Sink<T> sink;
  private final Flushable output;
  private final @Nullable ExecutorService workers;
  private final int capacity;
  private final Semaphore room;
  private final BlockingQueue<Future<Optional<T>>> pending = new LinkedBlockingQueue<>();
  private @Nullable Thread courier;
  private volatile @Nullable Failure failure;

  /**
   * With one job at a time, the jobs run on the caller's thread.
   *
   * @param output is flushed whenever the sink has to wait for a result
   */
  public InOrder(int jobs, Sink<T> sink, Flushable output) {
    this.sink = sink;
    this.output = output;
    workers = jobs == 1 ? null : Executors.newFixedThreadPool(jobs);
    capacity = WAITING_FOR_EACH * jobs;
    room = new Semaphore(capacity);
  }

  /** With one job at a time, this returns only when the result has been handed on. */
  public void submit(Supplier<Optional<T>> job) throws IOException {
    if (workers == null) {
      Optional<T> result = job.get();
      catchUp();
      pass(result);
      output.flush();
    } else {
      submitAhead(job);
    }
  }

  /** The result is handed on by another thread, while the caller goes on to the next job. */
  public void submitAhead(Supplier<Optional<T>> job) {
    requireSound();
    room.acquireUninterruptibly();
    var task = new FutureTask<>(job::get);
    if (workers == null) {
      task.run();
    } else {
      workers.execute(task);
    }
    pending.add(task);
    if (courier == null) {
      courier = new Thread(this::handOn, "syncplan-output");
      courier.setDaemon(true);
      courier.start();
    }
  }

  private void pass(Optional<T> result) throws IOException {
    if (result.isPresent()) {
      sink.accept(result.get());
    }
  }

  private void handOn() {
    while (true) {
      Future<Optional<T>> next;
      try {
        next = pending.take();
      } catch (InterruptedException closed) {
        return;
      }
      int passed = 1;
      try {
        if (failure == null) {
          pass(Background.awaited(next));
          for (next = pending.peek(); next != null && next.isDone(); next = pending.peek()) {
            passed++;
            pass(Background.awaited(pending.remove()));
          }
          output.flush();
        }
      } catch (IOException | RuntimeException | Error thrown) {
        failure = Failure.of(thrown);
      }
      room.release(passed);
      // A script that awaits each answer of the workers never has two pending, and is not kept
      // waiting.
      if (workers == null || passed > 1) {
        LockSupport.parkNanos(GATHERING_NANOS);
      }
    }
  }

  /** With one job at a time, waits until every result has been handed on. */
  public void catchUp() {
    if (workers == null) {
      awaitAll();
    }
  }

  private void awaitAll() {
    if (room.availablePermits() < capacity) {
      LockSupport.unpark(courier);
    }
    room.acquireUninterruptibly(capacity);
    room.release(capacity);
    requireSound();
  }

  private void requireSound() {
    Failure first = failure;
    if (first != null) {
      throw first.copy();
    }
  }

  /** Waits until every result has been handed on. */
  @Override
  public void close() {
    try {
      awaitAll();
    } finally {
      if (workers != null) {
        workers.shutdown();
      }
      if (courier != null) {
        courier.interrupt();
      }
    }
  }
}
