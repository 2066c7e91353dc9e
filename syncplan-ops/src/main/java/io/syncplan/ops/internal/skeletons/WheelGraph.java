package io.syncplan.ops.internal.skeletons;

import io.syncplan.model.Graph;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Builds a graph in which some vertices are wheels, whose rims keep their edges in order. */
public final class WheelGraph {
  private final IntArrayList ends;
  private int vertexCount;

  public WheelGraph(int expectedEdges) {
    ends = new IntArrayList(2 * expectedEdges);
  }

  public int dartCount() {
    return ends.size();
  }

  /** Adds consecutive vertices, and returns the first. */
  public int addVertices(int count) {
    vertexCount += count;
    return vertexCount - count;
  }

  public void addEdge(int source, int target) {
    ends.add(source);
    ends.add(target);
  }

  /**
   * Makes a wheel of the vertices from {@code hub} to {@code hub + degree}. Its spokes are the next
   * edges, in the order of the rim, each with its even dart at the hub.
   */
  public void addWheel(int hub, int degree) {
    for (int i = 1; i <= degree; i++) {
      addEdge(hub, hub + i);
    }
    for (int i = 1; i <= degree; i++) {
      addEdge(hub + i, hub + i % degree + 1);
    }
  }

  public Graph build() {
    return Graph.of(vertexCount, ends.toArray());
  }
}
