package io.syncplan.reductions.pq;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.internal.trees.TreeFormat;
import java.util.List;
import java.util.Map;

/** A graph, and the trees of its vertices. */
final class PqConstrainedFormat implements ProblemFormat<PqConstrainedGraph, RotationSystem> {
  @Override
  public List<String> keys() {
    return List.of("vertices", "edges", "constraints");
  }

  @Override
  public PqConstrainedGraph read(JsonIn instance) {
    PqConstrainedGraph.Builder builder = instance.graph(PqConstrainedGraph.builder());
    TreeFormat.readConstraints(instance, builder::constraint);
    return builder.build();
  }

  @Override
  public void write(PqConstrainedGraph problem, JsonOut out) {
    out.graph(problem.graph());
    TreeFormat.writeConstraints(problem.constraints(), out);
  }

  @Override
  public Map<String, Integer> counts(PqConstrainedGraph problem) {
    return Map.of("trees", problem.constraints().size());
  }

  @Override
  public RotationSystem readEmbedding(PqConstrainedGraph problem, JsonIn embedding) {
    return embedding.rotations(problem.graph());
  }

  @Override
  public void writeEmbedding(PqConstrainedGraph problem, RotationSystem embedding, JsonOut out) {
    out.rotations(embedding);
  }
}
