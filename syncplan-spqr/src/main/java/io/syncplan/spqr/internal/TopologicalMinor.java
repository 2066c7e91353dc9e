package io.syncplan.spqr.internal;

import static io.syncplan.spqr.internal.PalmTree.NONE;

import io.syncplan.model.Graph;
import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A subgraph of a host, with its dangling trees cut off and each path shrunk to one edge. Neither
 * changes whether it is planar, and what is left has a size linear in its number of independent
 * cycles.
 *
 * @param pathOf for each edge of the host, the edge of the minor whose path it lies on, or NONE
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record TopologicalMinor(Graph graph, int[] pathOf) {
  /** The vertices below this one stay and keep their numbers, whatever their degree. */
  static final int POLES = 2;

  static TopologicalMinor of(Graph host, boolean[] kept) {
    return new Smoothing(host, kept).run();
  }

  boolean covers(int hostEdge) {
    return pathOf[hostEdge] != NONE;
  }

  /** Cuts some edges into groups, and drops in turn each group that non-planarity can spare. */
  TopologicalMinor withoutSpareGroups(int[] edges, int groups) {
    boolean[] kept = new boolean[graph.edgeCount()];
    Arrays.fill(kept, true);
    for (int group = 0; group < groups; group++) {
      int[] dropped = group(edges, group, groups);
      for (int edge : dropped) {
        kept[edge] = false;
      }
      if (LeftRightTest.isPlanar(subgraph(kept))) {
        for (int edge : dropped) {
          kept[edge] = true;
        }
      }
    }
    TopologicalMinor rest = of(graph, kept);
    int[] composed = new int[pathOf.length];
    Arrays.setAll(composed, edge -> covers(edge) ? rest.pathOf[pathOf[edge]] : NONE);
    return new TopologicalMinor(rest.graph, composed);
  }

  private static int[] group(int[] edges, int group, int groups) {
    long count = edges.length;
    return Arrays.copyOfRange(
        edges, (int) (count * group / groups), (int) (count * (group + 1) / groups));
  }

  private Graph subgraph(boolean[] kept) {
    var ends = new IntArrayList(graph.dartCount());
    for (int dart = 0; dart < graph.dartCount(); dart++) {
      if (kept[Graph.edgeOf(dart)]) {
        ends.add(graph.vertexOf(dart));
      }
    }
    return Graph.of(graph.vertexCount(), ends.toArray());
  }

  private static final class Smoothing {
    private final Graph host;

    /** The edges of the subgraph that are neither cut off nor part of a path yet. */
    private final boolean[] unused;

    private final int[] degree;
    private final int[] pathOf;

    Smoothing(Graph host, boolean[] kept) {
      this.host = host;
      unused = kept.clone();
      degree = new int[host.vertexCount()];
      pathOf = new int[host.edgeCount()];
      Arrays.fill(pathOf, NONE);
      for (int dart = 0; dart < host.dartCount(); dart++) {
        degree[host.vertexOf(dart)] += kept[Graph.edgeOf(dart)] ? 1 : 0;
      }
    }

    TopologicalMinor run() {
      for (int vertex = 0; vertex < degree.length; vertex++) {
        cutOffFrom(vertex);
      }
      int[] name = new int[degree.length];
      int vertexCount = 0;
      for (int vertex = 0; vertex < degree.length; vertex++) {
        name[vertex] = stays(vertex) ? vertexCount++ : NONE;
      }
      var ends = new IntArrayList();
      for (int dart = 0; dart < host.dartCount(); dart++) {
        if (unused[Graph.edgeOf(dart)] && stays(host.vertexOf(dart))) {
          int end = tracePath(dart, ends.size() / 2);
          ends.add(name[host.vertexOf(dart)]);
          ends.add(name[end]);
        }
      }
      return new TopologicalMinor(Graph.of(vertexCount, ends.toArray()), pathOf);
    }

    private boolean stays(int vertex) {
      return vertex < POLES || degree[vertex] > 2;
    }

    private void cutOffFrom(int start) {
      int leaf = start;
      while (leaf >= POLES && degree[leaf] == 1) {
        degree[leaf]--;
        leaf = use(unusedDart(leaf), NONE);
        degree[leaf]--;
      }
    }

    private int tracePath(int firstDart, int path) {
      int vertex = use(firstDart, path);
      while (!stays(vertex)) {
        vertex = use(unusedDart(vertex), path);
      }
      return vertex;
    }

    /** Assigns the edge of a dart to a path, and returns its far end. */
    private int use(int dart, int path) {
      unused[Graph.edgeOf(dart)] = false;
      pathOf[Graph.edgeOf(dart)] = path;
      return host.vertexOf(Graph.twin(dart));
    }

    private int unusedDart(int vertex) {
      int index = 0;
      while (!unused[Graph.edgeOf(host.dart(vertex, index))]) {
        index++;
      }
      return host.dart(vertex, index);
    }
  }
}
