package io.syncplan.studies.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.formats.Result;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.plugins.Plugins;
import io.syncplan.plugins.Release;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.exhibit.Escapes;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Has a {@link Runner} in another process perform the runs, so that one which hangs or fills the
 * heap harms no other. That process is started when it is needed, and replaced when it is spent,
 * stuck or dead. It reads a line of JSON for each run, and answers with lines that carry rows.
 */
public final class WorkerProcess implements Shard.Performer {
  /** A worker keeps the limit itself, unless it is in a plug-in or in one large step. */
  private static final double GRACE_SECONDS = 1;

  /** For starting, warming up and loading an instance, none of which is timed. */
  private static final double LOADING_SECONDS = 900;

  /** The first word of an answer. */
  private enum Signal {
    /** The clock has started. The row stands if no other follows in time. */
    BEGUN,
    DONE,
    /** Done, and unfit for more. */
    SPENT,
    /** Stands for the end of the worker's output. */
    ENDED
  }

  private record Reply(Signal signal, String row) {}

  private final List<String> command = Release.command();
  private final Plan plan;
  private @Nullable Process process;
  private BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();

  public WorkerProcess(Path folder, Plan plan, List<Path> jars) {
    this.plan = plan;
    command.set(command.size() - 1, WorkerProcess.class.getName());
    command.add(folder.toString());
    jars.forEach(jar -> command.add(jar.toString()));
  }

  /** The other process. It is given the study's folder and the jars, and ends with its input. */
  @SuppressWarnings("FutureReturnValueIgnored") // Halting cannot fail.
  public static void main(String[] args) throws IOException {
    // A worker that is busy would otherwise outlive a study that was killed.
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(3)));
    var out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    // Whatever a plug-in prints must not mix with the answers.
    System.setOut(System.err);
    Locale.setDefault(Locale.ROOT);
    var err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    Plan plan = Manifest.read(Path.of(args[0]));
    var plugins = new Plugins(Stream.of(args).skip(1).map(Path::of).toList());
    var runner = new Runner(plan, plugins, line -> err.println(Escapes.plain(line)));
    var requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      JsonValue json = JsonValue.parse(Source.of("request", line));
      Plan.Task task = plan.task(json.get("run").integer()).at(json.get("path").string());
      StudyRow row =
          runner.perform(task, begun -> out.println(Signal.BEGUN + StudyRows.json(begun)));
      out.println((runner.isExhausted() ? Signal.SPENT : Signal.DONE) + StudyRows.json(row));
    }
  }

  @Override
  public StudyRow perform(Plan.Task task) throws IOException, InterruptedException {
    Process worker = process == null ? start() : process;
    String request =
        JsonWriter.line(
            json -> json.key("run").value(task.number()).key("path").value(task.instance().path()));
    try {
      worker.getOutputStream().write((request + "\n").getBytes(UTF_8));
      worker.getOutputStream().flush();
    } catch (IOException dead) {
      replies.add(new Reply(Signal.ENDED, ""));
    }
    StudyRow row = StudyRows.of(task, Result.timeout(), Map.of(), List.of());
    Reply reply =
        replies.poll(
            (long) (1e3 * (plan.warmupSeconds() + LOADING_SECONDS)), TimeUnit.MILLISECONDS);
    while (reply != null && reply.signal != Signal.ENDED) {
      row = StudyRows.parse(JsonValue.parse(Source.of("worker", reply.row)));
      if (reply.signal == Signal.DONE) {
        return row;
      }
      long millis = (long) (1e3 * (plan.timeoutSeconds() + GRACE_SECONDS));
      reply = reply.signal == Signal.SPENT ? null : replies.poll(millis, TimeUnit.MILLISECONDS);
    }
    close();
    return reply == null
        ? row
        : StudyRows.of(task, ended(worker.waitFor()), row.cells(), List.of());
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
    Process started =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    var queue = new LinkedBlockingQueue<Reply>();
    var reader = new Thread(() -> forward(started, queue), "syncplan-answers");
    reader.setDaemon(true);
    reader.start();
    replies = queue;
    process = started;
    return started;
  }

  /** The JVM itself may print other lines. */
  private static void forward(Process worker, Queue<Reply> queue) {
    try (BufferedReader lines = worker.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        for (Signal signal : Signal.values()) {
          if (line.startsWith(signal + "{") && line.endsWith("}")) {
            queue.add(new Reply(signal, line.substring(signal.name().length())));
          }
        }
      }
    } catch (IOException killed) {
      // That is an end too.
    }
    queue.add(new Reply(Signal.ENDED, ""));
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly();
      process = null;
    }
  }
}
