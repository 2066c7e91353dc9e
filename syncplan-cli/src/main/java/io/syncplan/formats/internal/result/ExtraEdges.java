package io.syncplan.formats.internal.result;

import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.model.Graph;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.clustered.Augmentation;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The edges that make every cluster of a clustered yes connected. */
public record ExtraEdges(ProblemKinds kinds, Augmentation augmentation) implements Extra {
  public static Optional<Extra> of(Answer<?> answer) {
    return answer.problem() instanceof ClusteredGraph graph
            && answer.embedding().orElse(null) instanceof ClusteredEmbedding found
        ? Optional.of(new ExtraEdges(answer.kinds(), Augmentation.of(graph, found)))
        : Optional.empty();
  }

  @Override
  public void write(JsonOut json) {
    json.key("augmentation").startObject().key("edges");
    json.object(() -> augmentation.extraEdges().forEach(id -> json.key(id).strings(endsOf(id))));
    JsonInstances.writeEmbedding(
        augmentation.graph(), augmentation.embedding(), kinds, json.key("embedding"));
    json.endObject();
  }

  @Override
  public List<String> listing(Labels labels) {
    UnaryOperator<String> name = vertex -> labels.quoted("vertex", vertex);
    Stream<List<String>> edges = augmentation.extraEdges().stream().map(this::endsOf);
    return edges
        .map(ends -> "extra edge: " + name.apply(ends.get(0)) + " - " + name.apply(ends.get(1)))
        .toList();
  }

  private List<String> endsOf(String edgeId) {
    Graph graph = augmentation.graph().graph();
    int edge = graph.edge(edgeId);
    return List.of(graph.vertexId(graph.source(edge)), graph.vertexId(graph.target(edge)));
  }
}
