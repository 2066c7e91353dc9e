package io.syncplan.reductions;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.model.internal.Incidence;
import io.syncplan.reductions.internal.SolutionSpace;
import io.syncplan.reductions.internal.trees.TreeGadgets;
import io.syncplan.reductions.pq.PqTree;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/**
 * A problem as an instance of Synchronized Planarity, and the way back.
 *
 * @param <E> the type of the problem's embeddings
 * @param instance solvable exactly if the problem is
 * @param lifting turns a valid embedding of the instance into a solution of the problem
 * @param origins says what the instance's constrained vertices stand for
 */
public record Reduced<E>(
    SyncPlanInstance instance, Function<RotationSystem, E> lifting, Origins origins) {

  /**
   * Why the answer is no, if the reduction has decided that by itself. The {@link #instance} is
   * then only a stand-in that has no solution, so a {@link Proof} for it certifies nothing about
   * the problem.
   */
  public Optional<String> refutation() {
    return origins.refutation(Labels.IDS);
  }

  /**
   * This reduction, with some vertices of its instance restricted by trees. A tree at either end of
   * a pipe restricts the pipe, and must then have all of its edges: with fewer, the problem would
   * be NP-hard. A vertex in a cell takes no tree.
   *
   * @param trees for the id of a vertex, a tree whose leaves are ids of its edges
   * @throws io.syncplan.model.InvalidInstanceException naming the vertex, if a tree does not fit it
   */
  public Reduced<E> restrict(Map<String, PqTree> trees) {
    Graph graph = instance.graph();
    var byNumber = new TreeMap<Integer, PqTree>();
    trees.forEach((id, tree) -> byNumber.put(graph.vertex(id), tree));
    return restrict(
        byNumber,
        vertex ->
            leaf -> new Incidence(graph, "tree", graph.vertexId(vertex)).dart(vertex, leaf.edge()));
  }

  /**
   * Like {@link #restrict(Map)}, by numbers.
   *
   * @param dartsAt gives, for a vertex, the dart that each leaf of its tree stands for
   */
  public Reduced<E> restrict(
      Map<Integer, PqTree> trees, IntFunction<ToIntFunction<PqTree>> dartsAt) {
    if (trees.isEmpty()) {
      return this;
    }
    var gadgets = new TreeGadgets(this);
    new TreeMap<>(trees)
        .forEach((vertex, tree) -> gadgets.restrict(vertex, tree, dartsAt.apply(vertex)));
    return gadgets.before(this, origins);
  }

  /**
   * This reduction, with the promise that two embeddings lift to the same solution exactly if they
   * agree at these vertices. {@link Solutions} then needs no memory to keep out duplicates.
   */
  public Reduced<E> withSolutionAt(IntPredicate vertices) {
    SolutionSpace<E> space = SolutionSpace.of(this);
    return new Reduced<>(
        instance, new SolutionSpace<>(space.tied(), space.lifting(), vertices), origins);
  }

  /** Says what a vertex of a reduced instance stands for, in the reason of a no. */
  @FunctionalInterface
  public interface Origins {
    /** A phrase such as "cluster 'A'", or nothing if the vertex stands for no constraint. */
    Optional<String> describe(int vertex, Labels labels);

    /**
     * The {@link Reduced#refutation} as a clause with these labels. A reduction that answers no by
     * itself has to override this.
     */
    default Optional<String> refutation(Labels labels) {
      return Optional.empty();
    }
  }
}
