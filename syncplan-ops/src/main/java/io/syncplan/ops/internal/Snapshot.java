package io.syncplan.ops.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.SyncPlanInstance;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;

/** Copies the working instance into an immutable one, with ids that a person can follow. */
final class Snapshot {
  private final Graph input;
  private final WorkingGraph graph;
  private final Constraints constraints;

  Snapshot(Graph input, WorkingGraph graph, Constraints constraints) {
    this.input = input;
    this.graph = graph;
    this.constraints = constraints;
  }

  SyncPlanInstance instance() {
    String[] names = vertexNames();
    SyncPlanInstance.Builder copy = SyncPlanInstance.builder();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      copy.edge(edgeId(edge), names[graph.owner(2 * edge)], names[graph.owner(2 * edge + 1)]);
    }
    var cells = new TreeMap<Integer, Map<String, List<String>>>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int[] darts = graph.darts(vertex);
      LivePipe pipe = constraints.pipeAt(vertex);
      if (pipe != null && pipe.u().vertex() == vertex) {
        copy.pipe(
            names[vertex], names[pipe.v().vertex()], ids(darts), ids(constraints.mates(darts)));
      } else if (constraints.cellOf(vertex) >= 0 && darts.length > 0) {
        cells
            .computeIfAbsent(constraints.cellOf(vertex), cell -> new HashMap<>())
            .put(names[vertex], ids(darts));
      }
    }
    cells.values().forEach(copy::cell);
    return copy.build();
  }

  /** The k-th vertex to come from "a" is "a.k", with primes added while the input has that id. */
  private String[] vertexNames() {
    String[] names = new String[graph.vertexCount()];
    int[] offspring = new int[input.vertexCount()];
    for (int vertex = 0; vertex < names.length; vertex++) {
      int origin = graph.origin(vertex);
      names[vertex] =
          origin == vertex
              ? input.vertexId(vertex)
              : unused(input.vertexId(origin) + "." + ++offspring[origin], input::findVertex);
    }
    return names;
  }

  private String edgeId(int edge) {
    return edge < input.edgeCount()
        ? input.edgeId(edge)
        : unused("+" + (edge - input.edgeCount() + 1), input::findEdge);
  }

  private static String unused(String wish, Function<String, OptionalInt> find) {
    var id = new StringBuilder(wish);
    while (find.apply(id.toString()).isPresent()) {
      id.append('\'');
    }
    return id.toString();
  }

  private List<String> ids(int[] darts) {
    return Arrays.stream(darts).mapToObj(dart -> edgeId(Graph.edgeOf(dart))).toList();
  }
}
