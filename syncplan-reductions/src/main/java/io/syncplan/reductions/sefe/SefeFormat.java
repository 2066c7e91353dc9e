package io.syncplan.reductions.sefe;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemFormat;
import java.util.List;
import java.util.Map;

/** Two lists of edges, and an embedding for each. */
final class SefeFormat implements ProblemFormat<SefeInstance, SefeEmbedding> {
  private static final String RULE = "SEFE has two graphs";

  @Override
  public List<String> keys() {
    return List.of("vertices", "edges", "graphs");
  }

  @Override
  public SefeInstance read(JsonIn instance) {
    List<JsonIn> graphs = instance.get("graphs").elements(2, RULE);
    return instance
        .graph(SefeInstance.builder())
        .first(graphs.get(0).ids())
        .second(graphs.get(1).ids())
        .build();
  }

  @Override
  public void write(SefeInstance problem, JsonOut out) {
    out.graph(problem.graph());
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
  public SefeEmbedding readEmbedding(SefeInstance problem, JsonIn embedding) {
    List<JsonIn> graphs = embedding.get("graphs").elements(2, RULE);
    return new SefeEmbedding(
        graphs.get(0).rotations(problem.graph(0)), graphs.get(1).rotations(problem.graph(1)));
  }

  @Override
  public void writeEmbedding(SefeInstance problem, SefeEmbedding embedding, JsonOut out) {
    out.key("graphs")
        .array(rotations(embedding), rotations -> out.object(() -> out.rotations(rotations)));
  }

  @Override
  public List<RotationSystem> rotations(SefeEmbedding embedding) {
    return List.of(embedding.first(), embedding.second());
  }
}
