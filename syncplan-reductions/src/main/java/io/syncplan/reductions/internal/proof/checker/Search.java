package io.syncplan.reductions.internal.proof.checker;

import static io.syncplan.reductions.internal.proof.checker.PipedGraph.twin;

import io.syncplan.reductions.internal.proof.checker.PipedGraph.Vertex;
import java.util.ArrayDeque;
import java.util.Arrays;

/** Graph search that takes each vertex at most once, so that what it finds is disjoint. */
final class Search {
  private final PipedGraph graph;
  private final Vertex goal;

  /** A search that ends at the goal, and never passes through it. */
  Search(PipedGraph graph, Vertex goal) {
    this.graph = graph;
    this.goal = goal;
    goal.takenBy = this;
  }

  boolean hasTaken(Vertex vertex) {
    return vertex.takenBy == this;
  }

  /** Takes a vertex, and tells whether it was free. */
  boolean take(Vertex vertex) {
    boolean wasFree = !hasTaken(vertex);
    vertex.takenBy = this;
    return wasFree;
  }

  /**
   * Leaves along a dart, and spreads over free vertices until it has found enough darts of the goal
   * or can go no further. It returns those darts; each is found at most once.
   */
  int[] spread(int first, int enough) {
    if (graph.farEnd(first) == goal) {
      return new int[] {twin(first)};
    }
    int[] found = new int[1];
    int count = 0;
    var queue = new ArrayDeque<Vertex>();
    if (take(graph.farEnd(first))) {
      queue.add(graph.farEnd(first));
    }
    while (!queue.isEmpty() && count < enough) {
      for (int dart : queue.remove().darts) {
        Vertex next = graph.farEnd(dart);
        if (next == goal) {
          found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
          found[count++] = twin(dart);
        } else if (take(next)) {
          queue.add(next);
        }
      }
    }
    return Arrays.copyOf(found, count);
  }
}
