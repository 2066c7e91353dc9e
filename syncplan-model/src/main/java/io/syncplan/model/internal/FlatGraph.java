package io.syncplan.model.internal;

import io.syncplan.model.Graph;
import java.util.Arrays;

/**
 * A graph as nothing but the vertex of each dart, on a {@link Scratch}. The searches of the solver
 * read this form, so that no {@link Graph} has to be built for them.
 */
public final class FlatGraph {
  private final Scratch scratch;
  private int[] ends;
  private int dartCount;
  private int vertexCount;

  /** The empty graph. */
  public FlatGraph(Scratch scratch, int expectedEdges) {
    this.scratch = scratch;
    ends = scratch.ints(2 * expectedEdges);
  }

  /** Reads the first darts of an array where they lie. */
  public FlatGraph(int vertexCount, int[] ends, int dartCount) {
    scratch = Scratch.NONE;
    this.vertexCount = vertexCount;
    this.ends = ends;
    this.dartCount = dartCount;
  }

  public static FlatGraph of(Graph graph, Scratch scratch) {
    int[] ends = scratch.ints(graph.dartCount());
    for (int dart = 0; dart < graph.dartCount(); dart++) {
      ends[dart] = graph.vertexOf(dart);
    }
    return new FlatGraph(graph.vertexCount(), ends, graph.dartCount());
  }

  public Graph toGraph() {
    return Graph.of(vertexCount, Arrays.copyOf(ends, dartCount));
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int dartCount() {
    return dartCount;
  }

  public int edgeCount() {
    return dartCount / 2;
  }

  public int vertexOf(int dart) {
    return ends[dart];
  }

  /** The vertex of each dart, until the next edge is added. */
  public int[] ends() {
    return ends;
  }

  /** Adds consecutive vertices, and returns the first. */
  public int addVertices(int count) {
    vertexCount += count;
    return vertexCount - count;
  }

  /** Adds edges whose darts have yet to be {@linkplain #attach attached}. */
  public void addOpenEdges(int count) {
    dartCount += 2 * count;
    if (dartCount > ends.length) {
      ends = scratch.grown(ends, dartCount + dartCount / 4 + 16);
    }
  }

  public void attach(int dart, int vertex) {
    ends[dart] = vertex;
  }

  public void addEdge(int source, int target) {
    addOpenEdges(1);
    ends[dartCount - 2] = source;
    ends[dartCount - 1] = target;
  }

  /** Closes consecutive vertices to a cycle. Its first edge leads from the first to the second. */
  public void addCycle(int first, int length) {
    for (int i = 1; i < length; i++) {
      addEdge(first + i - 1, first + i);
    }
    addEdge(first + length - 1, first);
  }
}
