package io.syncplan.cli.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.solving.Plugins;
import io.syncplan.cli.internal.solving.Result;
import io.syncplan.cli.internal.solving.TimeLimit;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.Problem;
import io.syncplan.ops.Schedulers;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.SyncPlan;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The process in which runs happen, so that one which hangs or fills the heap harms no other. It
 * reads a line of JSON for each run, and answers {@link #BEGUN} and then a row.
 */
public final class Worker {
  static final String BEGUN = "begun";

  /** Written before a row if this process is unfit for more runs. */
  static final String SPENT = "spent";

  private final Plugins plugins;
  private final @Nullable InputFormat format;
  private final Terminal terminal;
  private final SyncPlan plain = SyncPlan.create();
  private final Map<String, Object> facts = new HashMap<>();
  private @Nullable Specimen loaded;
  private @Nullable Problem<?> problem;

  public Worker(Plugins plugins, @Nullable InputFormat format, Terminal terminal) {
    this.format = format;
    this.plugins = plugins;
    this.terminal = terminal;
  }

  static String request(Study.Run run, Study study) {
    return JsonWriter.line(
        json -> {
          json.key("run").value(run.number());
          json.key("name").value(run.instance().name()).key("path").value(run.instance().path());
          json.key("scheduler").value(run.scheduler()).key("variant").value(run.variant());
          json.key("seed").value(run.seed()).key("repetition").value(run.repetition());
          json.key("timeout").decimal(study.timeoutSeconds());
        });
  }

  /** Serves until the input ends. */
  public void serve(double warmupSeconds) throws IOException {
    warmUp(warmupSeconds);
    var requests = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      JsonValue json = JsonValue.parse(Source.of("request", line));
      var run =
          new Study.Run(
              json.get("run").integer(),
              new Specimen(json.get("name").string(), json.get("path").string()),
              json.get("scheduler").string(),
              json.get("variant").string(),
              json.get("seed").wholeNumber(),
              json.get("repetition").integer());
      terminal.print(perform(run, json.get("timeout").number()).toJson());
    }
  }

  /** Gives the JIT compiler all built-in code to see. Plug-ins stay out, as they might hang. */
  private void warmUp(double seconds) {
    long end = System.nanoTime() + (long) (seconds * 1e9);
    List<String> names = plain.problemNames();
    List<SyncPlan> libraries =
        Schedulers.builtIn().stream()
            .map(each -> SyncPlan.builder().scheduler(each).build())
            .toList();
    for (int i = 0; System.nanoTime() < end; i++) {
      libraries
          .get(i % libraries.size())
          .solve(plain.generate(names.get(i % names.size()), GeneratorSettings.of(400, i)));
    }
  }

  private Row perform(Study.Run run, double timeout) throws IOException {
    Result result;
    var curve = new PotentialCurve(plugins.scheduler(run.scheduler()));
    boolean spent = false;
    try {
      Problem<?> instance = load(run.instance());
      SyncPlan library = plugins.builder(run.seed(), run.variant()).scheduler(curve).build();
      terminal.print(BEGUN);
      var limit = new TimeLimit(timeout);
      Optional<Result> finished = limit.await(() -> solve(library, instance, limit));
      spent = finished.isEmpty();
      result = finished.orElseGet(Result::timeout);
    } catch (RuntimeException | Error thrown) {
      result = Result.of(Failure.of(thrown));
      spent = result.status() == Status.EXHAUSTED;
    }
    if (spent) {
      terminal.print(SPENT);
    }
    return Row.of(run, result, facts, spent ? List.of() : curve.samples());
  }

  private static <E> Result solve(SyncPlan library, Problem<E> problem, TimeLimit limit) {
    return Result.of(library.kinds(), problem, library.solve(problem, limit), false);
  }

  private Problem<?> load(Specimen instance) throws IOException {
    if (problem == null || !instance.equals(loaded)) {
      problem = null;
      facts.clear();
      Problem<?> read = terminal.warnOf(instance.load(plugins.library(), format)).problem();
      facts.putAll(Map.of("problem", plugins.kinds().nameOf(read)));
      facts.putAll(
          Map.of("vertices", read.graph().vertexCount(), "edges", read.graph().edgeCount()));
      facts.put(
          "sha256",
          instance.path().isEmpty()
              ? Specimen.hashOf(read, plugins.kinds())
              : Specimen.hashOf(Path.of(instance.path())));
      loaded = instance;
      problem = read;
    }
    return problem;
  }
}
