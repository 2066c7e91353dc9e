package io.syncplan.studies.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import io.syncplan.formats.Format;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceEntry;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceReader;
import io.syncplan.formats.InstanceWriter;
import io.syncplan.formats.Result;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.ForwardingScheduler;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Rule;
import io.syncplan.ops.RuleException;
import io.syncplan.ops.SchedulerException;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.SolverState;
import io.syncplan.plugins.Plugins;
import io.syncplan.plugins.Variants;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.studies.Generator;
import io.syncplan.studies.StudyListener;
import io.syncplan.studies.StudyRow;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;

/** Warms up, loads instances and times runs, in the process that it is in. */
public final class Runner implements Shard.Performer {
  private static final int WARM_UP_VERTICES = 400;
  private static final int INTERVALS = 20;

  private record Loaded(StudyInstance instance, Problem<?> problem, Map<String, String> facts) {}

  /** A run's result, with the potential at each of its steps. */
  private record Trial(Result result, LongArrayList potentials) {}

  private final Plan plan;
  private final Plugins plugins;
  private final InstanceReader reader;
  private final StudyListener listener;

  /** Files of many instances, for as long as there is room. */
  private final Cache<String, Map<Integer, InstanceEntry>> lists =
      CacheBuilder.newBuilder().softValues().build();

  private @Nullable Loaded last;
  private boolean warm;
  private boolean exhausted;

  public Runner(Plan plan, Plugins plugins, StudyListener listener) {
    this.plan = plan;
    this.plugins = plugins;
    this.listener = listener;
    reader = InstanceReader.of(plugins.kinds()).withFormat(plan.format());
  }

  /** The rules in a set such as "none", "all" or "a+b". */
  public static List<Rule> rules(String set, Plugins plugins) {
    List<String> known = Lists.transform(plugins.rules(), Rule::name);
    List<String> names =
        switch (set) {
          case "", "all" -> known;
          case "none" -> List.of();
          default -> Splitter.on('+').splitToList(set);
        };
    if (!known.containsAll(names)) {
      throw new FormatException(
          "unknown rule in '" + set + "'; there are none, all, and from plug-ins " + known);
    }
    return plugins.rules().stream().filter(rule -> names.contains(rule.name())).toList();
  }

  /** Shows the JIT compiler the built-in code. Plug-ins stay out, as they might hang. */
  private void warmUp() {
    long end = System.nanoTime() + (long) (plan.warmupSeconds() * 1e9);
    List<String> problems =
        plan.warmupSeconds() > 0 ? Generator.problems(ProblemKinds.BUILT_IN) : List.of();
    List<SchedulerFactory> schedulers = Schedulers.builtIn();
    var random = new Random(0);
    for (int i = 0; !problems.isEmpty() && System.nanoTime() < end; i++) {
      SyncPlan.Builder builder = SyncPlan.builder();
      Variants.apply(plan.variants().get(i % plan.variants().size()), builder);
      SchedulerFactory scheduler = schedulers.get(random.nextInt(schedulers.size()));
      SyncPlan library = builder.scheduler(watched(scheduler, new LongArrayList())).build();
      String problem = problems.get(random.nextInt(problems.size()));
      library.solve(library.generate(problem, GeneratorSettings.of(WARM_UP_VERTICES, i)));
    }
    warm = true;
  }

  @Override
  public StudyRow perform(Plan.Task task) {
    return perform(task, row -> {});
  }

  /** Whatever goes wrong is a row. As the clock starts, {@code begun} gets the row of a timeout. */
  StudyRow perform(Plan.Task task, Consumer<StudyRow> begun) {
    try {
      Trial trial = measure(task, () -> begun.accept(row(task, Result.timeout(), List.of())));
      LongArrayList all = trial.potentials;
      List<Long> samples =
          IntStream.rangeClosed(0, all.isEmpty() ? -1 : INTERVALS)
              .mapToObj(
                  i -> i == INTERVALS ? 0 : all.get((int) ((long) i * all.size() / INTERVALS)))
              .toList();
      return row(task, trial.result, samples);
    } catch (RuntimeException | Error thrown) {
      exhausted |= thrown instanceof OutOfMemoryError;
      return row(task, Result.error(messageOf(thrown)), List.of());
    }
  }

  /** Whether a run has filled the heap, after which a process is unfit for more. */
  boolean isExhausted() {
    return exhausted;
  }

  /** Like {@link #perform}, but what goes wrong is thrown. */
  Result result(Plan.Task task) {
    return measure(task, () -> {}).result;
  }

