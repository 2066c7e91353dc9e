package io.syncplan.reductions.pq;

import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.internal.RotationFormat;
import io.syncplan.reductions.internal.trees.TreeFormat;
import java.util.List;
import java.util.Map;

/** A graph, and the trees of its vertices. */
final class PqConstrainedFormat implements RotationFormat<PqConstrainedGraph> {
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
}
