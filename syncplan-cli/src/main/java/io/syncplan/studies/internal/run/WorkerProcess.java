package io.syncplan.studies.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.formats.Result;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.plugins.Plugins;
import io.syncplan.plugins.Release;
import io.syncplan.studies.StudyListener;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.exhibit.Escapes;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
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

  /** Comes before a row: it stands unless another follows in time; it is final; it is the last. */
  private enum Signal {
    BEGUN,
    DONE,
    SPENT
  }

  private final List<String> command = Release.command();
  private final Plan plan;
  private @Nullable Process process;

  public WorkerProcess(Path folder, Plan plan, List<Path> jars) {
    this.plan = plan;
    command.set(command.size() - 1, WorkerProcess.class.getName());
    Stream.concat(Stream.of(folder), jars.stream()).map(Path::toString).forEach(command::add);
  }

  /** The other process. It is given the study's folder and the jars, and ends with its input. */
  @SuppressWarnings("FutureReturnValueIgnored") // Halting cannot fail.
  public static void main(String[] args) {
    // A worker that is busy would otherwise outlive a study that was killed.
    Runnable halt = () -> Runtime.getRuntime().halt(3);
    ProcessHandle.current().parent().ifPresent(parent -> parent.onExit().thenRun(halt));
    var out = new PrintStream(System.out, true, UTF_8);
    var err = new PrintStream(System.err, true, UTF_8);
    // Whatever a plug-in prints must not mix with the answers.
    System.setOut(err);
    // As on the command line, so that a plug-in behaves alike in both.
    Locale.setDefault(Locale.ROOT);
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    Plan plan = Manifest.read(Path.of(args[0]));
    var plugins = new Plugins(Stream.of(args).skip(1).map(Path::of).toList());
    StudyListener listener = line -> err.println(Escapes.plain(line));
    var runner = new Runner(plan, plugins, listener, Runner.Mode.STUDY);
    for (var requests = new Scanner(System.in, UTF_8).useDelimiter("\n"); requests.hasNext(); ) {
      JsonValue json = JsonValue.parse(Source.of("request", requests.next()));
      Plan.Task task = plan.task(json.get("run").integer()).at(json.get("in").string());
      StudyRow row = runner.perform(task, own -> out.println(Signal.BEGUN + StudyRows.json(own)));
      out.println((runner.exhausted ? Signal.SPENT : Signal.DONE) + StudyRows.json(row));
    }
  }

  @Override
  public StudyRow perform(Plan.Task task) throws IOException, InterruptedException {
    var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    Process worker = process == null ? builder.start() : process;
    process = worker;
    String path = task.instance().path();
    // A PrintStream puts up with a worker that has died; its answer then tells.
    String request =
        JsonWriter.line(to -> to.key("run").value(task.number()).key("in").value(path));
    new PrintStream(worker.getOutputStream(), true, UTF_8).print(request + "\n");
    StudyRow row = StudyRows.of(task, Result.timeout(), Map.of(), List.of());
    double seconds = plan.warmupSeconds() + LOADING_SECONDS;
    Signal signal = Signal.BEGUN;
    try {
      for (; signal == Signal.BEGUN; seconds = plan.timeoutSeconds() + GRACE_SECONDS) {
        var next = new FutureTask<>(() -> answer(worker));
        new Thread(next, "syncplan-answer").start();
        String line = next.get((long) (1e3 * seconds), TimeUnit.MILLISECONDS);
        int brace = line.indexOf('{');
        row = StudyRows.parse(JsonValue.parse(Source.of("worker", line.substring(brace))));
        signal = Signal.valueOf(line.substring(0, brace));
      }
      return row;
    } catch (TimeoutException stuck) {
      return row;
    } catch (ExecutionException dead) {
      return StudyRows.of(task, ended(worker.waitFor()), row.cells(), List.of());
    } finally {
      if (signal != Signal.DONE) {
        close();
      }
    }
  }

  /** The next line with a row, as the JVM itself may print others. It throws at their end. */
  private static String answer(Process worker) {
    Stream<String> lines = worker.inputReader(UTF_8).lines();
    return lines.filter(line -> line.matches("(?s)[A-Z]+\\{\"run\".*}")).findFirst().orElseThrow();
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

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly();
      process = null;
    }
  }
}
