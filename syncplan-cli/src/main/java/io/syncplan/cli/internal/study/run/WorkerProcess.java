package io.syncplan.cli.internal.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.cli.internal.study.Study;
import io.syncplan.cli.internal.study.store.Row;
import io.syncplan.formats.Result;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.plugins.Release;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Starts a {@link Worker} when one is needed, and replaces it when it is spent, stuck or dead. */
final class WorkerProcess implements AutoCloseable {
  /** A worker keeps the limit itself, unless it is frozen, as in endless garbage collection. */
  private static final double FROZEN_AFTER_SECONDS = 5;

  /** For starting, warming up and loading an instance, none of which is timed. */
  private static final double LOADING_SECONDS = 900;

  private static final String ENDED = "";

  private final Study study;
  private @Nullable Process process;
  private BlockingQueue<String> answers = new LinkedBlockingQueue<>();

  WorkerProcess(Study study) {
    this.study = study;
  }

  Row perform(Study.Run run) throws IOException, InterruptedException {
    Process worker = process == null ? start() : process;
    try {
      worker.getOutputStream().write((Worker.request(run, study) + "\n").getBytes(UTF_8));
      worker.getOutputStream().flush();
    } catch (IOException dead) {
      answers.add(ENDED);
    }
    double seconds = study.warmupSeconds() + LOADING_SECONDS;
    while (true) {
      String answer = answers.poll((long) (seconds * 1e3), TimeUnit.MILLISECONDS);
      if (answer == null || answer.equals(ENDED)) {
        Result result = answer == null ? Result.timeout() : ended(worker.waitFor());
        close();
        return Row.of(run, result, Map.of(), List.of());
      } else if (answer.equals(Worker.BEGUN)) {
        seconds = study.timeoutSeconds() + FROZEN_AFTER_SECONDS;
      } else if (answer.equals(Worker.SPENT)) {
        process = null;
      } else if (answer.startsWith("{\"run\":")) {
        if (process == null) {
          worker.destroyForcibly();
        }
        return Row.parse(JsonValue.parse(Source.of("worker", answer)));
      }
    }
  }

  /** Ctrl-C and a batch system's signal reach the workers too, and say nothing about the run. */
  private static Result ended(int status) throws InterruptedException {
    if (status == 128 + 2 || status == 128 + 15 || status == 128 + 1) {
      throw new InterruptedException();
    }
    // If all processes are being killed, this one goes too before it records a false row.
    Thread.sleep(300);
    return Result.error("the run's process ended with status " + status);
  }

  private Process start() throws IOException {
    List<String> command = Release.command("worker", "--warmup=" + study.warmupSeconds());
    study.variants().forEach(variant -> command.add("--variant=" + variant));
    study.plugins().forEach(jar -> command.add("--plugin=" + jar));
    if (study.format() != null) {
      command.add("--format=" + study.format());
    }
    Process started =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    var queue = new LinkedBlockingQueue<String>();
    var reader = new Thread(() -> forward(started, queue), "syncplan-answers");
    reader.setDaemon(true);
    reader.start();
    answers = queue;
    process = started;
    return started;
  }

  private static void forward(Process worker, Queue<String> queue) {
    try (BufferedReader lines = worker.inputReader(UTF_8)) {
      lines.lines().filter(line -> !line.equals(ENDED)).forEach(queue::add);
      queue.add(ENDED);
    } catch (IOException | UncheckedIOException killed) {
      queue.add(ENDED);
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly();
      process = null;
    }
  }
}
