package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;

/** The darts at each vertex of a graph in ascending order, as linked lists. */
public final class DartLists {
  public static final int NONE = -1;

  final FlatGraph graph;
  final int[] first;
  final int[] following;

  public DartLists(FlatGraph graph, Scratch scratch) {
    this.graph = graph;
    first = scratch.filled(graph.vertexCount(), NONE);
    following = scratch.ints(graph.dartCount());
    int[] ends = graph.ends();
    for (int dart = graph.dartCount() - 1; dart >= 0; dart--) {
      following[dart] = first[ends[dart]];
      first[ends[dart]] = dart;
    }
  }

  public static DartLists of(Graph graph, Scratch scratch) {
    return new DartLists(FlatGraph.of(graph, scratch), scratch);
  }

  public FlatGraph graph() {
    return graph;
  }

  /** The least dart at a vertex, or NONE. */
  public int first(int vertex) {
    return first[vertex];
  }

  /** The next larger dart at the same vertex, or NONE. */
  public int following(int dart) {
    return following[dart];
  }
}
