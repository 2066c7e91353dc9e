package io.syncplan.ops.internal.skeletons;

import io.syncplan.model.Graph;
import java.util.Arrays;

/**
 * Builds a graph in which some vertices are wheels, whose rims keep their edges in order. A wheel
 * needs its hub only at a cut-vertex: elsewhere the rest of the block serves as one.
 */
public final class WheelGraph {
  private int[] ends;
  private int dartCount;
  private int vertexCount;

  public WheelGraph(int expectedEdges) {
    ends = new int[2 * expectedEdges];
  }

  /** Begins with edges whose darts have yet to be {@linkplain #attach attached}. */
  public static WheelGraph withOpenEdges(int edges) {
    var graph = new WheelGraph(edges);
    graph.dartCount = 2 * edges;
    return graph;
  }

  public void attach(int dart, int vertex) {
    ends[dart] = vertex;
  }

  public int dartCount() {
    return dartCount;
  }

  /** Adds consecutive vertices, and returns the first. */
  public int addVertices(int count) {
    vertexCount += count;
    return vertexCount - count;
  }

  public void addEdge(int source, int target) {
    if (dartCount == ends.length) {
      ends = Arrays.copyOf(ends, dartCount + 2 * (dartCount / 4) + 8);
    }
    ends[dartCount++] = source;
    ends[dartCount++] = target;
  }

  /** Closes consecutive vertices to a rim. Its first edge leads from the first to the second. */
  public void addRim(int first, int length) {
    for (int i = 1; i <= length; i++) {
      addEdge(first + i - 1, first + i % length);
    }
  }

  /** Joins a rim to the vertex that follows it. */
  public void addSpokes(int first, int length) {
    for (int i = 0; i < length; i++) {
      addEdge(first + length, first + i);
    }
  }

  public Graph build() {
    return Graph.of(vertexCount, dartCount == ends.length ? ends : Arrays.copyOf(ends, dartCount));
  }
}
