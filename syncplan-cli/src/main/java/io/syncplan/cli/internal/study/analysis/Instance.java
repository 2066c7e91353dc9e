package io.syncplan.cli.internal.study.analysis;

import com.google.common.collect.ImmutableListMultimap;
import io.syncplan.cli.internal.study.stats.Cost;
import io.syncplan.cli.internal.study.store.Row;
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
 */
public final class Instance {
  private final ImmutableListMultimap<Configuration, Row> runs;
  private final Row any;
  private final double size;

  Instance(ImmutableListMultimap<Configuration, Row> runs) {
    this.runs = runs;
    // A run whose process was lost knows nothing of its instance.
    any =
        Collections.max(runs.values(), Comparator.comparing(row -> !row.get("problem").isEmpty()));
    size =
        runs.values().stream()
            .mapToDouble(row -> Math.max(row.number("reducedEdges"), row.number("edges")))
            .reduce(1, Math::max);
  }

  public String name() {
    return any.instance();
  }

  /** Empty if it could not be read. */
  String problem() {
    return any.get("problem");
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
  private String familyOf(Row row) {
    String file = row.get("file");
    if (file.startsWith(problem() + ":") && file.contains(":vertices=")) {
      return file.replaceAll(":(vertices|seed)=[^:]*", "");
    }
    String place = row.get("line").isEmpty() ? file.replaceFirst("[/\\\\]?[^/\\\\]*\\z", "") : file;
    return problem() + " in " + (place.isEmpty() ? "." : place);
  }

  /** The edges of the reduced instance, or of the given one if those are more. */
  public double size() {
    return size;
  }

  List<Row> runs(Configuration configuration) {
    return runs.get(configuration);
  }

  /** The median over seeds and repetitions. */
  public Optional<Cost> cost(Configuration configuration, Measure measure) {
    List<Cost> costs =
        runs(configuration).stream()
            .flatMap(row -> measure.of(row, configuration).stream())
            .toList();
    return costs.isEmpty() ? Optional.empty() : Optional.of(Cost.median(costs));
  }

  /** The cost, unless it is censored. */
  public Optional<Double> exactCost(Configuration configuration, Measure measure) {
    return cost(configuration, measure).filter(cost -> !cost.censored()).map(Cost::value);
  }

  /** Who said yes and who said no, if both were said. */
  Optional<String> disagreement() {
    var sides = new TreeMap<String, Set<Configuration>>();
    runs.forEach(
        (configuration, row) -> {
          if (row.isDecided()) {
            sides
                .computeIfAbsent(row.get("verdict"), key -> new LinkedHashSet<>())
                .add(configuration);
          }
        });
    return sides.size() > 1 ? Optional.of(name() + ": " + sides) : Optional.empty();
  }
}
