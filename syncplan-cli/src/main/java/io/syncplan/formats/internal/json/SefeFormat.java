package io.syncplan.formats.internal.json;

import io.syncplan.reductions.sefe.SefeEmbedding;
import io.syncplan.reductions.sefe.SefeInstance;
import io.syncplan.reductions.sefe.SefeKind;
import java.util.List;
import java.util.Map;

/** Two lists of edges, and an embedding for each. */
final class SefeFormat implements ProblemFormat<SefeInstance, SefeEmbedding> {
  private static final String RULE = "SEFE has two graphs";

  @Override
  public SefeKind kind() {
    return new SefeKind();
  }

  @Override
  public List<String> keys() {
    return List.of("edges", "graphs");
  }

  @Override
  public SefeInstance read(JsonValue instance) {
    List<JsonValue> graphs = instance.get("graphs").elements(2, RULE);
    return GraphJson.read(instance, SefeInstance.builder())
        .first(graphs.get(0).ids())
        .second(graphs.get(1).ids())
        .build();
  }

  @Override
  public void write(SefeInstance problem, JsonOut out) {
    GraphJson.writeEdges(problem.graph(), out);
    out.key("graphs")
        .array(
            List.of(problem.graph(0), problem.graph(1)),
            graph -> out.array(graph.edgeCount(), edge -> out.value(graph.edgeId(edge))));
  }

  @Override
  public Map<String, Integer> counts(SefeInstance problem) {
    int both = problem.graph(0).edgeCount() + problem.graph(1).edgeCount();
    return Map.of("shared", both - problem.graph().edgeCount());
  }

  @Override
  public SefeEmbedding readEmbedding(SefeInstance problem, JsonValue embedding) {
    List<JsonValue> graphs = embedding.get("graphs").elements(2, RULE);
    return new SefeEmbedding(
        GraphJson.readRotations(problem.graph(0), graphs.get(0)),
        GraphJson.readRotations(problem.graph(1), graphs.get(1)));
  }

  @Override
  public void writeEmbedding(SefeInstance problem, SefeEmbedding embedding, JsonOut out) {
    out.startObject()
        .key("graphs")
        .array(
            List.of(embedding.first(), embedding.second()),
            rotations -> out.object(() -> GraphJson.writeRotations(rotations, out)))
        .endObject();
  }
}
