package io.syncplan.formats;

import io.syncplan.model.Problem;
import io.syncplan.reductions.Labels;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An instance, with what its file says besides.
 *
 * @param problem the instance
 * @param labels what the file calls its vertices and clusters
 * @param notes the "name" and the "comment" of a JSON file, where it has them
 * @param warnings what the reader had to interpret; each names its file
 */
public record InstanceFile(
    Problem<?> problem, Labels labels, Map<String, String> notes, List<String> warnings) {

  /** Copies the collections. */
  public InstanceFile {
    notes = Collections.unmodifiableMap(new LinkedHashMap<>(notes));
    warnings = List.copyOf(warnings);
  }

  /** An instance that comes from no file. */
  public static InstanceFile of(Problem<?> problem) {
    return new InstanceFile(problem, Labels.IDS, Map.of(), List.of());
  }
}
