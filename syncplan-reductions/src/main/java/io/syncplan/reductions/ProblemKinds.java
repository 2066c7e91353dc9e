package io.syncplan.reductions;

import io.syncplan.model.Problem;
import io.syncplan.reductions.atomic.AtomicKind;
import io.syncplan.reductions.atomic.WeakEmbeddingKind;
import io.syncplan.reductions.clustered.ClusteredKind;
import io.syncplan.reductions.level.LevelKind;
import io.syncplan.reductions.partial.PartiallyEmbeddedKind;
import io.syncplan.reductions.pq.PqConstrainedKind;
import io.syncplan.reductions.presentation.PresentationKind;
import io.syncplan.reductions.sefe.SefeKind;
import io.syncplan.reductions.sync.SynchronizedKind;
import io.syncplan.reductions.thickenable.ThickenableKind;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The problems that a library knows. Of several kinds with one name or type the first counts; where
 * it has no format or painter, that of a later one serves.
 */
public final class ProblemKinds {
  /** The one list of the built-in problems. */
  public static final ProblemKinds BUILT_IN =
      new ProblemKinds(
          List.of(
              new SynchronizedKind(),
              new ClusteredKind(),
              new SefeKind(),
              new PqConstrainedKind(),
              new AtomicKind(),
              new LevelKind(),
              new ThickenableKind(),
              new PartiallyEmbeddedKind(),
              new WeakEmbeddingKind(),
              new PresentationKind()));

  private final List<ProblemKind<?, ?>> kinds;

  ProblemKinds(Collection<ProblemKind<?, ?>> kinds) {
    this.kinds = List.copyOf(kinds);
  }

  List<ProblemKind<?, ?>> all() {
    return kinds;
  }

  /** The names of all problems. */
  public List<String> names() {
    return kinds.stream().map(ProblemKind::name).distinct().toList();
  }

  /** The kind with this name, if there is one. */
  public Optional<ProblemKind<?, ?>> named(String name) {
    return kinds.stream().filter(kind -> kind.name().equals(name)).findFirst();
  }

  /** The format of the problem with this name, if there is one. */
  public Optional<ProblemFormat<?, ?>> formatNamed(String name) {
    for (ProblemKind<?, ?> kind : kinds) {
      if (kind.name().equals(name) && kind.format().isPresent()) {
        return Optional.of(kind.format().get());
      }
    }
    return Optional.empty();
  }

  /**
   * The name of an instance's problem.
   *
   * @throws IllegalArgumentException if there is none
   */
  public <E> String nameOf(Problem<E> problem) {
    return of(problem).name();
  }

  /**
   * The kind of an instance.
   *
   * @throws IllegalArgumentException if there is none
   */
  public <P extends Problem<E>, E> ProblemKind<P, E> of(P problem) {
    return first(problem, (ProblemKind<P, E> kind) -> Optional.of(kind))
        .orElseThrow(
            () ->
                new IllegalArgumentException("no ProblemKind is bound for " + problem.getClass()));
  }

  /** The format of an instance, if there is one. */
  public <E> Optional<ProblemFormat<Problem<E>, E>> formatOf(Problem<E> problem) {
    return first(problem, (ProblemKind<Problem<E>, E> kind) -> kind.format());
  }

  /** A painter for an instance, if there is one. */
  public <E> Optional<Painter<Problem<E>, E>> painterOf(Problem<E> problem) {
    return first(problem, (ProblemKind<Problem<E>, E> kind) -> kind.painter());
  }

  @SuppressWarnings("unchecked") // A kind whose type has this instance takes it, and gives its E.
  private <P extends Problem<E>, E, T> Optional<T> first(
      P problem, Function<ProblemKind<P, E>, Optional<T>> part) {
    for (ProblemKind<?, ?> kind : kinds) {
      Optional<T> found =
          kind.type().isInstance(problem) ? part.apply((ProblemKind<P, E>) kind) : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** An instance's numbers of "vertices" and "edges", and then of its constraints. */
  public <E> Map<String, Integer> sizesOf(Problem<E> problem) {
    var sizes = new LinkedHashMap<String, Integer>();
    sizes.put("vertices", problem.graph().vertexCount());
    sizes.put("edges", problem.graph().edgeCount());
    formatOf(problem).ifPresent(format -> sizes.putAll(new TreeMap<>(format.counts(problem))));
    return sizes;
  }
}
