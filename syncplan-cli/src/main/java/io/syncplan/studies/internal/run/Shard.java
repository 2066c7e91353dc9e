package io.syncplan.studies.internal.run;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import io.syncplan.studies.StudyListener;
import io.syncplan.studies.StudyRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One part of a study. It runs what that part still lacks, and saves each row as it comes. */
public final class Shard {
  /** Performs runs, one after the other. */
  public interface Performer extends AutoCloseable {
    StudyRow perform(Plan.Task task) throws IOException, InterruptedException;

    @Override
    default void close() {}
  }

  private final Path path;
  private final Plan plan;
  private final int number;
  private final int count;
  private final StudyListener listener;
  private int total;
  private int done;

  public Shard(Path path, Plan plan, int number, int count, StudyListener listener) {
    this.path = path;
    this.plan = plan;
    this.number = number;
    this.count = count;
    this.listener = listener;
  }

  /** Runs on so many threads, each with a performer of its own. */
  public void run(int jobs, Supplier<Performer> performers) throws IOException {
    ExecutorService threads = Executors.newCachedThreadPool();
    try (var journal = new Journal(Folder.journal(path, number, count))) {
      Folder folder = Folder.open(path);
      int[] order = plan.order();
      List<Integer> own =
          IntStream.range(0, order.length)
              .filter(at -> plan.shardOf(order[at], count) == number)
              .boxed()
              .toList();
      var pending = new ConcurrentLinkedQueue<>(own);
      pending.removeIf(at -> folder.rows().containsKey(order[at]));
      total = own.size();
      done = total - pending.size();
      if (done > 0) {
        listener.note("resuming: " + done + " of " + total + " runs are done");
      }
      if (count == 1) {
        folder.beginResults();
      }
      Callable<Boolean> job =
          () -> {
            try (Performer performer = performers.get()) {
              for (Integer at = pending.poll(); at != null; at = pending.poll()) {
                save(
                    StudyRows.placed(performer.perform(plan.task(order[at])), at + 1),
                    journal,
                    folder);
              }
              return true;
            } finally {
              pending.clear();
            }
          };
      for (Future<Boolean> result :
          threads.invokeAll(Collections.nCopies(Math.min(jobs, pending.size()), job))) {
        result.get();
      }
    } catch (InterruptedException | ExecutionException stopped) {
      Throwable cause = requireNonNullElse(stopped.getCause(), stopped);
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new CancellationException("the study was interrupted");
    } finally {
      threads.shutdownNow();
    }
    listener.note("finished " + done + " runs");
  }

  private synchronized void save(StudyRow row, Journal journal, Folder folder) throws IOException {
    journal.append(StudyRows.json(row));
    if (count == 1) {
      folder.appendResult(row);
    }
    listener.progress(++done, total);
  }
}
