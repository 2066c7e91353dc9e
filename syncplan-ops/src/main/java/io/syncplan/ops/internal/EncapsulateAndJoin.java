package io.syncplan.ops.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.ops.OperationCase;
import java.util.Arrays;

/**
 * EncapsulateAndJoin, for a pipe between two cut-vertices.
 *
 * <p>Each block at either end gets a vertex of its own, matched with a new <em>ray</em>. That
 * leaves the two ends as the centres of two stars, and joining those gives a bipartite graph on the
 * rays. The stars are never built: each pair of matched darts becomes one edge between two rays.
 *
 * @param dartsAtU the darts of u; the i-th of them became edge {@code firstEdge + i}
 * @param dartsAtV their mates
 * @param rayOf for each of those edges, the number of its ray on u's side, where its even dart is
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record EncapsulateAndJoin(int[] dartsAtU, int[] dartsAtV, int[] rayOf, int firstEdge)
    implements Undo {

  static OperationCase apply(WorkingInstance instance, LivePipe pipe) {
    WorkingGraph graph = instance.graph;
    int u = pipe.u().vertex();
    int v = pipe.v().vertex();
    int[] dartsAtU = graph.darts(u);
    int[] dartsAtV = instance.constraints.mates(dartsAtU);
    instance.removePipe(pipe);

    int firstVertex = graph.vertexCount();
    int firstEdge = graph.addEdges(pipe.degree());
    encapsulate(instance, u, dartsAtU, 2 * firstEdge);
    encapsulate(instance, v, dartsAtV, 2 * firstEdge + 1);

    int rayCount = (graph.vertexCount() - firstVertex) / 2;
    int[] ends = new int[2 * pipe.degree()];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = (graph.owner(2 * firstEdge + i) - firstVertex) / 2;
    }
    int[] rayOf = new int[pipe.degree()];
    Arrays.setAll(rayOf, i -> ends[2 * i]);
    instance.blocks.addComponent(Graph.of(rayCount, ends));
    if (instance.components != null) {
      instance.components.connect(u, v);
    }
    for (int inBlock = firstVertex; inBlock < graph.vertexCount(); inBlock += 2) {
      if (graph.degree(inBlock) >= 3) {
        instance.addPipe(inBlock, inBlock + 1);
      }
    }
    instance.undoLog.add(new EncapsulateAndJoin(dartsAtU, dartsAtV, rayOf, firstEdge));
    return OperationCase.ENCAPSULATE_AND_JOIN;
  }

  /**
   * Adds, for each block at the cut-vertex, the vertex that stays in the block and then its ray.
   */
  private static void encapsulate(
      WorkingInstance instance, int cutVertex, int[] darts, int firstRayDart) {
    WorkingGraph graph = instance.graph;
    Marks vertexOfBlock = instance.marks;
    vertexOfBlock.reset(instance.blocks.blockBound());
    for (int i = 0; i < darts.length; i++) {
      int block = instance.blocks.blockOf(darts[i]);
      int inBlock = vertexOfBlock.get(block);
      if (inBlock == Marks.NONE) {
        inBlock = graph.addVertex(cutVertex);
        graph.addVertex(cutVertex);
        vertexOfBlock.put(block, inBlock);
        if (instance.trees.isKnown(cutVertex)) {
          instance.trees.markKnown(inBlock);
        }
      }
      graph.moveEnd(darts[i], inBlock);
      graph.attach(firstRayDart + 2 * i, inBlock + 1);
      instance.constraints.match(darts[i], firstRayDart + 2 * i);
    }
  }

  /** Splits the bipartite graph along a closed curve that crosses each of its edges once. */
  @Override
  public void undo(Rotations rotations) {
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
  private int[] crossingOrder(Rotations rotations) {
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
