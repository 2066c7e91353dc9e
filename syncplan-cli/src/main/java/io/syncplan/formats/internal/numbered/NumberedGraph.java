package io.syncplan.formats.internal.numbered;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.graph.Arrowheads;
import io.syncplan.formats.internal.graph.FileLabels;
import io.syncplan.formats.internal.text.Limits;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Collects the edges of a graph whose size a file announces, and keeps it within the limits. */
final class NumberedGraph {
  private final int vertexCount;
  private final int first;
  private final Function<String, FormatException> error;
  private final IntArrayList ends = new IntArrayList();
  private final BitSet arcs = new BitSet();

  /**
   * Starts without edges.
   *
   * @param first the number of the first vertex
   * @param error makes an error at the reader's current place
   */
  NumberedGraph(long vertexCount, int first, Function<String, FormatException> error) {
    if (vertexCount > Limits.VERTICES) {
      throw error.apply(vertexCount + " vertices are more than the limit of " + Limits.VERTICES);
    }
    this.vertexCount = (int) vertexCount;
    this.first = first;
    this.error = error;
  }

  void requireRoomFor(long edgeCount) {
    if (edgeCount > Limits.EDGES) {
      throw error.apply("more edges than the limit of " + Limits.EDGES);
    }
  }

  /** The number, which must be that of a vertex. */
  int vertex(long number) {
    if (number < first || number - first >= vertexCount) {
      throw error.apply(
          "unknown vertex %d; there are %d, numbered from %d"
              .formatted(number, vertexCount, first));
    }
    return (int) number;
  }

  void edge(long from, long to) {
    requireRoomFor(edgeCount() + 1L);
    ends.add(vertex(from));
    ends.add(vertex(to));
  }

  /** Adds an edge that has a direction. */
  void arc(long from, long to) {
    edge(from, to);
    arcs.set(edgeCount() - 1);
  }

  int edgeCount() {
    return ends.size() / 2;
  }

  InstanceFile build(List<String> warnings) {
    return build(Integer::toString, warnings);
  }

  InstanceFile build(IntFunction<String> idOf, List<String> warnings) {
    ClusteredGraph.Builder graph = ClusteredGraph.builder();
    var ids = new String[vertexCount];
    for (int i = 0; i < vertexCount; i++) {
      ids[i] = idOf.apply(first + i);
      graph.vertex(ids[i]);
    }
    for (int i = 0; i < ends.size(); i += 2) {
      graph.edge(ids[ends.get(i) - first], ids[ends.get(i + 1) - first]);
    }
    ClusteredGraph problem = graph.build();
    IntFunction<Arrowheads> heads = edge -> arcs.get(edge) ? Arrowheads.FORWARD : Arrowheads.NONE;
    var labels = new FileLabels(Map.of(), problem.graph(), heads);
    return new InstanceFile(problem, labels, Map.of(), warnings);
  }
}
