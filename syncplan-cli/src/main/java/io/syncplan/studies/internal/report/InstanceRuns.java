package io.syncplan.studies.internal.report;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import io.syncplan.formats.Verdict;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.stats.Cost;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All runs on one instance. Seeds and repetitions are not independent of one another, so an
 * instance gives one cost for each configuration, and is the unit of all statistics.
 */
final class InstanceRuns {
  final ListMultimap<Configuration, StudyRow> runs = LinkedListMultimap.create();

  /** Several settings can give the same instance. Of two studies, the first names the families. */
  final Set<String> families = new LinkedHashSet<>();

  final String name;

  /** Empty if the instance could not be read. */
  final String problem;

  /** The edges of the reduced instance, or of the given one if those are more. */
  double size = 1;

  private final String firstStudy;

  InstanceRuns(StudyRow row, String study) {
    name = row.instance();
    problem = row.get("problem");
    firstStudy = study;
  }

  void add(Configuration configuration, StudyRow row) {
    runs.put(configuration, row);
    size = Math.max(size, Math.max(row.number("reducedEdges"), row.number("edges")));
    if (configuration.study().equals(firstStudy)) {
      families.add(familyOf(row));
    }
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
  Cost cost(Configuration each, Measure measure) {
    return Cost.median(runs.get(each).stream().map(row -> measure.of(row, each)).toList());
  }

  /** The cost, or NaN if it is unknown or only a bound. */
  double exact(Configuration each, Measure measure) {
    Cost cost = cost(each, measure);
    return cost.censored() ? Double.NaN : cost.value();
  }

  /** Who said yes and who said no, if both were said. */
  Stream<String> disagreement() {
    SetMultimap<Verdict, Configuration> sides = LinkedHashMultimap.create();
    runs.forEach((configuration, row) -> sides.put(row.verdict(), configuration));
    return Stream.of(
            name + ": {no=" + sides.get(Verdict.NO) + ", yes=" + sides.get(Verdict.YES) + "}")
        .filter(line -> sides.containsKey(Verdict.YES) && sides.containsKey(Verdict.NO));
  }
}
