package io.syncplan.ops.internal.basecase;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.ops.internal.skeletons.Skeletons;
import io.syncplan.spqr.SpqrForest;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.eclipse.collections.api.block.procedure.primitive.IntIntProcedure;

/**
 * An embedded graph in <em>parts</em> that can each be mirrored: the skeletons of its SPQR-trees,
 * or its whole blocks. Their darts are called arcs. It keeps no more than mirroring and gluing
 * need.
 */
final class EmbeddedParts {
  private final int partCount;
  private final int[] next;
  private final int[] partOfEdge;

  /** For each edge of a part: the edge of the graph, or {@code ~twin} if it is virtual. */
  private final int[] counterpart;

  EmbeddedParts(SpqrForest forest, Skeletons skeletons) {
    partCount = forest.nodeCount();
    next = skeletons.successors();
    partOfEdge = new int[next.length / 2];
    counterpart = new int[partOfEdge.length];
    for (int node = 0; node < partCount; node++) {
      Arrays.fill(partOfEdge, forest.firstEdge(node), forest.firstEdge(node + 1), node);
    }
    for (int edge = 0; edge < counterpart.length; edge++) {
      int twin = forest.twinDart(2 * edge);
      counterpart[edge] =
          twin < 0 ? Graph.edgeOf(forest.originalDart(2 * edge)) : ~Graph.edgeOf(twin);
    }
  }

  /** The edges after those with a block count as in block 0, and their rotations mean nothing. */
  EmbeddedParts(RotationSystem embedding, int[] blockOfEdge, int blockCount) {
    partCount = blockCount;
    next = new int[embedding.graph().dartCount()];
    partOfEdge = Arrays.copyOf(blockOfEdge, next.length / 2);
    counterpart = new int[partOfEdge.length];
    Arrays.setAll(next, embedding::next);
    Arrays.setAll(counterpart, edge -> edge);
  }

  int partCount() {
    return partCount;
  }

  int partOf(int arc) {
    return partOfEdge[Graph.edgeOf(arc)];
  }

  int next(int arc) {
    return next[arc];
  }

  /** Glues the parts together, and tells each dart of the graph with the next one of its block. */
  void glue(IntPredicate isMirrored, IntIntProcedure dartAndSuccessor) {
    int[] following = new int[next.length];
    for (int arc = 0; arc < next.length; arc++) {
      boolean mirrored = isMirrored.test(partOf(arc));
      following[mirrored ? next[arc] : arc] = mirrored ? arc : next[arc];
    }
    for (int arc = 0; arc < next.length; arc++) {
      if (!isVirtual(arc)) {
        int after = following[arc];
        while (isVirtual(after)) {
          after = following[2 * ~counterpart[Graph.edgeOf(after)] + after % 2];
        }
        dartAndSuccessor.value(dartOf(arc), dartOf(after));
      }
    }
  }

  private boolean isVirtual(int arc) {
    return counterpart[Graph.edgeOf(arc)] < 0;
  }

  private int dartOf(int realArc) {
    return 2 * counterpart[Graph.edgeOf(realArc)] + realArc % 2;
  }
}
