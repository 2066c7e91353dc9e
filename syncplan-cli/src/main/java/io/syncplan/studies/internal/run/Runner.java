package io.syncplan.studies.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;

/** Warms up, loads instances and times runs, in the process that it is in. */
public final class Runner implements Shard.Performer {
  private static final int WARM_UP_VERTICES = 400;
  private static final int MOST_LIBRARIES = 200;
  private static final int INTERVALS = 20;

  /** A study wraps every scheduler alike. A benchmark leaves it bare, as {@code solve} does. */
  public enum Mode {
    STUDY,
    BENCHMARK
  }

  final Plan plan;
  private final Mode mode;
  final StudyListener listener;
  private final Plugins plugins;
  private final InstanceReader reader;

  /** Files of many instances, for as long as there is room. */
  private final Cache<String, Map<Integer, InstanceEntry>> lists =
      CacheBuilder.newBuilder().softValues().build();

  /** Wiring a library takes longer than a small run, so the last ones are kept. */
  private final Cache<List<?>, SyncPlan> libraries =
      CacheBuilder.newBuilder().maximumSize(MOST_LIBRARIES).build();

  // The last instance, the cells that describe it, and the potential at each step of the last run.
  private @Nullable StudyInstance loaded;
  private @Nullable Problem<?> problem;
  private final Map<String, Object> facts = new HashMap<>();
  private final LongArrayList potentials = new LongArrayList();

  /** Whether a run has filled the heap, after which a process is unfit for more. */
  boolean exhausted;

  /** Shows the JIT compiler the built-in code. Plug-ins stay out, as they might hang. */
  public Runner(Plan plan, Plugins plugins, StudyListener listener, Mode mode) {
    this.plan = plan;
    this.mode = mode;
    this.plugins = plugins;
    this.listener = listener;
    reader = InstanceReader.of(plugins.kinds()).withFormat(plan.format());
    long end = System.nanoTime() + (long) (plan.warmupSeconds() * 1e9);
    var random = new Random(0);
    for (int i = 0; System.nanoTime() < end; i++) {
      SyncPlan.Builder builder = SyncPlan.builder();
      Variants.apply(plan.variants().get(i % plan.variants().size()), builder);
      SyncPlan library = builder.scheduler(watched(any(Schedulers.builtIn(), random))).build();
      potentials.clear();
      try {
        GeneratorSettings settings = GeneratorSettings.of(WARM_UP_VERTICES, i);
        library.solve(library.generate(any(library.problemNames(), random), settings));
      } catch (UnsupportedOperationException noGenerator) {
        // The other problems will do.
      }
    }
  }

  private static <T> T any(List<T> list, Random random) {
    return list.get(random.nextInt(list.size()));
  }

  /** The rules in a set such as "none", "all" or "a+b". */
  public static List<Rule> rules(String set, Plugins plugins) {
    List<String> known = plugins.rules().stream().map(Rule::name).toList();
    List<String> names = set.isEmpty() || set.equals("all") ? known : List.of(set.split("\\+", -1));
    if (!set.equals("none") && !known.containsAll(names)) {
      throw new FormatException("unknown rule in '" + set + "'; there are none, all and " + known);
    }
    return plugins.rules().stream().filter(rule -> names.contains(rule.name())).toList();
  }

  @Override
  public StudyRow perform(Plan.Task task) {
    return perform(task, row -> {});
  }

  /** Whatever goes wrong is a row. As the clock starts, {@code begun} gets the row of a timeout. */
  StudyRow perform(Plan.Task task, Consumer<StudyRow> begun) {
    var samples = new ArrayList<Long>();
    Result result;
    try {
      result =
          measure(task, () -> begun.accept(StudyRows.of(task, Result.timeout(), facts, samples)));
      for (long i = 0; i <= INTERVALS && potentials.notEmpty(); i++) {
        samples.add(i == INTERVALS ? 0 : potentials.get((int) (i * potentials.size() / INTERVALS)));
      }
    } catch (FormatException | InvalidInstanceException | SchedulerException | RuleException bad) {
      result = Result.error(String.valueOf(bad.getMessage()));
    } catch (OutOfMemoryError full) {
      exhausted = true;
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      result = Result.error("out of memory with " + heap + " MB; raise -Xmx, as in JAVA_OPTS");
    } catch (RuntimeException | Error fault) {
      String at = Stream.of(fault.getStackTrace()).findFirst().map(top -> " in " + top).orElse("");
      result = Result.error("internal fault: " + fault + at);
    }
    return StudyRows.of(task, result, facts, samples);
  }

