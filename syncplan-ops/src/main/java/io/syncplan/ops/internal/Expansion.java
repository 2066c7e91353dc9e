package io.syncplan.ops.internal;

/**
 * The vertices and edges of a tree that has taken over darts of a vertex. Node 0 became {@code
 * root} and node i became vertex {@code firstChild + i - 1}; the edge to its parent became edge
 * {@code firstEdge + i - 1}. <em>In place</em>, the old vertex serves as the root, and the leaves
 * of node 0 stay where they are. Only then may that node have a {@linkplain Bundles bundle}.
 */
record Expansion(int root, int firstChild, int firstEdge, int edgeCount) implements Undo {
  /** Puts a copy of {@code tree} in place of the darts of {@code vertex} that are its leaves. */
  static Expansion of(WorkingInstance instance, int vertex, EmbeddingTree tree, boolean inPlace) {
    return build(instance, vertex, tree, inPlace, false);
  }

  /** Puts the mirror image of {@code tree} in place of the vertex across the pipe. */
  static Expansion mirrored(
      WorkingInstance instance, int vertex, EmbeddingTree tree, boolean inPlace) {
    return build(instance, vertex, tree, inPlace, true);
  }

  private static Expansion build(
      WorkingInstance instance, int vertex, EmbeddingTree tree, boolean inPlace, boolean mirrored) {
    WorkingGraph graph = instance.graph;
    int root = inPlace ? vertex : graph.addVertex(vertex);
    int edgeCount = tree.size() - 1;
    var expansion = new Expansion(root, graph.vertexCount(), graph.addEdges(edgeCount), edgeCount);
    for (int i = 0; i < tree.size(); i++) {
      TreeNode node = tree.node(i);
      int copy = i == 0 ? root : graph.addVertex(vertex);
      int looseArcs = node.degree() - node.bundled;
      for (int j = 0; j < looseArcs; j++) {
        int arc = mirrored ? node.degree() - 1 - j : node.bundled + j;
        if (node.neighbour(arc) != null) {
          graph.attach(expansion.dart(node, arc), copy);
        } else if (copy != vertex) {
          graph.moveEnd(
              mirrored ? instance.constraints.mate(node.link(arc)) : node.link(arc), copy);
        }
      }
    }
    return expansion;
  }

  int vertexCount() {
    return edgeCount + 1;
  }

  /** The vertex that a node became. */
  int vertex(int node) {
    return node == 0 ? root : firstChild + node - 1;
  }

  /** The dart that an arc became, in the copy that is not mirrored. */
  int dart(TreeNode node, int arc) {
    TreeNode inner = node.neighbour(arc);
    if (inner == null) {
      return node.link(arc);
    }
    return arc == node.parentArc
        ? 2 * (firstEdge + node.index - 1) + 1
        : 2 * (firstEdge + inner.index - 1);
  }

  /** Contracts the tree to one vertex again. */
  @Override
  public void undo(Rotations rotations) {
    for (int edge = firstEdge; edge < firstEdge + edgeCount; edge++) {
      rotations.contract(edge);
    }
  }
}
