package io.syncplan.reductions;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.reductions.internal.Subgraph;
import java.util.List;
import java.util.Set;

/**
 * The short way to add a problem: by translating it into one that the library can solve. With a
 * {@link #format}, that is all that solving, verifying, proofs, listing and studies need. To
 * explain and repair a no, add {@link #on}.
 *
 * @param <P> the type of its instances
 * @param <E> the type of their embeddings
 */
public interface TranslatedKind<P extends Problem<E>, E> extends ProblemKind<P, E> {
  /** An instance of another problem with the same verdict, and the way back. */
  Translation<E> translate(P problem);

  /**
   * What is left of an instance when edges are removed. That must not turn a yes into a no.
   *
   * @param rest all vertices of the instance's graph and some of its edges, with their ids
   */
  default P on(P problem, Graph rest) {
    throw new NotSupportedException(this, "does not say what the removal of an edge leaves");
  }

  @Override
  default Reduced<E> reduce(P problem) {
    return translate(problem).reduce(problem.graph());
  }

  /** None, unless the problem says so: its graph need not be planar for a yes. */
  @Override
  default List<Graph> planarParts(P problem) {
    return List.of();
  }

  @Override
  default List<List<Part>> parts(P problem) {
    return List.of(Subgraph.edgeParts(problem.graph()));
  }

  @Override
  default P without(P problem, Set<Part> parts) {
    return on(problem, Subgraph.spanning(problem.graph(), parts).addTo(Graph.builder()).build());
  }

  @Override
  default P generate(GeneratorSettings settings) {
    throw new NotSupportedException(this, "has no generator");
  }
}