  private StudyRow row(Plan.Task task, Result result, List<Long> potential) {
    boolean known = last != null && last.instance.equals(task.instance());
    return StudyRows.of(task, result, known ? requireNonNull(last).facts : Map.of(), potential);
  }

  private static String messageOf(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      return "out of memory with a heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB; raise it with -Xmx in JAVA_OPTS";
    }
    boolean worded =
        Stream.of(
                FormatException.class,
                InvalidInstanceException.class,
                SchedulerException.class,
                RuleException.class)
            .anyMatch(type -> type.isInstance(thrown));
    return worded
        ? String.valueOf(thrown.getMessage())
        : "internal fault: "
            + thrown
            + Stream.of(thrown.getStackTrace()).findFirst().map(at -> " in " + at).orElse("");
  }

  /**
   * The first run on a fresh instance meets cold caches and the garbage of loading. If it is short
   * enough for that to matter, it counts as warm-up and is done again.
   */
  private Trial measure(Plan.Task task, Runnable begun) {
    if (!warm) {
      warmUp();
    }
    boolean fresh = last == null || !last.instance.equals(task.instance());
    if (fresh) {
      last = null;
      last = load(task.instance());
    }
    Trial trial = solve(task, problem(), begun);
    boolean brief =
        trial
            .result
            .statistics()
            .filter(run -> run.solveMillis() < 1e3 * plan.warmupSeconds())
            .isPresent();
    return fresh && brief && trial.result.verdict().isDecided()
        ? solve(task, problem(), begun)
        : trial;
  }

  private <E> Trial solve(Plan.Task task, Problem<E> problem, Runnable begun) {
    var potentials = new LongArrayList();
    SyncPlan library = library(task, potentials);
    begun.run();
    Cancellation limit =
        plan.timeoutSeconds() == Plan.LONGEST_TIMEOUT
            ? Cancellation.never()
            : Cancellation.after(Duration.ofNanos((long) (plan.timeoutSeconds() * 1e9)));
    return new Trial(
        Result.of(library.kinds(), problem, library.solve(problem, limit)), potentials);
  }

  SyncPlan library(Plan.Task task, LongArrayList potentials) {
    return plugins
        .builder(task.seed(), task.variant(), rules(task.rules(), plugins))
        .scheduler(watched(plugins.scheduler(task.scheduler()), potentials))
        .build();
  }

  /** Notes the potential each time a scheduler is asked, which costs far less than a listener. */
  private static SchedulerFactory watched(SchedulerFactory strategy, LongArrayList potentials) {
    return Schedulers.named(
        strategy.name(),
        "",
        seed ->
            new ForwardingScheduler(strategy.create(seed)) {
              @Override
              public PipeView nextPipe(SolverState state) {
                if (potentials.size() == state.stepCount()) {
                  potentials.add(state.potential());
                }
                return super.nextPipe(state);
              }
            });
  }

  /** The instance of the last run. */
  Problem<?> problem() {
    return requireNonNull(last).problem;
  }

  /** Writes an instance as {@code syncplan generate} would. */
  void write(Problem<?> problem, Writer out) throws IOException {
    InstanceWriter.of(plugins.kinds()).write(InstanceFile.of(problem), Format.JSON, out);
  }

  private Loaded load(StudyInstance instance) {
    InstanceFile file = read(instance);
    file.warnings().forEach(warning -> listener.note("warning: " + warning));
    Problem<?> problem = file.problem();
    var bytes = new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream());
    try (var out = new OutputStreamWriter(bytes, UTF_8)) {
      if (!instance.isWholeFile()) {
        write(problem, out);
      }
      return new Loaded(
          instance,
          problem,
          Map.of(
              "problem", plugins.kinds().nameOf(problem),
              "vertices", Integer.toString(problem.graph().vertexCount()),
              "edges", Integer.toString(problem.graph().edgeCount()),
              "sha256",
                  instance.isWholeFile()
                      ? Manifest.hashOf(Path.of(instance.path()))
                      : bytes.hash().toString()));
    } catch (IOException failure) {
      throw FormatException.of(instance.name(), failure);
    }
  }

  private InstanceFile read(StudyInstance instance) {
    if (instance.line() == 0) {
      return instance.isWholeFile()
          ? reader.read(Path.of(instance.path()))
          : InstanceFile.of(Generator.parse(instance.name(), plugins.kinds()).generate());
    }
    InstanceEntry entry =
        lists
            .asMap()
            .computeIfAbsent(
                instance.path(),
                path -> Maps.uniqueIndex(reader.open(Path.of(path)).entries(), InstanceEntry::line))
            .get(instance.line());
    if (entry == null) {
      throw new FormatException(instance + ": the file has changed since the study began");
    }
    return entry.instance().get();
  }
}
