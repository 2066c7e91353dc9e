package io.syncplan.reductions.level;

import io.syncplan.model.Graph;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.internal.trees.TreeFormat;
import java.util.List;
import java.util.Map;

/** Levels, and the order on each. */
final class LevelFormat implements ProblemFormat<LevelGraph, LevelEmbedding> {
  @Override
  public List<String> keys() {
    return List.of("vertices", "edges", "levels", "radial", "trees");
  }

  @Override
  public LevelGraph read(JsonIn instance) {
    LevelGraph.Builder builder = instance.graph(LevelGraph.builder());
    List<JsonIn> levels = instance.get("levels").elements();
    levels.forEach(level -> builder.level(level.ids()));
    String rule = "there must be a tree or null for each of the " + levels.size() + " levels";
    List<JsonIn> trees =
        instance.find("trees").map(all -> all.elements(levels.size(), rule)).orElse(List.of());
    for (int level = 0; level < trees.size(); level++) {
      if (!trees.get(level).isNull()) {
        builder.tree(level, TreeFormat.readOfLevel(trees.get(level)));
      }
    }
    return builder.radial(instance.find("radial").map(JsonIn::bool).orElse(false)).build();
  }

  @Override
  public void write(LevelGraph problem, JsonOut out) {
    Graph graph = problem.graph();
    out.graph(graph);
    out.key("levels")
        .array(problem.levelCount(), i -> out.ids(problem.vertices(i), graph::vertexId));
    out.key("radial").value(problem.isRadial());
    if (!problem.trees().byLevel().isEmpty()) {
      out.key("trees").startArray();
      for (int level = 0; level < problem.levelCount(); level++) {
        problem.tree(level).ifPresentOrElse(tree -> TreeFormat.write(tree, out), out::nullValue);
      }
      out.endArray();
    }
  }

  @Override
  public Map<String, Integer> counts(LevelGraph problem) {
    int trees = problem.trees().byLevel().size();
    return trees == 0
        ? Map.of("levels", problem.levelCount())
        : Map.of("levels", problem.levelCount(), "trees", trees);
  }

  @Override
  public LevelEmbedding readEmbedding(LevelGraph problem, JsonIn embedding) {
    return new LevelEmbedding(
        embedding.get("orders").elements().stream()
            .map(order -> order.elements().stream().map(LevelFormat::readItem).toList())
            .toList());
  }

  private static LevelEmbedding.Item readItem(JsonIn item) {
    return new LevelEmbedding.Item(
        item.isObject(), (item.isObject() ? item.get("edge") : item).id());
  }

  @Override
  public void writeEmbedding(LevelGraph problem, LevelEmbedding embedding, JsonOut out) {
    out.key("orders")
        .array(embedding.orders(), order -> out.array(order, item -> writeItem(item, out)));
  }

  private static void writeItem(LevelEmbedding.Item item, JsonOut out) {
    if (item.isEdge()) {
      out.object(() -> out.key("edge").value(item.id()));
    } else {
      out.value(item.id());
    }
  }
}
