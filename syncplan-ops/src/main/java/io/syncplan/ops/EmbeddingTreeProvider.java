package io.syncplan.ops;

import io.syncplan.model.Graph;
import io.syncplan.ops.internal.skeletons.Skeletons;
import io.syncplan.ops.internal.trees.VertexAdditionTrees;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrDecomposer;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Computes embedding trees: for a vertex and a block, the rotations that are planar. */
@FunctionalInterface
public interface EmbeddingTreeProvider {
  /**
   * The embedding trees of a graph, in which Q-vertices have already become wheels.
   *
   * @param wanted the vertices whose Q-nodes must have their true order; the trees of their partner
   *     poles are read too, but only for their shape
   * @return nothing if the graph is found not to be planar, which a provider need not notice in
   *     places that no wanted tree depends on
   */
  Optional<EmbeddingTrees> treesOf(Graph graph, IntPredicate wanted);

  /** Reads all trees of a block from one SPQR-tree, in linear time together. The default. */
  static EmbeddingTreeProvider fromSpqrTrees(SpqrDecomposer decomposer, PlanarityTest planarity) {
    return (graph, wanted) ->
        Skeletons.embed(decomposer.decompose(graph), planarity, wanted).map(trees -> trees);
  }

  /** Runs the vertex addition planarity test on a PC-tree, in linear time for each tree. */
  static EmbeddingTreeProvider byVertexAddition() {
    return VertexAdditionTrees::of;
  }
}
