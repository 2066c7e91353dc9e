package io.syncplan.formats.internal.json;

import io.syncplan.formats.FormatException;
import io.syncplan.model.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The one list of the problems that files can hold. */
public final class ProblemFormats {
  static final List<ProblemFormat<?, ?>> ALL =
      List.of(
          new SynchronizedFormat(),
          new ClusteredFormat(),
          new SefeFormat(),
          new PqConstrainedFormat(),
          new AtomicFormat(),
          new LevelFormat(),
          new ThickenableFormat());

  private ProblemFormats() {}

  @SuppressWarnings("unchecked") // A format whose type has this instance takes it, and its E.
  public static <E> ProblemFormat<Problem<E>, E> of(Problem<E> problem) {
    return (ProblemFormat<Problem<E>, E>)
        ALL.stream()
            .filter(format -> format.kind().type().isInstance(problem))
            .findFirst()
            .orElseThrow(() -> new FormatException("no format holds a " + problem.getClass()));
  }

  /** The numbers of vertices, edges and constraints. */
  public static <E> Map<String, Integer> sizes(Problem<E> problem) {
    var sizes = new LinkedHashMap<String, Integer>();
    sizes.put("vertices", problem.graph().vertexCount());
    sizes.put("edges", problem.graph().edgeCount());
    sizes.putAll(new TreeMap<>(of(problem).counts(problem)));
    return sizes;
  }
}
