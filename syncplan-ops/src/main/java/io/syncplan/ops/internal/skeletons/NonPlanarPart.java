package io.syncplan.ops.internal.skeletons;

import io.syncplan.model.Graph;
import io.syncplan.ops.Conflict;
import io.syncplan.ops.internal.state.ConflictFound;
import io.syncplan.spqr.KuratowskiSubgraph;
import io.syncplan.spqr.NodeKind;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.internal.PathSearch;
import io.syncplan.spqr.internal.SkeletonLayout;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Finds where a graph is not planar, for the reason of a no. */
public final class NonPlanarPart {
  /** Up to this size a Kuratowski subgraph is cheap, and names far fewer vertices than a rigid. */
  private static final int WITNESS_EDGES = 400;

  /** How few vertices the conflict should name. */
  public enum Precision {
    /** Enough if the instance has no constraints for the reason to name. */
    WHOLE_RIGID,
    /** Only the vertices of a Kuratowski subgraph, if the rigid is small. */
    KURATOWSKI_SUBGRAPH
  }

  private NonPlanarPart() {}

  /**
   * The conflict at a rigid that is not planar. It is searched for with the built-in decomposer and
   * planarity test, so that a fault of a swapped one is not taken for a no.
   */
  public static ConflictFound conflictIn(
      Graph graph, IntUnaryOperator origin, Precision precision) {
    SkeletonLayout forest = PathSearch.decompose(graph);
    for (int node = 0; node < forest.nodeCount(); node++) {
      if (forest.kind(node) == NodeKind.RIGID) {
        Graph rigid = Skeletons.unionOf(forest, node);
        if (!PlanarityTest.leftRight().isPlanar(rigid)) {
          int first = forest.firstVertex(node);
          return new ConflictFound(
              Conflict.Kind.NOT_PLANAR,
              suspects(rigid, precision)
                  .map(v -> origin.applyAsInt(forest.originalVertex(first + v)))
                  .toArray());
        }
      }
    }
    throw new IllegalStateException("a planar graph was reported as not planar");
  }

  private static IntStream suspects(Graph rigid, Precision precision) {
    if (precision == Precision.WHOLE_RIGID || rigid.edgeCount() > WITNESS_EDGES) {
      return IntStream.range(0, rigid.vertexCount());
    }
    return Arrays.stream(KuratowskiSubgraph.find(rigid).orElseThrow().edges())
        .flatMap(edge -> IntStream.of(rigid.source(edge), rigid.target(edge)));
  }
}
