package io.syncplan.formats.internal.json;

import io.syncplan.model.Graph;
import io.syncplan.model.GraphBuilder;
import io.syncplan.model.RotationSystem;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Vertices, edges and rotations, as most problems have them. */
final class GraphJson {
  private GraphJson() {}

  static <B extends GraphBuilder<B>> B read(JsonValue instance, B builder) {
    instance.list("vertices").forEach(vertex -> builder.vertex(vertex.id()));
    JsonValue edges = instance.get("edges");
    if (edges.isObject()) {
      edges.members().forEach((id, edge) -> addEdge(builder, id, edge));
    } else {
      int number = 0;
      for (JsonValue edge : edges.elements()) {
        addEdge(builder, Integer.toString(number++), edge);
      }
    }
    return builder;
  }

  private static void addEdge(GraphBuilder<?> builder, String id, JsonValue edge) {
    List<JsonValue> ends = edge.elements(2, "an edge has two ends");
    builder.edge(id, ends.get(0).id(), ends.get(1).id());
  }

  static void writeEdges(Graph graph, JsonOut out) {
    IntConsumer ends =
        edge -> out.ids(new int[] {graph.source(edge), graph.target(edge)}, graph::vertexId);
    out.key("edges");
    if (IntStream.range(0, graph.edgeCount())
        .allMatch(edge -> graph.edgeId(edge).equals(Integer.toString(edge)))) {
      out.array(graph.edgeCount(), ends);
    } else {
      out.startObject();
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        out.key(graph.edgeId(edge));
        ends.accept(edge);
      }
      out.endObject();
    }
  }

  static void writeDarts(Graph graph, int[] darts, JsonOut out) {
    out.ids(darts, dart -> graph.edgeId(Graph.edgeOf(dart)));
  }

  static RotationSystem readRotations(Graph graph, JsonValue embedding) {
    return RotationSystem.of(graph, embedding.get("rotations").idLists());
  }

  /** Writes the member "rotations". */
  static void writeRotations(RotationSystem rotations, JsonOut out) {
    Graph graph = rotations.graph();
    out.key("rotations").startObject();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      writeDarts(graph, rotations.darts(vertex), out.key(graph.vertexId(vertex)));
    }
    out.endObject();
  }
}
