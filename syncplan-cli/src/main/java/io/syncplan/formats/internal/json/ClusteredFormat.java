package io.syncplan.formats.internal.json;

import io.syncplan.model.InvalidInstanceException;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.clustered.ClusteredKind;
import java.util.List;
import java.util.Map;

/** Clusters, and the orders along their boundaries. */
final class ClusteredFormat implements ProblemFormat<ClusteredGraph, ClusteredEmbedding> {
  @Override
  public ClusteredKind kind() {
    return new ClusteredKind();
  }

  @Override
  public List<String> keys() {
    return List.of("edges", "clusters");
  }

  @Override
  public ClusteredGraph read(JsonValue instance) {
    ClusteredGraph.Builder builder = GraphJson.read(instance, ClusteredGraph.builder());
    for (JsonValue cluster : instance.list("clusters")) {
      builder.cluster(
          cluster.allowing(List.of("id", "parent", "vertices")).get("id").id(),
          cluster.find("parent").filter(parent -> !parent.isNull()).map(JsonValue::id).orElse(null),
          cluster.find("vertices").map(JsonValue::ids).orElse(List.of()));
    }
    try {
      return builder.build();
    } catch (InvalidInstanceException perhapsUndeclared) {
      NumberingGaps.filledByClusters(instance).forEach(builder::vertex);
      return builder.build();
    }
  }

  @Override
  public void write(ClusteredGraph problem, JsonOut out) {
    GraphJson.writeEdges(problem.graph(), out);
    out.key("clusters")
        .array(problem.clusterCount(), c -> out.object(() -> write(problem, c, out)));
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
    return Map.of("clusters", problem.clusterCount());
  }

  @Override
  public ClusteredEmbedding readEmbedding(ClusteredGraph problem, JsonValue embedding) {
    return ClusteredEmbedding.of(
        problem,
        GraphJson.readRotations(problem.graph(), embedding),
        embedding.find("boundaries").map(JsonValue::idLists).orElse(Map.of()));
  }

  @Override
  public void writeEmbedding(ClusteredGraph problem, ClusteredEmbedding embedding, JsonOut out) {
    GraphJson.writeRotations(embedding.rotations(), out.startObject());
    out.key("boundaries").startObject();
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      out.key(problem.clusterId(cluster)).ids(embedding.boundary(cluster), problem.graph()::edgeId);
    }
    out.endObject().endObject();
  }
}
