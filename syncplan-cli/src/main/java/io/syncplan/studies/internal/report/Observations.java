package io.syncplan.studies.internal.report;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import io.syncplan.formats.FormatException;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.exhibit.Plot;
import io.syncplan.studies.internal.run.Folder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of one study, or of two, by instance. */
record Observations(
    List<Configuration> configurations, List<InstanceRuns> instances, List<InstanceSet> problems) {
  private static final int LONGEST_TITLE = 120;

  /** Instances are the same if their content is, whatever they are called. */
  static Observations of(Map<String, Folder> studies) {
    var all = new ArrayList<Configuration>();
    var runs = new LinkedHashMap<String, ImmutableListMultimap.Builder<Configuration, StudyRow>>();
    studies.forEach(
        (name, study) -> {
          List<Configuration> own = Configuration.of(name, study.plan());
          all.addAll(own);
          for (Collection<StudyRow> rows :
              Multimaps.index(study.rows().values(), StudyRow::instance).asMap().values()) {
            var same = runs.computeIfAbsent(identity(rows), key -> ImmutableListMultimap.builder());
            rows.forEach(row -> same.put(configurationOf(row, own), row));
          }
        });
    List<InstanceRuns> instances =
        runs.values().stream().map(same -> InstanceRuns.of(same.build())).toList();
    List<InstanceSet> problems =
        InstanceSet.split(
            instances, each -> Stream.of(each.problem()).filter(name -> !name.isEmpty()));
    return new Observations(all, instances, problems);
  }

  private static Configuration configurationOf(StudyRow row, List<Configuration> own) {
    List<String> axes = List.of(row.get("scheduler"), row.get("variant"), row.get("ruleSet"));
    return own.stream()
        .filter(each -> each.axes().equals(axes))
        .findFirst()
        .orElseThrow(
            () -> new FormatException("the row of run " + row.run() + " is from another study"));
  }

  private static String identity(Collection<StudyRow> rows) {
    return rows.stream()
        .map(row -> row.get("sha256"))
        .filter(hash -> !hash.isEmpty())
        .findFirst()
        .orElseGet(() -> rows.iterator().next().instance());
  }

  List<InstanceSet> families() {
    return problems.stream().flatMap(InstanceSet::families).toList();
  }

  /** Names the families, for a figure on all of them; if they are many, their problems. */
  String title() {
    String all = families().stream().map(InstanceSet::name).collect(Collectors.joining(", "));
    return all.length() <= LONGEST_TITLE
        ? all
        : problems.stream().map(each -> "all " + each.name()).collect(Collectors.joining(", "));
  }

  Stream<StudyRow> runs(Configuration configuration) {
    return instances.stream().flatMap(instance -> instance.runs().get(configuration).stream());
  }

  Stream<Double> exactCosts(Configuration configuration, Measure measure) {
    return instances.stream().flatMap(instance -> instance.exactCost(configuration, measure));
  }

  /** How many instances both of two configurations ran on. */
  long sharedBy(Contrast contrast) {
    List<Configuration> both = List.of(contrast.candidate(), contrast.baseline());
    return instances.stream().filter(each -> each.runs().keySet().containsAll(both)).count();
  }

  /** A series for each configuration, so that it looks the same in all plots. */
  List<Plot.Series> series(
      Function<Configuration, Stream<Plot.Datum>> dots,
      Function<Configuration, Stream<Plot.Datum>> line) {
    return configurations.stream()
        .map(
            each ->
                new Plot.Series(
                    each.toString(), dots.apply(each).toList(), line.apply(each).toList()))
        .toList();
  }

  List<Plot.Series> lines(Function<Configuration, Stream<Plot.Datum>> line) {
    return series(each -> Stream.empty(), line);
  }
}
