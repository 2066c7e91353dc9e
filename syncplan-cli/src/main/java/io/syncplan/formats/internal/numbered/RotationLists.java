package io.syncplan.formats.internal.numbered;

import io.syncplan.formats.FormatException;
import java.util.List;
import java.util.function.Function;

/** The graph behind plantri's codes, which list the neighbours around each vertex. */
final class RotationLists {
  private RotationLists() {}

  /** Vertices are numbered from 1. Each edge stands at both its ends, and so a loop twice. */
  static NumberedGraph graphOf(List<int[]> rotations, Function<String, FormatException> error) {
    var graph = new NumberedGraph(rotations.size(), 1, error);
    var arcs = new Arcs();
    for (int vertex = 1; vertex <= rotations.size(); vertex++) {
      for (int neighbour : rotations.get(vertex - 1)) {
        if (arcs.isNew(vertex, graph.vertex(neighbour))) {
          graph.edge(vertex, neighbour);
        }
      }
    }
    if (!arcs.arePaired()) {
      throw error.apply("an edge is listed at only one of its ends");
    }
    return graph;
  }
}
