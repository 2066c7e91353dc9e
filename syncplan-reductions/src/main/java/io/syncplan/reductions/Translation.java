package io.syncplan.reductions;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.reductions.internal.SolutionSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * An instance of another problem, with the way back from its solutions. Immutable. A {@link
 * TranslatedKind} gives one.
 *
 * @param <E> the type of the solutions that it leads back to
 */
public final class Translation<E> {
  private final Problem<?> target;
  private final Supplier<Reduced<E>> reduction;
  private final Function<Part, Optional<Part>> names;
  private final UnaryOperator<SolutionSpace<E>> repeats;

  private Translation(
      Problem<?> target,
      Supplier<Reduced<E>> reduction,
      Function<Part, Optional<Part>> names,
      UnaryOperator<SolutionSpace<E>> repeats) {
    this.target = target;
    this.reduction = reduction;
    this.names = names;
    this.repeats = repeats;
  }

  /**
   * A translation into an instance of a kind, such as {@code new SefeKind()}.
   *
   * @param back turns a solution of that instance into one of the problem
   */
  public static <Q extends Problem<F>, F, E> Translation<E> to(
      ProblemKind<Q, F> kind, Q target, Function<F, E> back) {
    Supplier<Reduced<E>> reduction = () -> SolutionSpace.mapped(kind.reduce(target), back);
    return new Translation<>(
        target, reduction, part -> Optional.empty(), SolutionSpace::withRepeats);
  }

  /**
   * This translation, with the promise that different solutions of the target lead back to
   * different solutions. {@link Solutions} then needs no memory to keep out duplicates.
   */
  public Translation<E> oneToOne() {
    return new Translation<>(target, reduction, names, UnaryOperator.identity());
  }

  /**
   * This translation, with names for the reason of a no. Without them, a reason names only the
   * vertices of the problem's own graph, and so never a gadget.
   *
   * @param original gives, for a "vertex", "cluster" or other part of the target, the part of the
   *     problem that it stands for, if any
   */
  public Translation<E> naming(Function<Part, Optional<Part>> original) {
    return new Translation<>(target, reduction, original, repeats);
  }

  /** The instance of the other problem. */
  public Problem<?> target() {
    return target;
  }

  Reduced<E> reduce(Graph own) {
    Reduced<E> inner = reduction.get();
    Reduced.Origins origins =
        new Reduced.Origins() {
          @Override
          public Optional<String> describe(int vertex, Labels labels) {
            return mentionedAt(vertex, inner.origins()).stream()
                .flatMap(part -> names.apply(part).or(() -> ownVertex(part, own)).stream())
                .map(
                    part -> part.kind() + " '" + String.join("'-'", part.labels(own, labels)) + "'")
                .findFirst();
          }

          @Override
          public Optional<String> refutation(Labels labels) {
            return inner.refutation().map(inGadgets -> "its translation is a no at first sight");
          }
        };
    return new Reduced<>(inner.instance(), repeats.apply(SolutionSpace.of(inner)), origins);
  }

  private static Optional<Part> ownVertex(Part part, Graph own) {
    String id = part.ids().get(0);
    boolean isOwn = part.equals(Part.of("vertex", id)) && own.findVertex(id).isPresent();
    return isOwn ? Optional.of(part) : Optional.empty();
  }

  /** The parts of the target whose labels its description of a vertex asks for. */
  private static List<Part> mentionedAt(int vertex, Reduced.Origins origins) {
    var parts = new ArrayList<Part>();
    origins.describe(
        vertex,
        (kind, id) -> {
          parts.add(Part.of(kind, id));
          return id;
        });
    return parts;
  }
}
