package io.syncplan.spqr;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.spqr.internal.BlockNesting;
import io.syncplan.spqr.internal.Digits;
import java.util.Arrays;
import java.util.Optional;

/**
 * Turns the digits of a number into a planar rotation system, one to one and in linear time.
 *
 * <p>The digits flip each rigid and order the edges of each bond, which embeds the blocks. Further
 * digits say how the blocks lie around each vertex that they share. Immutable.
 *
 * @param reference one planar embedding of all skeletons, from which the others are derived
 */
record EmbeddingDecoder(SpqrForest forest, RotationSystem reference) {
  /** Empty if the graph is not planar, which is so exactly if one of its skeletons is not. */
  static Optional<EmbeddingDecoder> of(SpqrForest forest) {
    return PlanarityTest.leftRight()
        .embed(forest.skeletons())
        .map(reference -> new EmbeddingDecoder(forest, reference));
  }

  RotationSystem decode(Digits digits) {
    int[] inSkeleton = new int[forest.skeletons().dartCount()];
    for (int node = 0; node < forest.nodeCount(); node++) {
      if (forest.kind(node) == NodeKind.BOND) {
        orderBond(node, digits, inSkeleton);
      } else {
        copyOrFlip(node, digits, inSkeleton);
      }
    }
    int[] next = new int[forest.graph().dartCount()];
    Arrays.setAll(next, dart -> nextInBlock(dart, inSkeleton));
    BlockNesting.join(forest.graph(), next, digits);
    return RotationSystem.of(forest.graph(), next);
  }

  /**
   * The last edge keeps its place, so k edges have (k - 1)! orders. The poles mirror each other.
   */
  private void orderBond(int node, Digits digits, int[] next) {
    int[] darts = forest.skeletons().darts(forest.firstVertex(node));
    digits.draw(darts, darts.length - 1, darts.length - 1);
    int previous = darts[darts.length - 1];
    for (int dart : darts) {
      next[previous] = dart;
      next[Graph.twin(dart)] = Graph.twin(previous);
      previous = dart;
    }
  }

  /** A rigid has two embeddings, and a polygon one. */
  private void copyOrFlip(int node, Digits digits, int[] next) {
    boolean flipped = forest.kind(node) == NodeKind.RIGID && digits.next(2) == 1;
    for (int dart = 2 * forest.firstEdge(node); dart < 2 * forest.firstEdge(node + 1); dart++) {
      if (flipped) {
        next[reference.next(dart)] = dart;
      } else {
        next[dart] = reference.next(dart);
      }
    }
  }

  /** Steps through virtual edges to the next real one. All darts together pass each just once. */
  private int nextInBlock(int dart, int[] inSkeleton) {
    int copy = forest.skeletonDart(dart);
    if (copy < 0) {
      Graph graph = forest.graph();
      return graph.vertexOf(dart) == graph.vertexOf(Graph.twin(dart)) ? Graph.twin(dart) : dart;
    }
    int following = inSkeleton[copy];
    while (forest.originalDart(following) < 0) {
      following = inSkeleton[forest.twinDart(following)];
    }
    return forest.originalDart(following);
  }
}
