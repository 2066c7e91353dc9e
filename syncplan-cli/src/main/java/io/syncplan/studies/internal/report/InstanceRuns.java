package io.syncplan.studies.internal.report;

import com.google.common.collect.ImmutableListMultimap;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.stats.Cost;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * All runs on one instance. Seeds and repetitions are not independent of one another, so an
 * instance gives one cost for each configuration, and is the unit of all statistics.
 *
 * @param problem empty if the instance could not be read
 * @param size the edges of the reduced instance, or of the given one if those are more
 */
record InstanceRuns(
    String name, String problem, double size, ImmutableListMultimap<Configuration, StudyRow> runs) {
  static InstanceRuns of(ImmutableListMultimap<Configuration, StudyRow> runs) {
    // A run whose process was lost may know nothing of its instance.
    StudyRow any =
        Collections.max(runs.values(), Comparator.comparing(row -> !row.get("problem").isEmpty()));
    double size =
        runs.values().stream()
            .mapToDouble(row -> Math.max(row.number("reducedEdges"), row.number("edges")))
            .reduce(1, Math::max);
    return new InstanceRuns(any.instance(), any.get("problem"), size, runs);
  }

  /** Several settings can give the same instance. Of two studies, the first names the families. */
  Stream<String> families() {
    String study = runs.keys().iterator().next().study();
    return runs.entries().stream()
        .filter(run -> run.getKey().study().equals(study))
        .map(run -> familyOf(run.getValue()))
        .distinct();
  }

  /** A generator's settings without size and seed, a file of many instances, or a file's folder. */
  private String familyOf(StudyRow row) {
    String file = row.get("file");
    if (file.contains(":vertices=") && !file.contains("/")) {
      return file.replaceAll(":(vertices|seed)=[^:]*", "");
    }
    String place = row.get("line").isEmpty() ? file.replaceFirst("[/\\\\]?[^/\\\\]*\\z", "") : file;
    return problem + " in " + (place.isEmpty() ? "." : place);
  }

  /** The median over seeds and repetitions. */
  Optional<Cost> cost(Configuration configuration, Measure measure) {
    List<Cost> costs =
        runs.get(configuration).stream()
            .flatMap(row -> measure.of(row, configuration).stream())
            .toList();
    return costs.isEmpty() ? Optional.empty() : Optional.of(Cost.median(costs));
  }

  /** The cost, or nothing if it is unknown or only a bound. */
  Stream<Double> exactCost(Configuration configuration, Measure measure) {
    return cost(configuration, measure).filter(cost -> !cost.censored()).map(Cost::value).stream();
  }

  /** Who said yes and who said no, if both were said. */
  Stream<String> disagreement() {
    var sides = new TreeMap<String, Set<Configuration>>();
    runs.entries().stream()
        .filter(run -> run.getValue().isDecided())
        .forEach(
            run ->
                sides
                    .computeIfAbsent(run.getValue().get("verdict"), key -> new LinkedHashSet<>())
                    .add(run.getKey()));
    return sides.size() > 1 ? Stream.of(name + ": " + sides) : Stream.empty();
  }
}
