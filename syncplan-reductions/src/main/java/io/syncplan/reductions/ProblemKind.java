package io.syncplan.reductions;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * All that the library knows about one problem. To add a problem, implement this and give it to
 * {@link SyncPlan.Builder#problem}.
 *
 * @param <P> the type of its instances
 * @param <E> the type of their embeddings
 */
public interface ProblemKind<P extends Problem<E>, E> {
  /** The name in files and on the command line. */
  String name();

  /** The class of its instances. */
  Class<P> type();

  /** The reduction to Synchronized Planarity. */
  Reduced<E> reduce(P problem);

  /** The graphs that have to be planar for a yes, whatever the constraints. */
  default List<Graph> planarParts(P problem) {
    return List.of(problem.graph());
  }

  /**
   * What can be taken from an instance without turning a yes into a no, in groups that are best
   * tried one after the other: constraints first. Neighbours in a group should lie close together.
   */
  List<List<Part>> parts(P problem);

  /**
   * A valid instance without these parts, and without whatever cannot stay once they are gone. The
   * rest keeps its ids. Parts that the instance does not have are ignored.
   */
  P without(P problem, Set<Part> parts);

  /**
   * What a repair may remove, the most trusted first: either the constraints, or else the edges. By
   * default, those are the last group of {@link #parts}, and the constraints all others.
   */
  default List<Part> removable(P problem, boolean constraints) {
    List<List<Part>> groups = parts(problem);
    int last = Math.max(0, groups.size() - 1);
    return groups.subList(constraints ? 0 : last, constraints ? last : groups.size()).stream()
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Like {@link #without}, for a repair: it keeps all that can stay, such as a vertex that has lost
   * its edges.
   */
  default P less(P problem, Set<Part> parts) {
    return without(problem, parts);
  }

  /** A random instance, which depends on nothing but the settings. */
  P generate(GeneratorSettings settings);

  /** Its JSON form, which the command line needs. */
  default Optional<ProblemFormat<P, E>> format() {
    return Optional.empty();
  }

  /** Its drawing, which {@code draw} needs. */
  default Optional<Painter<P, E>> painter() {
    return Optional.empty();
  }
}
