package io.syncplan.cli.internal.study;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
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
  private static final int BAR = 30;

  private final Folder folder;
  private final Terminal terminal;
  private final Queue<Study.Run> pending = new ConcurrentLinkedQueue<>();
  private int total;
  private int done;

  public Runner(Folder folder, Terminal terminal) {
    this.folder = folder;
    this.terminal = terminal;
  }

  public void run(int shard, int shardCount, int jobs) throws IOException {
    Study study = folder.study();
    try (Journal journal = folder.journal(shard, shardCount)) {
      Map<Integer, Row> rows = folder.rows();
      for (int run = 0; run < study.runCount(); run++) {
        if (study.shardOf(run, shardCount) == shard) {
          total++;
          if (!rows.containsKey(run)) {
            pending.add(study.run(run));
          }
        }
      }
      done = total - pending.size();
      if (done > 0) {
        terminal.tell("resuming: " + done + " of " + total + " runs are done");
      }
      if (shardCount == 1) {
        folder.writeResults(rows.values(), Row.COLUMNS);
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
            for (Study.Run run = pending.poll(); run != null; run = pending.poll()) {
              save(worker.perform(run), journal, alone);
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
      // Unlike writeString, getBytes puts up with a lone surrogate from an input.
      byte[] line = Csv.line(row, Row.COLUMNS).getBytes(StandardCharsets.UTF_8);
      Files.write(folder.path().resolve(Folder.RESULTS), line, StandardOpenOption.APPEND);
    }
    int filled = (int) ((long) BAR * ++done / total);
    terminal.progress(
        "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + done + "/" + total);
  }
}