  /**
   * The first run on a fresh instance meets cold caches and the garbage of loading. If it is short
   * enough for that to matter, it counts as warm-up and is done again.
   */
  Result measure(Plan.Task task, Runnable begun) {
    if (!task.instance().equals(loaded)) {
      load(task.instance());
      Result first = solve(task, problem(), begun);
      double millis = first.statistics().orElseThrow().solveMillis();
      if (!first.verdict().isDecided() || millis >= 1e3 * plan.warmupSeconds()) {
        return first;
      }
    }
    return solve(task, problem(), begun);
  }

  private <E> Result solve(Plan.Task task, Problem<E> instance, Runnable begun) {
    SyncPlan library = library(task);
    potentials.clear();
    begun.run();
    var limit = Duration.ofNanos((long) (plan.timeoutSeconds() * 1e9));
    boolean endless = plan.timeoutSeconds() == Plan.LONGEST_TIMEOUT;
    Cancellation stop = endless ? Cancellation.never() : Cancellation.after(limit);
    return Result.of(library.kinds(), instance, library.solve(instance, stop));
  }

  SyncPlan library(Plan.Task task) {
    List<?> key = List.of(task.scheduler(), task.variant(), task.rules(), task.seed());
    return libraries.asMap().computeIfAbsent(key, absent -> wire(task));
  }

  private SyncPlan wire(Plan.Task task) {
    var builder = plugins.builder(task.seed(), task.variant(), rules(task.rules(), plugins));
    SchedulerFactory strategy = plugins.scheduler(task.scheduler());
    return builder.scheduler(mode == Mode.STUDY ? watched(strategy) : strategy).build();
  }

  /** Notes the potential each time a scheduler is asked, which costs far less than a listener. */
  private SchedulerFactory watched(SchedulerFactory strategy) {
    class Watched extends ForwardingScheduler {
      Watched(long seed) {
        super(strategy.create(seed));
      }

      @Override
      public PipeView nextPipe(SolverState state) {
        if (potentials.size() == state.stepCount()) {
          potentials.add(state.potential());
        }
        return super.nextPipe(state);
      }
    }
    return Schedulers.named(strategy.name(), "", Watched::new);
  }

  Problem<?> problem() {
    return requireNonNull(problem);
  }

  /** Writes the last instance as {@code syncplan generate} would. */
  void writeProblem(Writer out) throws IOException {
    InstanceWriter.of(plugins.kinds()).write(InstanceFile.of(problem()), Format.JSON, out);
  }

  private void load(StudyInstance instance) {
    loaded = null;
    problem = null;
    facts.clear();
    InstanceFile file = read(instance);
    file.warnings().forEach(warning -> listener.note("warning: " + warning));
    problem = file.problem();
    var bytes = new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream());
    try (var out = new OutputStreamWriter(bytes, UTF_8)) {
      if (!instance.isWholeFile()) {
        writeProblem(out);
      }
      facts.put("sha256", instance.isWholeFile() ? Manifest.hashOf(instance.path()) : bytes.hash());
    } catch (IOException failure) {
      throw FormatException.of(instance.name(), failure);
    }
    facts.put("problem", plugins.kinds().nameOf(file.problem()));
    facts.put("vertices", file.problem().graph().vertexCount());
    facts.put("edges", file.problem().graph().edgeCount());
    loaded = instance;
  }

  private InstanceFile read(StudyInstance instance) {
    if (instance.line() == 0) {
      return instance.isWholeFile()
          ? reader.read(Path.of(instance.path()))
          : InstanceFile.of(Generator.parse(instance.name(), plugins.kinds()).generate());
    }
    var entries = lists.asMap().computeIfAbsent(instance.path(), this::entriesByLine);
    InstanceEntry entry = entries.get(instance.line());
    if (entry == null) {
      throw new FormatException(instance + ": the file has changed since the study began");
    }
    return entry.instance().get();
  }

  private Map<Integer, InstanceEntry> entriesByLine(String path) {
    return Maps.uniqueIndex(reader.open(Path.of(path)).entries(), InstanceEntry::line);
  }
}
