package io.syncplan.spqr;

import io.syncplan.model.Graph;
import io.syncplan.spqr.internal.ComponentImport;
import io.syncplan.spqr.internal.PathSearch;
import io.syncplan.spqr.internal.SkeletonLayout;
import java.util.List;
import java.util.Objects;

/**
 * The SPQR-trees of all blocks of a multigraph, planar or not, as flat numbers. Immutable.
 *
 * <p>Each node has a <em>skeleton</em>. A skeleton edge is either <em>real</em>, and an edge of the
 * graph, or <em>virtual</em>, and has a twin in a neighbouring node. No two bonds and no two
 * polygons are neighbours, which makes the trees unique. There are no Q-nodes, so bridges and loops
 * are in no node. {@link SpqrTree} shows a single block as objects.
 *
 * <p>Building takes O(n + m) time and each query O(1). The algorithm is that of Hopcroft and
 * Tarjan, "Dividing a Graph into Triconnected Components" (1973), as corrected by Gutwenger and
 * Mutzel, "A Linear Time Implementation of SPQR-Trees" (2001).
 */
public final class SpqrForest {
  private final Graph graph;
  private final Graph skeletons;
  private final SkeletonLayout layout;

  private SpqrForest(Graph graph, SkeletonLayout layout) {
    this.graph = graph;
    this.layout = layout;
    skeletons = layout.skeletons().toGraph();
  }

  /** Decomposes all blocks of a graph. */
  public static SpqrForest of(Graph graph) {
    return new SpqrForest(graph, PathSearch.decompose(graph));
  }

  /**
   * The forest of triconnected components that were found by other means, in which component i
   * becomes node i. Checking them costs one more decomposition, that of the skeletons.
   *
   * @param graph the graph that is decomposed
   * @param virtualEnds the ends of the virtual edges: edge {@code graph.edgeCount() + i} joins the
   *     vertices {@code virtualEnds[2i]} and {@code virtualEnds[2i + 1]} of the graph
   * @param components the edges of each component; a virtual edge stands in two, and a bridge or a
   *     loop in none
   * @throws IllegalArgumentException unless these are the triconnected components of all blocks,
   *     with neighbouring bonds and neighbouring polygons merged
   */
  public static SpqrForest fromComponents(Graph graph, int[] virtualEnds, List<int[]> components) {
    SkeletonLayout layout = ComponentImport.layOut(graph, virtualEnds, components);
    ForestValidator.validate(graph, layout);
    return new SpqrForest(graph, layout);
  }

  /** The graph that is decomposed. */
  public Graph graph() {
    return graph;
  }

  /** The disjoint union of all skeletons. Each node has one range of vertices and one of edges. */
  public Graph skeletons() {
    return skeletons;
  }

  /** The number of nodes in all trees. */
  public int nodeCount() {
    return layout.nodeCount();
  }

  /** The shape of a node's skeleton. */
  public NodeKind kind(int node) {
    return layout.kind(Objects.checkIndex(node, nodeCount()));
  }

  /**
   * Where a node's skeleton vertices start. They end at that of {@code node + 1}, even the last.
   */
  public int firstVertex(int node) {
    return layout.firstVertex(node);
  }

  /** Where a node's skeleton edges start. They end at that of {@code node + 1}, even the last. */
  public int firstEdge(int node) {
    return layout.firstEdge(node);
  }

  /** The node that a skeleton vertex belongs to. */
  public int nodeOf(int skeletonVertex) {
    return layout.nodeOf(Objects.checkIndex(skeletonVertex, skeletons.vertexCount()));
  }

  int nodeAt(int skeletonDart) {
    return layout.nodeAt(skeletonDart);
  }

  /** The vertex of the graph that a skeleton vertex is a copy of. */
  public int originalVertex(int skeletonVertex) {
    return layout.originalVertex(Objects.checkIndex(skeletonVertex, skeletons.vertexCount()));
  }

  /** The dart of the graph that a skeleton dart is a copy of, or -1 if its edge is virtual. */
  public int originalDart(int skeletonDart) {
    return sameEnd(skeletonDart, layout.counterparts()[Graph.edgeOf(skeletonDart)]);
  }

  /**
   * The dart of the twin edge, in the neighbouring skeleton, that lies at the same original vertex;
   * or -1 if the edge is real.
   */
  public int twinDart(int skeletonDart) {
    return sameEnd(skeletonDart, ~layout.counterparts()[Graph.edgeOf(skeletonDart)]);
  }

  /** The one copy of a dart of the graph, or -1 if its edge is a bridge or a loop. */
  public int skeletonDart(int originalDart) {
    return sameEnd(originalDart, layout.skeletonEdge(Graph.edgeOf(originalDart)));
  }

  private static int sameEnd(int dart, int otherEdge) {
    return Math.max(-1, SkeletonLayout.sameEnd(dart, otherEdge));
  }

  @Override
  public String toString() {
    return "SpqrForest[" + nodeCount() + " nodes of " + graph + "]";
  }
}
