package io.syncplan.ops.internal.state;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.Ids;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * What to call the vertices and edges of the working graph. Those of the input keep their ids. The
 * k-th vertex to come from "a" is "a.k", and the k-th new edge "+k", with primes added while the
 * input has that id.
 */
public final class WorkingNames {
  private final Graph input;
  private final WorkingGraph graph;
  private final int[] inputEdges;

  /** The names of the new vertices, as far as they have been asked for. */
  private final List<String> newVertices = new ArrayList<>();

  private final IntIntHashMap offspring = new IntIntHashMap();

  WorkingNames(Graph input, WorkingGraph graph) {
    this.input = input;
    this.graph = graph;
    inputEdges = graph.inputEdges();
  }

  public String vertex(int vertex) {
    int inputCount = input.vertexCount();
    while (inputCount + newVertices.size() <= vertex) {
      int origin = graph.origin(inputCount + newVertices.size());
      newVertices.add(
          Ids.unused(
              input.vertexId(origin) + "." + offspring.addToValue(origin, 1),
              id -> input.findVertex(id).isEmpty()));
    }
    return vertex < inputCount
        ? input.vertexId(graph.origin(vertex))
        : newVertices.get(vertex - inputCount);
  }

  List<String> edgesOf(int[] darts) {
    return Arrays.stream(darts).mapToObj(dart -> edge(Graph.edgeOf(dart))).toList();
  }

  public String edge(int edge) {
    return edge < input.edgeCount()
        ? input.edgeId(inputEdges[edge])
        : Ids.unused("+" + (edge - input.edgeCount() + 1), id -> input.findEdge(id).isEmpty());
  }
}
