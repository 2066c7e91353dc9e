package io.syncplan.studies.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Instances that are summed up together: those of a problem, or of one of its families. */
record InstanceSet(String problem, String name, List<InstanceRuns> instances) {
  /** A set for each name that some of the instances have. */
  static List<InstanceSet> split(
      List<InstanceRuns> instances, Function<InstanceRuns, Stream<String>> names) {
    var sets = new LinkedHashMap<String, InstanceSet>();
    for (InstanceRuns each : instances) {
      for (String name : names.apply(each).toList()) {
        sets.computeIfAbsent(name, key -> new InstanceSet(each.problem(), key, new ArrayList<>()))
            .instances
            .add(each);
      }
    }
    return List.copyOf(sets.values());
  }

  Stream<InstanceSet> families() {
    return split(instances, InstanceRuns::families).stream();
  }

  /** The families, after the whole if there are several. */
  Stream<InstanceSet> withFamilies() {
    var whole = new InstanceSet(problem, "all " + problem, instances);
    return families().count() == 1 ? families() : Stream.concat(Stream.of(whole), families());
  }
}
