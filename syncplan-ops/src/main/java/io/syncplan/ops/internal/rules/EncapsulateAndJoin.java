package io.syncplan.ops.internal.rules;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.ops.Operation;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.MutableRotations;
import io.syncplan.ops.internal.state.Undo;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.ops.internal.state.WorkingInstance;

/**
 * EncapsulateAndJoin, for a pipe between two cut-vertices.
 *
 * <p>Each block at either end gets a vertex of its own, matched with a new <em>ray</em>. That
 * leaves the two ends as the centres of two stars, and joining those gives a bipartite graph on the
 * rays. The stars are never built: each pair of matched darts becomes one edge between two rays.
 */
record EncapsulateAndJoin(WorkingInstance instance) implements Rewrite {
  @Override
  public Operation operation() {
    return Operation.ENCAPSULATE_AND_JOIN;
  }

  @Override
  public boolean appliesTo(LivePipe pipe) {
    return pipe.joinsCutVertices();
  }

  @Override
  public OperationCase apply(LivePipe pipe) {
    WorkingGraph graph = instance.graph();
    int[] dartsAtU = graph.darts(pipe.u());
    int[] dartsAtV = instance.constraints().mates(dartsAtU);
    instance.removePipe(pipe);

    int firstInBlock = graph.vertexCount();
    instance.separateBlocks(pipe.u(), dartsAtU);
    instance.separateBlocks(pipe.v(), dartsAtV);

    // Ray i belongs to the i-th of those new vertices.
    int[] rayOf = new int[pipe.degree()];
    int[] rays = new int[2 * pipe.degree()];
    for (int i = 0; i < rayOf.length; i++) {
      rayOf[i] = graph.owner(dartsAtU[i]) - firstInBlock;
      rays[2 * i] = rayOf[i];
      rays[2 * i + 1] = graph.owner(dartsAtV[i]) - firstInBlock;
    }
    int firstEdge =
        instance.addGraph(
            new FlatGraph(graph.vertexCount() - firstInBlock, rays, rays.length), firstInBlock);
    instance.addPipes(dartsAtU, everyOther(2 * firstEdge, pipe.degree()));
    instance.addPipes(dartsAtV, everyOther(2 * firstEdge + 1, pipe.degree()));
    instance.onUndo(new SplitAlongCurve(dartsAtU, dartsAtV, rayOf, firstEdge));
    return OperationCase.ENCAPSULATE_AND_JOIN;
  }

  private static int[] everyOther(int first, int count) {
    int[] darts = new int[count];
    for (int i = 0; i < count; i++) {
      darts[i] = first + 2 * i;
    }
    return darts;
  }

  /**
   * The undoing.
   *
   * @param dartsAtU the darts of u; the i-th of them became edge {@code firstEdge + i}
   * @param dartsAtV their mates
   * @param rayOf for each of those edges, the number of its ray on u's side, where its even dart is
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record SplitAlongCurve(int[] dartsAtU, int[] dartsAtV, int[] rayOf, int firstEdge)
      implements Undo {
    /** Splits the bipartite graph along a closed curve that crosses each of its edges once. */
    @Override
    public void undo(MutableRotations rotations) {
      int[] along = crossingOrder(rotations);
      for (int i = 0; i < along.length; i++) {
        rotations.link(dartsAtV[i], dartsAtV[along[i]]);
        rotations.link(dartsAtU[along[i]], dartsAtU[i]);
      }
    }

    /**
     * Contracts u's rays to one vertex, along a spanning tree that is drawn inside the faces, and
     * returns the successor of each edge in that vertex's rotation. Angle i follows edge i at its
     * ray.
     */
    private int[] crossingOrder(MutableRotations rotations) {
      int degree = rayOf.length;
      int[] along = new int[degree];
      int[] nextAngleOfFace = new int[degree];
      for (int i = 0; i < degree; i++) {
        int leaving = rotations.next(2 * (firstEdge + i));
        along[i] = Graph.edgeOf(leaving) - firstEdge;
        nextAngleOfFace[i] = Graph.edgeOf(rotations.next(Graph.twin(leaving))) - firstEdge;
      }
      var rays = new UnionFind(degree);
      var seen = new boolean[degree];
      for (int first = 0; first < degree; first++) {
        for (int angle = first; !seen[angle]; angle = nextAngleOfFace[angle]) {
          seen[angle] = true;
          identify(rays, along, first, angle);
        }
      }
      // The components of the bipartite graph follow one another.
      for (int angle = 1; angle < degree; angle++) {
        identify(rays, along, 0, angle);
      }
      return along;
    }

    private void identify(UnionFind rays, int[] along, int angle, int other) {
      if (rays.union(rayOf[angle], rayOf[other])) {
        int following = along[angle];
        along[angle] = along[other];
        along[other] = following;
      }
    }
  }
}
