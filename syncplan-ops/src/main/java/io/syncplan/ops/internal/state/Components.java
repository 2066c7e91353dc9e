package io.syncplan.ops.internal.state;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;

/**
 * Which vertices may lie in one connected component. Encapsulating splits components without this
 * noticing, which only forgoes some direct joins.
 */
public final class Components {
  private final WorkingGraph graph;

  /** Over the input's vertices; a new vertex counts with its origin. */
  private final UnionFind components;

  Components(WorkingGraph graph, Graph input) {
    this.graph = graph;
    components = new UnionFind(input.vertexCount());
    for (int edge = 0; edge < input.edgeCount(); edge++) {
      components.union(input.source(edge), input.target(edge));
    }
  }

  public boolean areApart(int u, int v) {
    return components.find(graph.origin(u)) != components.find(graph.origin(v));
  }

  void connect(int u, int v) {
    components.union(graph.origin(u), graph.origin(v));
  }
}
