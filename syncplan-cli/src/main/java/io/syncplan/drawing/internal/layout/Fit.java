package io.syncplan.drawing.internal.layout;

import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** An embedding of some of a graph's edges, in the darts of the whole graph. */
public final class Fit {
  private final int[][] rotations;
  private final BitSet edges = new BitSet();

  /** Takes from an embedding of another graph all edges that agree in their ids and ends. */
  public Fit(Graph whole, RotationSystem embedding) {
    Graph part = embedding.graph();
    rotations = new int[whole.vertexCount()][0];
    for (int vertex = 0; vertex < whole.vertexCount(); vertex++) {
      OptionalInt same = part.findVertex(whole.vertexId(vertex));
      if (same.isPresent()) {
        IntStream darts = Arrays.stream(embedding.darts(same.getAsInt()));
        rotations[vertex] =
            darts.flatMap(dart -> counterpart(dart, part, whole).stream()).toArray();
        Arrays.stream(rotations[vertex]).map(Graph::edgeOf).forEach(edges::set);
      }
    }
  }

  private static OptionalInt counterpart(int dart, Graph part, Graph whole) {
    return whole.findEdge(part.edgeId(Graph.edgeOf(dart))).stream()
        .flatMap(edge -> IntStream.of(2 * edge + dart % 2, Graph.twin(2 * edge + dart % 2)))
        .filter(other -> ends(whole, other).equals(ends(part, dart)))
        .findFirst();
  }

  private static List<String> ends(Graph graph, int dart) {
    return List.of(
        graph.vertexId(graph.vertexOf(dart)), graph.vertexId(graph.vertexOf(Graph.twin(dart))));
  }

  /** Whether two embeddings order the darts that both have alike. */
  boolean agreesWith(Fit other) {
    return IntStream.range(0, rotations.length)
        .allMatch(vertex -> common(other, vertex).equals(other.common(this, vertex)));
  }

  /** The darts around a vertex that another embedding has too, from the least. */
  private List<Integer> common(Fit other, int vertex) {
    IntStream shared = Arrays.stream(rotations[vertex]).filter(d -> other.has(Graph.edgeOf(d)));
    List<Integer> darts = Ints.asList(shared.toArray());
    Collections.rotate(darts, darts.isEmpty() ? 0 : -darts.indexOf(Collections.min(darts)));
    return darts;
  }

  boolean has(int edge) {
    return edges.get(edge);
  }

  /** Not to be changed. */
  int[] rotation(int vertex) {
    return rotations[vertex];
  }
}
