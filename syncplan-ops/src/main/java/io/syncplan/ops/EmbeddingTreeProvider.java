package io.syncplan.ops;

import io.syncplan.model.Graph;
import io.syncplan.ops.internal.skeletons.Embedder;
import io.syncplan.ops.internal.trees.VertexAdditionTrees;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrDecomposer;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;

/** Computes embedding trees: for a vertex and a block, the rotations that are planar. */
@FunctionalInterface
public interface EmbeddingTreeProvider {
  /**
   * The embedding trees of a graph. Each Q-vertex has already been replaced by a cycle or a wheel
   * that keeps its edges in order.
   *
   * @param wanted the vertices whose trees are needed. The trees of their partner poles are read
   *     too, but there the order within a Q-node may be arbitrary.
   * @return nothing if the graph is found not to be planar. A provider need not notice that in
   *     places on which no wanted tree depends.
   */
  Optional<EmbeddingTrees> treesOf(Graph graph, IntPredicate wanted);

  /**
   * What the solver calls. It counts one pass over the graph as {@linkplain Statistics#work work},
   * so a provider that needs more passes overrides this to report them.
   *
   * @param passes is given the number of edges before each further pass, also while the trees are
   *     read; it throws if the run is cancelled, and that must not be caught
   */
  default Optional<EmbeddingTrees> treesOf(Graph graph, IntPredicate wanted, LongConsumer passes) {
    return treesOf(graph, wanted);
  }

  /** Reads all trees of a block from one SPQR-tree, in linear time together. The default. */
  static EmbeddingTreeProvider fromSpqrTrees(SpqrDecomposer decomposer, PlanarityTest planarity) {
    return new Embedder(decomposer, planarity);
  }

  /** Runs the vertex addition planarity test on a PC-tree, in linear time for each tree. */
  static EmbeddingTreeProvider byVertexAddition() {
    return new EmbeddingTreeProvider() {
      @Override
      public Optional<EmbeddingTrees> treesOf(Graph graph, IntPredicate wanted) {
        return treesOf(graph, wanted, edges -> {});
      }

      @Override
      public Optional<EmbeddingTrees> treesOf(
          Graph graph, IntPredicate wanted, LongConsumer passes) {
        return VertexAdditionTrees.of(graph, wanted, passes);
      }
    };
  }
}
