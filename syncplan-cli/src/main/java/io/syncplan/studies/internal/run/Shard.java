package io.syncplan.studies.internal.run;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import io.syncplan.studies.StudyListener;
import io.syncplan.studies.StudyRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One of several parts of a study, from 1. It runs what it still lacks, and saves each row. */
public record Shard(Path path, Plan plan, int number, int count, StudyListener listener) {
  /** Performs runs, one after the other. */
  public interface Performer extends AutoCloseable {
    StudyRow perform(Plan.Task task) throws IOException, InterruptedException;

    @Override
    default void close() {}
  }

  /** Runs on so many threads, each with a performer of its own. */
  public void run(int jobs, Supplier<Performer> performers) throws IOException {
    ExecutorService threads = Executors.newCachedThreadPool();
    try (var journal =
        new Journal(path.resolve(Folder.ROWS).resolve(number + "-of-" + count + ".jsonl"))) {
      var folder = new Folder(path);
      int[] order = plan.order();
      var pending = new ConcurrentLinkedQueue<Integer>();
      IntStream.range(0, order.length)
          .filter(at -> plan.shardOf(order[at], count) == number)
          .forEach(pending::add);
      int total = pending.size();
      pending.removeIf(at -> folder.rows().containsKey(order[at]));
      var done = new AtomicInteger(total - pending.size());
      if (done.get() > 0) {
        listener.note("resuming: " + done + " of " + total + " runs are done");
      }
      Callable<Boolean> job =
          () -> {
            try (Performer performer = performers.get()) {
              for (Integer at = pending.poll(); at != null; at = pending.poll()) {
                StudyRow row = StudyRows.placed(performer.perform(plan.task(order[at])), at + 1);
                synchronized (journal) {
                  journal.append(StudyRows.json(row));
                  if (count == 1) {
                    folder.appendResult(row);
                  }
                  listener.progress(done.incrementAndGet(), total);
                }
              }
              return true;
            } finally {
              pending.clear();
            }
          };
      for (var end : threads.invokeAll(Collections.nCopies(Math.min(jobs, pending.size()), job))) {
        end.get();
      }
      listener.note("finished " + done + " runs");
    } catch (InterruptedException | ExecutionException stopped) {
      Throwable cause = requireNonNullElse(stopped.getCause(), stopped);
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new CancellationException("the study was interrupted");
    } finally {
      threads.shutdownNow();
    }
  }
}
