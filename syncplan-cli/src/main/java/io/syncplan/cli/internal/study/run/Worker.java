package io.syncplan.cli.internal.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.study.Specimen;
import io.syncplan.cli.internal.study.Study;
import io.syncplan.cli.internal.study.store.Row;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.formats.Result;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.Problem;
import io.syncplan.plugins.Plugins;
import io.syncplan.reductions.SyncPlan;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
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
  private final Terminal terminal;
  private final Loader loader;
  private final double warmupSeconds;

  /** What became of a run, and whether it left this process unfit. */
  private record Attempt(Row row, boolean spent) {}

  public Worker(
      Plugins plugins, @Nullable InputFormat format, double warmupSeconds, Terminal terminal) {
    this.plugins = plugins;
    this.terminal = terminal;
    this.warmupSeconds = warmupSeconds;
    loader = new Loader(plugins, format, terminal);
  }

  static String request(Study.Run run, Study study) {
    return JsonWriter.line(
        json -> {
          json.key("run").value(run.number());
          json.key("name").value(run.instance().name()).key("path").value(run.instance().path());
          json.key("line").value(run.instance().line());
          json.key("scheduler").value(run.scheduler()).key("variant").value(run.variant());
          json.key("seed").value(run.seed()).key("repetition").value(run.repetition());
          json.key("timeout").decimal(study.timeoutSeconds());
        });
  }

  /** Serves until the input ends. */
  public void serve(List<String> variants) throws IOException {
    WarmUp.run(warmupSeconds, variants);
    var requests = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      JsonValue json = JsonValue.parse(Source.of("request", line));
      var run =
          new Study.Run(
              json.get("run").integer(),
              new Specimen(
                  json.get("name").string(), json.get("path").string(), json.get("line").integer()),
              json.get("scheduler").string(),
              json.get("variant").string(),
              json.get("seed").wholeNumber(),
              json.get("repetition").integer());
      terminal.print(perform(run, json.get("timeout").number()).toJson());
    }
  }

  /**
   * The first run on a fresh instance meets cold caches and the garbage of loading. If it is short
   * enough for that to matter, it counts as warm-up and is done again.
   */
  private Row perform(Study.Run run, double timeout) throws IOException {
    boolean fresh = !loader.holds(run.instance());
    Attempt attempt = attempt(run, timeout);
    if (fresh
        && attempt.row.isDecided()
        && attempt.row.number("solveMillis") < 1e3 * warmupSeconds) {
      attempt = attempt(run, timeout);
    }
    if (attempt.spent) {
      terminal.print(SPENT);
    }
    return attempt.row;
  }

  private Attempt attempt(Study.Run run, double timeout) throws IOException {
    Map<String, Object> facts = Map.of();
    Result result;
    var curve = new PotentialCurve(plugins.scheduler(run.scheduler()));
    boolean spent = false;
    try {
      Loader.Loaded instance = loader.load(run.instance());
      facts = instance.facts();
      SyncPlan library = plugins.builder(run.seed(), run.variant()).scheduler(curve).build();
      terminal.print(BEGUN);
      var limit = new TimeLimit(timeout);
      Optional<Result> finished = limit.await(() -> solve(library, instance.problem(), limit));
      spent = finished.isEmpty();
      result = finished.orElseGet(Result::timeout);
    } catch (RuntimeException | Error thrown) {
      Failure failure = Failure.of(thrown);
      result = Result.error(failure.getMessage());
      spent = failure.status() == Status.EXHAUSTED;
    }
    return new Attempt(Row.of(run, result, facts, spent ? List.of() : curve.samples()), spent);
  }

  private static <E> Result solve(SyncPlan library, Problem<E> problem, TimeLimit limit) {
    return Result.of(library.kinds(), problem, library.solve(problem, limit));
  }
}
