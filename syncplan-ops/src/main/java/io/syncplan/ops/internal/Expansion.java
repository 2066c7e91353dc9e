package io.syncplan.ops.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The vertices and edges of a tree that has taken over darts of a vertex. Node i became vertex
 * {@code firstVertex + i}, and the edge to its parent became edge {@code firstEdge + i - 1}.
 */
record Expansion(int firstVertex, int firstEdge, int edgeCount) implements Undo {
  /** Puts a copy of {@code tree} in place of the darts of {@code vertex} that are its leaves. */
  static Expansion of(WorkingGraph graph, int vertex, EmbeddingTree tree) {
    return build(graph, vertex, tree, null);
  }

  /** Puts the mirror image of {@code tree} in place of the vertex across the pipe. */
  static Expansion mirrored(
      WorkingGraph graph, int vertex, EmbeddingTree tree, Constraints constraints) {
    return build(graph, vertex, tree, constraints);
  }

  private static Expansion build(
      WorkingGraph graph, int vertex, EmbeddingTree tree, @Nullable Constraints pipe) {
    int edgeCount = tree.size() - 1;
    var expansion = new Expansion(graph.vertexCount(), graph.addEdges(edgeCount), edgeCount);
    for (int i = 0; i < tree.size(); i++) {
      TreeNode node = tree.node(i);
      int copy = graph.addVertex(vertex);
      for (int j = 0; j < node.degree(); j++) {
        int arc = pipe == null ? j : node.degree() - 1 - j;
        if (node.neighbour(arc) != null) {
          graph.attach(expansion.dart(node, arc), copy);
        } else {
          graph.moveEnd(pipe == null ? node.link(arc) : pipe.mate(node.link(arc)), copy);
        }
      }
    }
    return expansion;
  }

  int vertexCount() {
    return edgeCount + 1;
  }

  /** The dart that an arc between two inner nodes became. */
  private int dart(TreeNode node, int arc) {
    return arc == node.parentArc
        ? 2 * (firstEdge + node.index - 1) + 1
        : 2 * (firstEdge + requireNonNull(node.neighbour(arc)).index - 1);
  }

  /** Contracts the tree to one vertex again. */
  @Override
  public void undo(Rotations rotations) {
    for (int edge = firstEdge; edge < firstEdge + edgeCount; edge++) {
      rotations.contract(edge);
    }
  }
}
