package io.syncplan.spqr.internal;

import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.spqr.NodeKind;

/**
 * The skeletons of an SPQR-forest in flat arrays, which are written one node after another. Each
 * node has one range of vertices and one of edges.
 *
 * <p>A skeleton edge points the same way as its original or its twin, so a map of edges is also a
 * map of darts.
 */
public final class SkeletonLayout {
  private static final int NONE = -1;

  private final FlatGraph graph;
  private final int nodeCount;
  private final int[] firstVertex;
  private final int[] firstEdge;
  private final int[] ends;

  /** For each skeleton edge, its original edge if it is real, and otherwise {@code ~twin}. */
  private final int[] counterpart;

  private final int[] skeletonEdge;
  private final int[] originalVertex;
  private final int[] nodeOf;
  private final int[] degree;

  /** For each original vertex, its latest skeleton vertex: stale if before the current node. */
  private final int[] latestCopy;

  private int node = NONE;
  private int nodeStart;
  private int vertexCount;
  private int edgeCount;

  public SkeletonLayout(
      FlatGraph graph, int nodeCount, int edges, int mostVertices, Scratch scratch) {
    this.graph = graph;
    this.nodeCount = nodeCount;
    firstVertex = scratch.ints(nodeCount + 1);
    firstEdge = scratch.ints(nodeCount + 1);
    ends = scratch.ints(2 * edges);
    counterpart = scratch.ints(edges);
    skeletonEdge = scratch.filled(graph.edgeCount(), NONE);
    originalVertex = scratch.ints(mostVertices + 1);
    nodeOf = scratch.ints(mostVertices + 1);
    degree = scratch.filled(mostVertices + 1, 0);
    latestCopy = scratch.filled(graph.vertexCount(), NONE);
  }

  public void startNode() {
    node++;
    nodeStart = vertexCount;
    firstVertex[node] = vertexCount;
    firstEdge[node] = edgeCount;
  }

  public void addReal(int originalEdge) {
    int edge = addVirtual(graph.vertexOf(2 * originalEdge), graph.vertexOf(2 * originalEdge + 1));
    counterpart[edge] = originalEdge;
    skeletonEdge[originalEdge] = edge;
  }

  /** Adds the first of two twins between two original vertices, and returns it. */
  public int addVirtual(int source, int target) {
    ends[2 * edgeCount] = copyOf(source);
    ends[2 * edgeCount + 1] = copyOf(target);
    return edgeCount++;
  }

  public void addTwinOf(int twin) {
    int edge = addVirtual(originalVertex[ends[2 * twin]], originalVertex[ends[2 * twin + 1]]);
    counterpart[edge] = ~twin;
    counterpart[twin] = ~edge;
  }

  /** Writes a new copy either way, and counts it only if it is needed, which avoids a branch. */
  private int copyOf(int vertex) {
    int latest = latestCopy[vertex];
    int isStale = (latest - nodeStart) >> 31;
    int copy = latest + ((vertexCount - latest) & isStale);
    originalVertex[vertexCount] = vertex;
    nodeOf[vertexCount] = node;
    vertexCount -= isStale;
    latestCopy[vertex] = copy;
    degree[copy]++;
    return copy;
  }

  /** Ends the last node. All that follows is for a layout that is complete. */
  public SkeletonLayout finish() {
    firstVertex[nodeCount] = vertexCount;
    firstEdge[nodeCount] = edgeCount;
    return this;
  }

  /** All skeletons side by side. */
  public FlatGraph skeletons() {
    return new FlatGraph(vertexCount, ends, 2 * edgeCount);
  }

  public int nodeCount() {
    return nodeCount;
  }

  public NodeKind kind(int node) {
    int vertices = firstVertex[node + 1] - firstVertex[node];
    if (vertices == 2) {
      return NodeKind.BOND;
    }
    return vertices == edgeCount(node) ? NodeKind.POLYGON : NodeKind.RIGID;
  }

  public int edgeCount(int node) {
    return firstEdge[node + 1] - firstEdge[node];
  }

  public int firstVertex(int node) {
    return firstVertex[node];
  }

  public int firstEdge(int node) {
    return firstEdge[node];
  }

  public int vertexOf(int skeletonDart) {
    return ends[skeletonDart];
  }

  public int nodeOf(int skeletonVertex) {
    return nodeOf[skeletonVertex];
  }

  public int nodeAt(int skeletonDart) {
    return nodeOf[ends[skeletonDart]];
  }

  public int degree(int skeletonVertex) {
    return degree[skeletonVertex];
  }

  public int originalVertex(int skeletonVertex) {
    return originalVertex[skeletonVertex];
  }

  /** For each skeleton edge, its original edge if it is real, and otherwise {@code ~twin}. */
  public int[] counterparts() {
    return counterpart;
  }

  /** The skeleton edge of an original edge, or -1 for a bridge or a loop. */
  public int skeletonEdge(int originalEdge) {
    return skeletonEdge[originalEdge];
  }

  /** The same end of another edge; negative if that is. */
  public static int sameEnd(int dart, int otherEdge) {
    return 2 * otherEdge + (dart & 1);
  }
}
