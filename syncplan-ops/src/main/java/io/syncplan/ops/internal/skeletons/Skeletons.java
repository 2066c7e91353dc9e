package io.syncplan.ops.internal.skeletons;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.ops.EmbeddingTrees;
import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.spqr.NodeKind;
import io.syncplan.spqr.internal.SkeletonLayout;

/**
 * The skeletons of an SPQR-forest with a rotation at each of their vertices. They are the embedding
 * trees too: a skeleton's vertex is an inner node, its darts are the arcs, and polygons are
 * skipped.
 */
public final class Skeletons implements EmbeddingTrees {
  private final SkeletonLayout layout;
  private final int[] counterpart;
  private final int[] next;

  Skeletons(SkeletonLayout layout, int[] next) {
    this.layout = layout;
    this.next = next;
    counterpart = layout.counterparts();
  }

  /** The skeletons of some nodes side by side, with their vertices and edges in order. */
  static Graph unionOf(SkeletonLayout layout, int... nodes) {
    var union = new FlatGraph(Scratch.NONE, 0);
    for (int node : nodes) {
      int first = layout.firstVertex(node);
      int shift = union.addVertices(layout.firstVertex(node + 1) - first) - first;
      for (int edge = layout.firstEdge(node); edge < layout.firstEdge(node + 1); edge++) {
        union.addEdge(layout.vertexOf(2 * edge) + shift, layout.vertexOf(2 * edge + 1) + shift);
      }
    }
    return union.toGraph();
  }

  public SkeletonLayout layout() {
    return layout;
  }

  /** The successor of each arc; not to be changed. */
  public int[] successors() {
    return next;
  }

  private int degreeAt(int arc) {
    return layout.degree(layout.vertexOf(arc));
  }

  /** The arc of the twin edge at the same vertex; negative if the edge is real. */
  private int twinOf(int arc) {
    return SkeletonLayout.sameEnd(arc, ~counterpart[Graph.edgeOf(arc)]);
  }

  private int leafAt(int realArc) {
    return ~SkeletonLayout.sameEnd(realArc, counterpart[Graph.edgeOf(realArc)]);
  }

  @Override
  public int arcBound() {
    return 2 * layout.firstEdge(layout.nodeCount());
  }

  @Override
  public int arcOf(int dart) {
    int arc = SkeletonLayout.sameEnd(dart, layout.skeletonEdge(Graph.edgeOf(dart)));
    if (arc < 0) {
      return -1;
    }
    int beyond = degreeAt(arc) > 2 ? -1 : twinOf(next[arc]);
    return beyond < 0 ? arc : beyond;
  }

  @Override
  public int next(int arc) {
    return next[arc];
  }

  @Override
  public int across(int arc) {
    int twin = twinOf(arc);
    if (twin < 0) {
      return leafAt(arc);
    }
    if (degreeAt(twin) > 2) {
      return twin;
    }
    int beyond = twinOf(next[twin]);
    return beyond < 0 ? leafAt(next[twin]) : beyond;
  }

  @Override
  public boolean isBond(int arc) {
    return degreeAt(arc) >= Constraints.LARGE && layout.kind(layout.nodeAt(arc)) == NodeKind.BOND;
  }

  @Override
  public int partner(int arc) {
    return Graph.twin(arc);
  }

  @Override
  public int vertexOf(int arc) {
    return layout.originalVertex(layout.vertexOf(arc));
  }
}
