package io.syncplan.formats.internal.json;

import io.syncplan.model.Graph;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import io.syncplan.reductions.level.LevelKind;
import java.util.List;
import java.util.Map;

/** Levels, and the order on each. */
final class LevelFormat implements ProblemFormat<LevelGraph, LevelEmbedding> {
  @Override
  public LevelKind kind() {
    return new LevelKind();
  }

  @Override
  public List<String> keys() {
    return List.of("edges", "levels", "radial");
  }

  @Override
  public LevelGraph read(JsonValue instance) {
    LevelGraph.Builder builder = GraphJson.read(instance, LevelGraph.builder());
    instance.get("levels").elements().forEach(level -> builder.level(level.ids()));
    return builder.radial(instance.find("radial").map(JsonValue::bool).orElse(false)).build();
  }

  @Override
  public void write(LevelGraph problem, JsonOut out) {
    Graph graph = problem.graph();
    GraphJson.writeEdges(graph, out);
    out.key("levels")
        .array(problem.levelCount(), i -> out.ids(problem.vertices(i), graph::vertexId));
    out.key("radial").value(problem.isRadial());
  }

  @Override
  public Map<String, Integer> counts(LevelGraph problem) {
    return Map.of("levels", problem.levelCount());
  }

  @Override
  public LevelEmbedding readEmbedding(LevelGraph problem, JsonValue embedding) {
    return new LevelEmbedding(
        embedding.get("orders").elements().stream()
            .map(order -> order.elements().stream().map(LevelFormat::readItem).toList())
            .toList());
  }

  private static LevelEmbedding.Item readItem(JsonValue item) {
    return new LevelEmbedding.Item(
        item.isObject(), (item.isObject() ? item.get("edge") : item).id());
  }

  @Override
  public void writeEmbedding(LevelGraph problem, LevelEmbedding embedding, JsonOut out) {
    out.startObject()
        .key("orders")
        .array(embedding.orders(), order -> out.array(order, item -> writeItem(item, out)))
        .endObject();
  }

  private static void writeItem(LevelEmbedding.Item item, JsonOut out) {
    if (item.isEdge()) {
      out.object(() -> out.key("edge").value(item.id()));
    } else {
      out.value(item.id());
    }
  }
}
