package io.syncplan.ops.internal.skeletons;

import io.syncplan.model.Graph;
import io.syncplan.ops.Conflict;
import io.syncplan.ops.internal.state.ConflictFound;
import io.syncplan.spqr.KuratowskiSubgraph;
import io.syncplan.spqr.NodeKind;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrForest;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Finds where a graph is not planar, for the reason of a no. */
public final class NonPlanarPart {
  /** Up to this size a Kuratowski subgraph is cheap, and names far fewer vertices than a rigid. */
  private static final int WITNESS_EDGES = 400;

  private NonPlanarPart() {}

  /**
   * The conflict at a rigid that is not planar. The built-in parts look for it, so that the fault
   * of a swapped part is not taken for a no.
   *
   * @param narrowly whether there are constraints to name, which is worth a search for fewer
   *     vertices
   */
  public static ConflictFound blame(Graph graph, IntUnaryOperator origin, boolean narrowly) {
    SpqrForest forest = SpqrForest.of(graph);
    for (int node = 0; node < forest.nodeCount(); node++) {
      if (forest.kind(node) == NodeKind.RIGID) {
        Graph rigid = Skeletons.unionOf(forest, IntArrayList.newListWith(node));
        if (!PlanarityTest.leftRight().isPlanar(rigid)) {
          int first = forest.firstVertex(node);
          return new ConflictFound(
              Conflict.Kind.NOT_PLANAR,
              suspects(rigid, narrowly)
                  .map(v -> origin.applyAsInt(forest.originalVertex(first + v)))
                  .toArray());
        }
      }
    }
    throw new IllegalStateException("a planar graph was reported as not planar");
  }

  private static IntStream suspects(Graph rigid, boolean narrowly) {
    if (!narrowly || rigid.edgeCount() > WITNESS_EDGES) {
      return IntStream.range(0, rigid.vertexCount());
    }
    return Arrays.stream(KuratowskiSubgraph.find(rigid).orElseThrow().edges())
        .flatMap(edge -> IntStream.of(rigid.source(edge), rigid.target(edge)));
  }
}
