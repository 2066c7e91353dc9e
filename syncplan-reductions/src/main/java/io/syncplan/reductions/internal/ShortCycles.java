package io.syncplan.reductions.internal;

import io.syncplan.model.Graph;
import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Measures the shortest cycle through an edge, by a search from both ends that soon gives up. */
public final class ShortCycles {
  /** The darts that one search may look at. */
  private static final int BUDGET = 2000;

  private final Graph graph;

  /** For each vertex: the dart from whose end it was last reached. */
  private final int[] reachedFrom;

  public ShortCycles(Graph graph) {
    this.graph = graph;
    reachedFrom = new int[graph.vertexCount()];
    Arrays.fill(reachedFrom, -1);
  }

  /** Its length; 0 if there is none, and the largest integer if it is too far. Once for an edge. */
  public int through(int edge) {
    IntArrayList[] fronts = {
      IntArrayList.newListWith(graph.source(edge)), IntArrayList.newListWith(graph.target(edge))
    };
    reachedFrom[graph.source(edge)] = 2 * edge;
    reachedFrom[graph.target(edge)] = 2 * edge + 1;
    long left = BUDGET;
    for (int length = 2; fronts[0].notEmpty() && fronts[1].notEmpty(); length++) {
      int side = dartsAt(fronts[0]) <= dartsAt(fronts[1]) ? 0 : 1;
      left -= dartsAt(fronts[side]);
      if (left < 0) {
        return Integer.MAX_VALUE;
      }
      if (advance(fronts[side], 2 * edge + side)) {
        return length;
      }
    }
    return 0;
  }

  private long dartsAt(IntArrayList front) {
    return front.injectInto(0L, (sum, vertex) -> sum + graph.degree(vertex));
  }

  /** Moves a front one step on, and tells whether it has met the other. */
  private boolean advance(IntArrayList front, int from) {
    int[] vertices = front.toArray();
    front.clear();
    for (int vertex : vertices) {
      for (int dart : graph.darts(vertex)) {
        int next = graph.vertexOf(Graph.twin(dart));
        if (Graph.edgeOf(dart) == Graph.edgeOf(from) || reachedFrom[next] == from) {
          continue;
        }
        if (reachedFrom[next] == Graph.twin(from)) {
          return true;
        }
        reachedFrom[next] = from;
        front.add(next);
      }
    }
    return false;
  }
}
