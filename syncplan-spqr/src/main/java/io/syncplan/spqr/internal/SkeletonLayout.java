package io.syncplan.spqr.internal;

import static io.syncplan.spqr.internal.PalmTree.NONE;

import io.syncplan.model.Graph;
import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Writes skeletons, one node after another, into the arrays of a forest.
 *
 * <p>A skeleton edge points the same way as its original or its twin, so a map of edges is also a
 * map of darts.
 */
public final class SkeletonLayout {
  private final Graph graph;
  private final int[] firstVertex;
  private final int[] firstEdge;
  private final int[] ends;
  private final int[] counterpart;
  private final int[] skeletonEdge;
  private final IntArrayList originalVertex;

  /** For each original vertex, its latest skeleton vertex: stale if before the current node. */
  private final int[] latestCopy;

  private int node = NONE;
  private int edgeCount;

  SkeletonLayout(Graph graph, int nodeCount, int skeletonEdgeCount) {
    this.graph = graph;
    firstVertex = new int[nodeCount + 1];
    firstEdge = new int[nodeCount + 1];
    ends = new int[2 * skeletonEdgeCount];
    counterpart = new int[skeletonEdgeCount];
    skeletonEdge = new int[graph.edgeCount()];
    originalVertex = new IntArrayList(graph.vertexCount() + 2 * nodeCount);
    latestCopy = new int[graph.vertexCount()];
    Arrays.fill(skeletonEdge, NONE);
    Arrays.fill(latestCopy, NONE);
    firstEdge[nodeCount] = skeletonEdgeCount;
  }

  void startNode() {
    node++;
    firstEdge[node] = edgeCount;
  }

  void addReal(int originalEdge) {
    int edge = addEdge(graph.source(originalEdge), graph.target(originalEdge));
    counterpart[edge] = originalEdge;
    skeletonEdge[originalEdge] = edge;
  }

  /** Adds the first of two twins between two original vertices, and returns it. */
  int addVirtual(int source, int target) {
    return addEdge(source, target);
  }

  void addTwinOf(int twin) {
    int edge = addEdge(originalVertex.get(ends[2 * twin]), originalVertex.get(ends[2 * twin + 1]));
    counterpart[edge] = ~twin;
    counterpart[twin] = ~edge;
  }

  private int addEdge(int source, int target) {
    ends[2 * edgeCount] = copyOf(source);
    ends[2 * edgeCount + 1] = copyOf(target);
    return edgeCount++;
  }

  private int copyOf(int vertex) {
    if (latestCopy[vertex] < firstVertex[node]) {
      latestCopy[vertex] = originalVertex.size();
      originalVertex.add(vertex);
      firstVertex[node + 1] = originalVertex.size();
    }
    return latestCopy[vertex];
  }

  // What follows is for a layout that is complete, and hands over the arrays without copying.

  public Graph skeletons() {
    return Graph.of(originalVertex.size(), ends);
  }

  public int nodeCount() {
    return firstEdge.length - 1;
  }

  public int vertexCount(int node) {
    return firstVertex[node + 1] - firstVertex[node];
  }

  public int edgeCount(int node) {
    return firstEdge[node + 1] - firstEdge[node];
  }

  public int[] firstVertices() {
    return firstVertex;
  }

  public int[] firstEdges() {
    return firstEdge;
  }

  public int[] originalVertices() {
    return originalVertex.toArray();
  }

  /** For each skeleton edge, its original edge if it is real, and otherwise {@code ~twin}. */
  public int[] counterparts() {
    return counterpart;
  }

  /** For each original edge, its skeleton edge or -1. */
  public int[] skeletonEdges() {
    return skeletonEdge;
  }
}
