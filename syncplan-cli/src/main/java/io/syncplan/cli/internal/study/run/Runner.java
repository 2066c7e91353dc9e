package io.syncplan.cli.internal.study.run;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.study.Order;
import io.syncplan.cli.internal.study.Study;
import io.syncplan.cli.internal.study.store.Folder;
import io.syncplan.cli.internal.study.store.Journal;
import io.syncplan.cli.internal.study.store.Row;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs what a shard still lacks, on several workers, and saves each row as it comes. */
public final class Runner {
  private record Turn(int position, Study.Run run) {}

  private static final int BAR = 30;

  private final Folder folder;
  private final Terminal terminal;
  private final Queue<Turn> pending = new ConcurrentLinkedQueue<>();
  private int total;
  private int done;

  public Runner(Folder folder, Terminal terminal) {
    this.folder = folder;
    this.terminal = terminal;
  }

  public void run(int shard, int shardCount, int jobs) throws IOException {
    Study study = folder.study();
    try (Journal journal = folder.journal(shard, shardCount)) {
      Map<Integer, Row> rows = folder.read().rows();
      int position = 0;
      for (int run : Order.of(study)) {
        position++;
        if (study.shardOf(run, shardCount) == shard) {
          total++;
          if (!rows.containsKey(run)) {
            pending.add(new Turn(position, study.run(run)));
          }
        }
      }
      done = total - pending.size();
      if (done > 0) {
        terminal.tell("resuming: " + done + " of " + total + " runs are done");
      }
      if (shardCount == 1) {
        folder.beginResults(rows.values());
      }
      runAll(Math.min(jobs, pending.size()), journal, shardCount == 1);
    }
    terminal.tell("finished " + done + " runs");
  }

  private void runAll(int jobs, Journal journal, boolean alone) {
    ExecutorService threads = Executors.newCachedThreadPool();
    Callable<Boolean> job =
        () -> {
          try (var worker = new WorkerProcess(folder.study())) {
            for (Turn turn = pending.poll(); turn != null; turn = pending.poll()) {
              save(worker.perform(turn.run).at(turn.position), journal, alone);
            }
            return true;
          } finally {
            pending.clear();
          }
        };
    try {
      for (Future<Boolean> result : threads.invokeAll(Collections.nCopies(jobs, job))) {
        result.get();
      }
    } catch (InterruptedException | ExecutionException stopped) {
      Throwable cause = Objects.requireNonNullElse(stopped.getCause(), stopped);
      throw cause instanceof InterruptedException
          ? new Failure(Status.EXHAUSTED, "interrupted; the same command resumes")
          : Failure.of(cause);
    } finally {
      threads.shutdownNow();
    }
  }

  private synchronized void save(Row row, Journal journal, boolean alone) throws IOException {
    journal.append(row.toJson());
    if (alone) {
      folder.appendResult(row);
    }
    int filled = (int) ((long) BAR * ++done / total);
    terminal.progress(
        "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + done + "/" + total);
  }
}
