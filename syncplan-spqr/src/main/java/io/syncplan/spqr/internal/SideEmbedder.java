package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.util.Arrays;

/**
 * Turns the sides of the arcs into rotations, by one search from left to right.
 *
 * <p>A rotation starts at the parent and lists the arcs out of the vertex. Each tree arc is flanked
 * by the fronds that return from below it.
 */
final class SideEmbedder {
  private final PalmTree palm;
  private final Graph graph;
  private final boolean[] isLeft;

  /** One list of darts for each vertex v, headed by the dummy {@code dartCount + v}. */
  private final int[] next;

  private final int[] last;

  /** For each vertex above the search, the dart of its current tree arc. */
  private final int[] treeDart;

  /** The dart that was last in its list before that tree dart came. */
  private final int[] beforeTreeDart;

  SideEmbedder(PalmTree palm, boolean[] isLeft) {
    this.palm = palm;
    this.isLeft = isLeft;
    graph = palm.graph();
    next = new int[graph.dartCount() + palm.vertexCount()];
    last = new int[palm.vertexCount()];
    treeDart = new int[palm.vertexCount()];
    beforeTreeDart = new int[palm.vertexCount()];
    for (int vertex = 0; vertex < last.length; vertex++) {
      last[vertex] = dummy(vertex);
    }
  }

  RotationSystem embed(int[] nestingOrder) {
    for (int step : palm.tour(leftToRight(nestingOrder))) {
      if (step >= 0) {
        place(step);
      }
    }
    if (palm.arcCount() < graph.edgeCount()) {
      placeLoops();
    }
    for (int vertex = 0; vertex < last.length; vertex++) {
      next[last[vertex]] = next[dummy(vertex)];
    }
    return RotationSystem.of(graph, Arrays.copyOf(next, graph.dartCount()));
  }

  /** The arcs that nest outermost go in the middle, and the others follow on their sides. */
  private int[] leftToRight(int[] nestingOrder) {
    int[] order = new int[nestingOrder.length];
    int left = 0;
    int right = order.length;
    for (int i = order.length - 1; i >= 0; i--) {
      int arc = nestingOrder[i];
      order[isLeft[arc] ? left++ : --right] = arc;
    }
    return order;
  }

  private void place(int arc) {
    int tail = palm.tail(arc);
    int head = palm.head(arc);
    int dart = palm.tailDart(arc);
    if (palm.isTreeArc(arc)) {
      treeDart[tail] = dart;
      beforeTreeDart[tail] = last[tail];
      append(head, Graph.twin(dart));
    } else {
      insert(head, isLeft[arc] ? beforeTreeDart[head] : treeDart[head], Graph.twin(dart));
    }
    append(tail, dart);
  }

  private void placeLoops() {
    for (int dart = 0; dart < graph.dartCount(); dart++) {
      if (graph.vertexOf(dart) == graph.vertexOf(Graph.twin(dart))) {
        append(palm.number(graph.vertexOf(dart)), dart);
      }
    }
  }

  private void append(int vertex, int dart) {
    next[last[vertex]] = dart;
    last[vertex] = dart;
  }

  private void insert(int vertex, int predecessor, int dart) {
    next[dart] = next[predecessor];
    next[predecessor] = dart;
    if (last[vertex] == predecessor) {
      last[vertex] = dart;
    }
  }

  private int dummy(int vertex) {
    return graph.dartCount() + vertex;
  }
}
