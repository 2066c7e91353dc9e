package io.syncplan.studies.internal.report;

import io.syncplan.formats.FormatException;
import io.syncplan.plugins.Plugins;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.run.Folder;
import io.syncplan.studies.internal.run.Plan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rows of one study, or of two, by instance. */
final class Observations {
  private static final int LONGEST_TITLE = 120;

  final List<Configuration> configurations = new ArrayList<>();

  /** By content, as instances are the same if that is, whatever they are called. */
  private final Map<String, InstanceRuns> instances = new LinkedHashMap<>();

  /** Adds the rows of a study, and returns its configurations. */
  List<Configuration> add(String name, Folder study) {
    var own = new LinkedHashMap<List<String>, Configuration>();
    for (int run = 0; run < study.plan().round(); run++) {
      Plan.Task task = study.plan().task(run);
      var axes = List.of(Plugins.labelOf(task.scheduler()), task.variant(), task.rules());
      own.put(axes, new Configuration(name, axes, 1e3 * study.plan().timeoutSeconds()));
    }
    // A run whose process was lost may know nothing of its instance, so another speaks for it.
    var best = new HashMap<String, StudyRow>();
    for (StudyRow row : study.rows().values()) {
      best.merge(row.instance(), row, (old, next) -> old.get("sha256").isEmpty() ? next : old);
    }
    for (StudyRow row : study.rows().values()) {
      StudyRow any = best.getOrDefault(row.instance(), row);
      String content = any.get("sha256").isEmpty() ? any.instance() : any.get("sha256");
      var its = own.get(List.of(row.get("scheduler"), row.get("variant"), row.get("ruleSet")));
      if (its == null) {
        throw new FormatException("the row of run " + row.run() + " is from another study");
      }
      instances.computeIfAbsent(content, key -> new InstanceRuns(any, name)).add(its, row);
    }
    configurations.addAll(own.values());
    return List.copyOf(own.values());
  }

  Collection<InstanceRuns> instances() {
    return instances.values();
  }

  Map<String, List<InstanceRuns>> problems() {
    return split(instances(), each -> each.problem.isEmpty() ? Set.of() : Set.of(each.problem));
  }

  Map<String, List<InstanceRuns>> families() {
    var families = new LinkedHashMap<String, List<InstanceRuns>>();
    problems().values().forEach(own -> families.putAll(split(own, each -> each.families)));
    return families;
  }

  static Map<String, List<InstanceRuns>> split(
      Collection<InstanceRuns> all, Function<InstanceRuns, Set<String>> names) {
    var parts = new LinkedHashMap<String, List<InstanceRuns>>();
    for (InstanceRuns each : all) {
      names
          .apply(each)
          .forEach(name -> parts.computeIfAbsent(name, key -> new ArrayList<>()).add(each));
    }
    return parts;
  }

  /** Names the families, for a figure on all of them; if they are many, their problems. */
  String title() {
    String all = String.join(", ", families().keySet());
    return all.length() <= LONGEST_TITLE ? all : "all " + String.join(", ", problems().keySet());
  }

  Stream<StudyRow> runs(Configuration configuration) {
    return instances().stream().flatMap(instance -> instance.runs.get(configuration).stream());
  }

  boolean has(Measure measure) {
    return instances().stream()
        .anyMatch(one -> configurations.stream().anyMatch(each -> one.exact(each, measure) > 0));
  }

  /** How many instances both of two configurations ran on. */
  long sharedBy(Contrast contrast) {
    List<Configuration> both = List.of(contrast.candidate(), contrast.baseline());
    return instances().stream().filter(each -> each.runs.keySet().containsAll(both)).count();
  }
}
