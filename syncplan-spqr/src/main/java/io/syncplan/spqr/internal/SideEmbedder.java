package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;

/**
 * Turns the sides of the arcs into rotations, by one search from left to right.
 *
 * <p>A rotation starts at the parent and lists the arcs out of the vertex. Each tree arc is flanked
 * by the fronds that return from below it.
 */
final class SideEmbedder {
  private final PalmTree palm;
  private final FlatGraph graph;
  private final int[] isLeft;

  /** One list of darts for each vertex v, headed by the dummy {@code dartCount + v}. */
  private final int[] next;

  private final int[] last;

  /**
   * For each vertex v above the search, the darts after which a frond goes: at 2v one on the right,
   * after the current tree arc, and at 2v + 1 one on the left, before that arc.
   */
  private final int[] flanks;

  SideEmbedder(PalmTree palm, int[] isLeft, int[] next, Scratch scratch) {
    this.palm = palm;
    this.isLeft = isLeft;
    this.next = next;
    graph = palm.graph();
    last = scratch.ints(palm.vertexCount());
    flanks = scratch.ints(2 * palm.vertexCount());
    for (int vertex = 0; vertex < palm.vertexCount(); vertex++) {
      last[vertex] = dummy(vertex);
    }
  }

  void embed(int[] nestingOrder, Scratch scratch) {
    var tour = new Tour(palm, leftToRight(nestingOrder, scratch), scratch);
    for (int i = 0; i < palm.roots().size(); i++) {
      for (int step = tour.first(palm.roots().get(i)); step != Tour.END; ) {
        step = step < 0 ? tour.after(~step) : place(step, tour);
      }
    }
    if (palm.vertexCount() == graph.vertexCount() && palm.arcCount() < graph.edgeCount()) {
      placeLoops();
    }
    for (int vertex = 0; vertex < palm.vertexCount(); vertex++) {
      next[last[vertex]] = next[dummy(vertex)];
    }
  }

  /** The arcs that nest outermost go in the middle, and the others follow on their sides. */
  private int[] leftToRight(int[] nestingOrder, Scratch scratch) {
    int[] order = scratch.ints(palm.arcCount());
    int left = 0;
    int right = palm.arcCount() - 1;
    for (int i = right; i >= 0; i--) {
      int arc = nestingOrder[i];
      // It is written at both ends of the gap, and only one of them moves on.
      order[left] = arc;
      order[right] = arc;
      left += isLeft[arc];
      right -= 1 - isLeft[arc];
    }
    return order;
  }

  /** Returns the next step. */
  private int place(int arc, Tour tour) {
    int tail = palm.tail(arc);
    int head = palm.head(arc);
    int dart = palm.tailDart(arc);
    int before = last[tail];
    append(tail, dart);
    if (head > tail) {
      flanks[2 * tail] = dart;
      flanks[2 * tail + 1] = before;
      append(head, Graph.twin(dart));
      return tour.first(head);
    }
    insert(head, flanks[2 * head + isLeft[arc]], Graph.twin(dart));
    return tour.after(arc);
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
    last[vertex] = last[vertex] == predecessor ? dart : last[vertex];
  }

  private int dummy(int vertex) {
    return graph.dartCount() + vertex;
  }
}
