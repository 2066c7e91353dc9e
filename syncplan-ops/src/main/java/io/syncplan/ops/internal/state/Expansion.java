package io.syncplan.ops.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * The vertices and edges of a {@link ReplacementTree} that has taken over darts of a vertex. Node 0
 * became {@code root} and node i became vertex {@code firstChild + i - 1}; the edge to its parent
 * became edge {@code firstEdge + i - 1}. <em>In place</em>, the old vertex serves as the root, and
 * the leaves of node 0 stay where they are.
 */
public record Expansion(int root, int firstChild, int firstEdge, int edgeCount) implements Undo {

  /** Puts a copy of {@code tree} in place of the darts of {@code vertex} that are its leaves. */
  static Expansion of(
      WorkingGraph graph, int vertex, ReplacementTree tree, RootPlacement placement) {
    return build(graph, vertex, tree, placement, null);
  }

  /** Puts the mirror image of {@code tree} in place of the vertex across the pipe. */
  static Expansion mirrored(
      WorkingGraph graph,
      int vertex,
      ReplacementTree tree,
      RootPlacement placement,
      Constraints pipes) {
    return build(graph, vertex, tree, placement, pipes);
  }

  private static Expansion build(
      WorkingGraph graph,
      int vertex,
      ReplacementTree tree,
      RootPlacement placement,
      @Nullable Constraints mirror) {
    int root = placement == RootPlacement.IN_PLACE ? vertex : graph.addVertex(vertex);
    int edgeCount = tree.size() - 1;
    var expansion = new Expansion(root, graph.vertexCount(), graph.addEdges(edgeCount), edgeCount);
    for (int node = 0; node <= edgeCount; node++) {
      int copy = node == 0 ? root : graph.addVertex(vertex);
      int arcs = tree.arcCount(node);
      for (int i = 0; i < arcs; i++) {
        int across = tree.across(node, mirror == null ? i : arcs - 1 - i);
        if (across < 0) {
          graph.attach(expansion.dart(node, across), copy);
        } else if (copy != vertex) {
          graph.moveEnd(mirror == null ? across : mirror.mate(across), copy);
        }
      }
    }
    return expansion;
  }

  int vertexCount() {
    return edgeCount + 1;
  }

  /** The vertex that a node became. */
  public int vertex(int node) {
    return node == 0 ? root : firstChild + node - 1;
  }

  /** The node that a vertex is the copy of. */
  int node(int vertex) {
    return vertex == root ? 0 : vertex - firstChild + 1;
  }

  /**
   * The dart that an arc became, in the copy that is not mirrored; see {@link
   * ReplacementTree#across}.
   */
  public int dart(int node, int across) {
    if (across >= 0) {
      return across;
    }
    return ~across < node ? 2 * (firstEdge + node - 1) + 1 : 2 * (firstEdge + ~across - 1);
  }

  /** Contracts the tree to one vertex again. */
  @Override
  public void undo(MutableRotations rotations) {
    for (int edge = firstEdge; edge < firstEdge + edgeCount; edge++) {
      rotations.contract(edge);
    }
  }
}
