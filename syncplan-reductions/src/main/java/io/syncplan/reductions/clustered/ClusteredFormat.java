package io.syncplan.reductions.clustered;

import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.internal.trees.TreeFormat;
import java.util.List;
import java.util.Map;

/** Clusters, and the orders along their boundaries. */
final class ClusteredFormat implements ProblemFormat<ClusteredGraph, ClusteredEmbedding> {
  @Override
  public List<String> keys() {
    return List.of("vertices", "edges", "clusters", "constraints");
  }

  @Override
  public ClusteredGraph read(JsonIn instance) {
    ClusteredGraph.Builder builder = instance.graph(ClusteredGraph.builder());
    for (JsonIn cluster : instance.list("clusters")) {
      builder.cluster(
          cluster.allowing(List.of("id", "parent", "vertices")).get("id").id(),
          cluster.find("parent").filter(parent -> !parent.isNull()).map(JsonIn::id).orElse(null),
          cluster.find("vertices").map(JsonIn::ids).orElse(List.of()));
    }
    TreeFormat.readConstraints(instance, builder::constraint);
    try {
      return builder.build();
    } catch (InvalidInstanceException perhapsUndeclared) {
      NumberingGaps.filledByClusters(instance).forEach(builder::vertex);
      return builder.build();
    }
  }

  @Override
  public void write(ClusteredGraph problem, JsonOut out) {
    out.graph(problem.graph());
    out.key("clusters")
        .array(problem.clusterCount(), c -> out.object(() -> write(problem, c, out)));
    if (!problem.constraints().isEmpty()) {
      TreeFormat.writeConstraints(problem.constraints(), out);
    }
  }

  private static void write(ClusteredGraph problem, int cluster, JsonOut out) {
    out.key("id").value(problem.clusterId(cluster));
    if (problem.parent(cluster) != ClusteredGraph.ROOT) {
      out.key("parent").value(problem.clusterId(problem.parent(cluster)));
    }
    out.key("vertices").ids(problem.members(cluster), problem.graph()::vertexId);
  }

  @Override
  public Map<String, Integer> counts(ClusteredGraph problem) {
    return problem.constraints().isEmpty()
        ? Map.of("clusters", problem.clusterCount())
        : Map.of("clusters", problem.clusterCount(), "trees", problem.constraints().size());
  }

  @Override
  public ClusteredEmbedding readEmbedding(ClusteredGraph problem, JsonIn embedding) {
    return ClusteredEmbedding.of(
        problem,
        embedding.rotations(problem.graph()),
        embedding.find("boundaries").map(JsonIn::idLists).orElse(Map.of()));
  }

  @Override
  public void writeEmbedding(ClusteredGraph problem, ClusteredEmbedding embedding, JsonOut out) {
    out.rotations(embedding.rotations());
    out.key("boundaries").startObject();
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      out.key(problem.clusterId(cluster)).ids(embedding.boundary(cluster), problem.graph()::edgeId);
    }
    out.endObject();
  }

  @Override
  public List<RotationSystem> rotations(ClusteredEmbedding embedding) {
    return List.of(embedding.rotations());
  }
}
