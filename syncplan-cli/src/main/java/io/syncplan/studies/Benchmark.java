package io.syncplan.studies;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.math.StatsAccumulator;
import io.syncplan.formats.Result;
import io.syncplan.ops.Phase;
import io.syncplan.plugins.Plugins;
import io.syncplan.studies.internal.exhibit.DataTable;
import io.syncplan.studies.internal.exhibit.Escapes;
import io.syncplan.studies.internal.run.Edition;
import io.syncplan.studies.internal.run.Journal;
import io.syncplan.studies.internal.run.Plan;
import io.syncplan.studies.internal.run.Probe;
import io.syncplan.studies.internal.run.Runner;
import io.syncplan.studies.internal.run.Subprocess;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Times the instances and schedulers of a study in the caller's process, and keeps the fastest of
 * the repetitions. It can set that beside a fresh process and another solver. Nothing is stored.
 */
public final class Benchmark {
  /** The generators behind the manual's main table, by name. Each # grows with the scale. */
  private static final Map<String, String> FAMILIES =
      ImmutableMap.of(
          "clustered-dense", "clustered:nested:size=1000:vertices=#5000:density=2.5:clusters=#330",
          "clustered-joined", "clustered:density=2.9:vertices=#5000:clusters=#200",
          "clustered-sparse", "clustered:nested:size=1000:vertices=#5000:density=1.5:clusters=#780",
          "level", "level:density=1.3:vertices=#5000",
          "pipes-dense", "synchronized:density=2.5:vertices=#10000:pipes=#2850",
          "pipes-sparse", "synchronized:density=1.5:vertices=#10000:pipes=#1400",
          "pq-constrained", "pq-constrained:vertices=#5000:trees=#1750",
          "sefe-dense", "sefe:density=2.5:vertices=#2000:count=#2000",
          "sefe-tree", "sefe:density=2.4:count=0:vertices=#2000");

  /** A row of the table. */
  private record Timing(Probe warm, @Nullable Subprocess cold, @Nullable Subprocess other) {
    double millis() {
      return warm.best().solveMillis();
    }

    long percentIn(Phase phase) {
      return Math.round(
          warm.best().phases().getOrDefault(phase, Duration.ZERO).toNanos() / 1e4 / millis());
    }

    String coldTime(ToDoubleFunction<Subprocess> time) {
      return requireNonNull(cold).timedOut() ? "timeout" : fixed(time.applyAsDouble(cold), 0);
    }

    String otherTime(double unit, int decimals) {
      return (requireNonNull(other).timedOut() ? ">" : "")
          + fixed(other.reportedMillis() / unit, decimals);
    }
  }

  private final Study study;
  private final Map<String, String> labels = new HashMap<>();
  private boolean warmOnly;
  private List<String> rival = List.of();
  private double timeout = 200;

  /** Takes a study over. If it gets no instances, each problem is generated in two sizes. */
  public Benchmark(Study study) {
    this.study = study.timeout(Plan.LONGEST_TIMEOUT);
  }

  /** Adds the nine families of the manual. At scale 1 they reduce to 15,000 to 35,000 edges. */
  public Benchmark families(int scale) {
    Pattern scaled = Pattern.compile("#(\\d+)");
    FAMILIES.forEach(
        (name, pattern) ->
            add(
                name + "-x" + scale,
                scaled
                    .matcher(pattern)
                    .replaceAll(n -> Integer.toString(scale * Integer.parseInt(n.group(1))))));
    return this;
  }

  /** Adds each of the {@linkplain Generator#shapes shapes} in each of these sizes. */
  public Benchmark shapes(List<Integer> sizes) {
    Generator.shapes()
        .forEach(name -> sizes.forEach(n -> add(name + ":" + n, name + ":vertices=" + n)));
    return this;
  }

  private void add(String label, String generator) {
    labels.put(generator, label);
    study.generate(generator);
  }

  /** Leaves out the run in a fresh process, and the peak of the heap. */
  public Benchmark warmOnly() {
    warmOnly = true;
    return this;
  }

  /** Times another solver too, whose command is given each instance's file as its last word. */
  public Benchmark against(List<String> command) {
    rival = List.copyOf(command);
    return this;
  }

  /** Limits each other process. Default: 200. */
  public Benchmark timeout(double seconds) {
    timeout = Plan.validTimeout(seconds);
    return this;
  }

  /**
   * Writes a table with tabs between its columns, each row as soon as it is known.
   *
   * @throws FormatException if the other solver fails, or gives another verdict
   */
  public void run(Writer out) throws IOException {
    Plugins plugins = study.plugins();
    if (!study.hasInstances()) {
      study.generate(
          String.join(",", Generator.problems(plugins.kinds())) + ":vertices=5000,50000");
    }
    Plan plan = study.plan(plugins, Edition.PRESENT, file -> false);
    Runner runner = study.runner(plan, plugins);
    DataTable<Timing> table = table();
    print(List.of("# " + Journal.machine()), out);
    var logs = new StatsAccumulator();
    for (int first = 0; first < plan.runCount(); first += plan.runsOfInstance()) {
      Subprocess other = null;
      for (int run = first; run < first + plan.round(); run++) {
        var warm = new Probe(runner, plan, run);
        if (!rival.isEmpty()) {
          other = other != null ? other : warm.rival(rival, timeout, study.listener());
          logs.add(Math.log(other.reportedMillis() / warm.best().solveMillis()));
        }
        if (run == 0) {
          print(table.titles(), out);
        }
        print(
            table.fieldsOf(
                new Timing(warm, warmOnly ? null : warm.cold(study.jars(), timeout), other)),
            out);
      }
    }
    if (!rival.isEmpty()) {
      String mean = fixed(Math.exp(logs.mean()), 1);
      print(
          List.of(
              "# speed-up: geometric mean " + mean + ", least " + fixed(Math.exp(logs.min()), 1)),
          out);
    }
  }

  private DataTable<Timing> table() {
    DataTable<Timing> table =
        new DataTable<Timing>()
            .field("instance", each -> label(each.warm.task().instance().toString()))
            .field("scheduler", each -> each.warm.task().scheduler())
            .field("reducedEdges", each -> each.warm.best().reducedEdges())
            .field("warmMillis", each -> fixed(each.millis(), 1))
            .field(
                "nanosPerEdge",
                each ->
                    Math.round(each.millis() * 1e6 / Math.max(1, each.warm.best().reducedEdges())))
            .field("timesPlanarity", each -> fixed(each.millis() / each.warm.planarityMillis(), 1));
    for (Phase phase : Phase.values()) {
      table.field(Result.keyOf(phase) + "%", each -> each.percentIn(phase));
    }
    table
        .field("decompositions", each -> each.warm.best().decompositions())
        .field("decomposedEdges", each -> each.warm.best().decomposedEdges())
        .field("baseCaseEdges", each -> each.warm.best().baseCaseEdges());
    if (!warmOnly) {
      table
          .field("coldMillis", each -> each.coldTime(Subprocess::reportedMillis))
          .field("processMillis", each -> each.coldTime(Subprocess::millis))
          .field("peakHeapMB", each -> each.warm.peakHeapMegabytes());
    }
    if (!rival.isEmpty()) {
      table
          .field("otherMillis", each -> each.otherTime(1, 0))
          .field("speedUp", each -> each.otherTime(each.millis(), 1));
    }
    return table;
  }

  private String label(String instance) {
    return labels.getOrDefault(instance, instance);
  }

  private static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  private static void print(List<String> cells, Writer out) throws IOException {
    out.write(cells.stream().map(Escapes::plain).collect(Collectors.joining("\t", "", "\n")));
    out.flush();
  }
}
