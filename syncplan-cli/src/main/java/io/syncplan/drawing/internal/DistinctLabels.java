package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Text;
import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Labels that tell namesakes apart: by their ids, or by numbers where an id is long. */
public final class DistinctLabels implements Labels {
  private static final String VERTEX = "vertex";
  private static final int LONGEST_ID = 12;

  private final Labels labels;
  private final Map<String, String> suffixes = new HashMap<>();

  public DistinctLabels(Graph graph, Labels labels) {
    this.labels = labels;
    IntStream.range(0, graph.vertexCount())
        .mapToObj(graph::vertexId)
        .filter(id -> !labels.of(VERTEX, id).isEmpty())
        .collect(Collectors.groupingBy(id -> Text.tidy(labels.of(VERTEX, id))))
        .values()
        .stream()
        .filter(ids -> ids.size() > 1)
        .forEach(this::tellApart);
  }

  private void tellApart(List<String> ids) {
    boolean brief = ids.stream().allMatch(id -> id.length() <= LONGEST_ID);
    for (int i = 0; i < ids.size(); i++) {
      String id = ids.get(i);
      if (!brief || !labels.of(VERTEX, id).equals(id)) {
        suffixes.put(id, brief ? " [" + id + "]" : " #" + (i + 1));
      }
    }
  }

  @Override
  public String of(String kind, String id) {
    return labels.of(kind, id) + (kind.equals(VERTEX) ? suffixes.getOrDefault(id, "") : "");
  }

  @Override
  public boolean isDirected(String edgeId) {
    return labels.isDirected(edgeId);
  }

  @Override
  public boolean pointsBack(String edgeId) {
    return labels.pointsBack(edgeId);
  }

  @Override
  public String textAlong(String edgeId) {
    return labels.textAlong(edgeId);
  }

  @Override
  public Optional<String> borderOf(String vertexId) {
    return labels.borderOf(vertexId);
  }
}
