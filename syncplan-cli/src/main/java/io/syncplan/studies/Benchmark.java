package io.syncplan.studies;

import static java.util.stream.Collectors.joining;

import io.syncplan.plugins.Plugins;
import io.syncplan.studies.internal.exhibit.DataTable;
import io.syncplan.studies.internal.exhibit.Escapes;
import io.syncplan.studies.internal.run.Journal;
import io.syncplan.studies.internal.run.Plan;
import io.syncplan.studies.internal.run.Probe;
import io.syncplan.studies.internal.run.Runner;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Times the instances and schedulers of a study in the caller's process, and keeps the fastest of
 * the repetitions. It can set that beside a fresh process and another solver. Nothing is stored.
 */
public final class Benchmark {
  /** The name and the generator of each family. A number after # grows with the scale. */
  private static final String FAMILIES =
      """
      clustered-dense clustered:nested:size=1000:vertices=#5000:density=2.5:clusters=#330
      clustered-joined clustered:density=2.9:vertices=#5000:clusters=#200
      clustered-sparse clustered:nested:size=1000:vertices=#5000:density=1.5:clusters=#780
      level level:density=1.3:vertices=#5000
      pipes-dense synchronized:density=2.5:vertices=#10000:pipes=#2850
      pipes-sparse synchronized:density=1.5:vertices=#10000:pipes=#1400
      pq-constrained pq-constrained:vertices=#5000:trees=#1750
      sefe-dense sefe:density=2.5:vertices=#2000:count=#2000
      sefe-tree sefe:density=2.4:count=0:vertices=#2000""";

  private final Study study;
  private final List<String> rival;
  private final double timeout;
  private final Map<String, String> labels = new HashMap<>();
  private boolean warmOnly;

  /**
   * Takes a study over. If it gets no instances, each problem is generated in two sizes.
   *
   * @param rival another solver's command, to which each instance's file is added; or empty
   * @param timeout the seconds that each other process may take
   */
  public Benchmark(Study study, List<String> rival, double timeout) {
    this.study = study.timeout(Plan.LONGEST_TIMEOUT);
    this.rival = List.copyOf(rival);
    this.timeout = Plan.validTimeout(timeout);
  }

  /** Adds the nine families of the manual. At scale 1 they reduce to 15,000 to 35,000 edges. */
  public Benchmark families(int scale) {
    Matcher numbers = Pattern.compile("#(\\d+)").matcher(FAMILIES);
    String scaled = numbers.replaceAll(number -> "" + scale * Integer.parseInt(number.group(1)));
    scaled.lines().map(line -> line.split(" ", 2)).forEach(f -> add(f[0] + "-x" + scale, f[1]));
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

  /**
   * Writes a table with tabs between its columns, each row as soon as it is known.
   *
   * @throws io.syncplan.formats.FormatException if the rival fails, or gives another verdict
   */
  public void run(Writer out) throws IOException {
    Plugins plugins = study.plugins();
    if (study.files.isEmpty() && study.patterns.isEmpty()) {
      plugins.kinds().names().stream()
          .filter(name -> Generator.generates(plugins.kinds().named(name).orElseThrow()))
          .forEach(name -> study.generate(name + ":vertices=5000,50000"));
    }
    Plan plan = study.plan(plugins, null);
    var table = new DataTable();
    var runner = new Runner(plan, plugins, study.listener, Runner.Mode.BENCHMARK);
    var probe = new Probe(runner, table, timeout);
    print(List.of("# " + Journal.machine()), out);
    // One untimed pass over everything, so that the compiler has seen the code on these sizes too.
    IntPredicate inFirstRound = run -> run % plan.runsOfInstance() < plan.round();
    List<Plan.Task> tasks =
        IntStream.range(0, plan.runCount()).filter(inFirstRound).mapToObj(plan::task).toList();
    if (plan.warmupSeconds() > 0) {
      tasks.forEach(probe::rehearse);
    }
    for (Plan.Task task : tasks) {
      String name = task.instance().toString();
      table.row("").field("instance", labels.getOrDefault(name, name));
      probe.warm(task);
      if (!warmOnly) {
        probe.cold(task, study.jars);
      }
      if (!rival.isEmpty()) {
        probe.against(task, rival);
      }
      if (table.size() == 1) {
        print(table.lastFields().keySet(), out);
      }
      print(table.lastFields().values(), out);
    }
    if (!rival.isEmpty()) {
      print(List.of("# speed-up: " + probe.speedUps()), out);
    }
  }

  private static void print(Collection<String> cells, Writer out) throws IOException {
    out.append(cells.stream().map(Escapes::plain).collect(joining("\t", "", "\n"))).flush();
  }
}
