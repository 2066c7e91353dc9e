package io.syncplan.formats.internal.graph;

import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Part;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * What a file calls its parts, and which of its edges have a direction.
 *
 * @param names those that differ from the id
 * @param arrowheads those of an edge of the graph, by its number
 * @param texts the label of an edge, by its number
 * @param borders for each vertex that stands in for an end at a cluster, that cluster
 */
public record FileLabels(
    Map<Part, String> names,
    Graph graph,
    IntFunction<Arrowheads> arrowheads,
    IntFunction<String> texts,
    Map<String, String> borders)
    implements Labels {
  public FileLabels(Map<Part, String> names, Graph graph, IntFunction<Arrowheads> arrowheads) {
    this(names, graph, arrowheads, edge -> "", Map.of());
  }

  @Override
  public String of(String kind, String id) {
    return names.getOrDefault(Part.of(kind, id), id);
  }

  /** A message needs a name even for a part whose label is empty. */
  @Override
  public String quoted(String kind, String id) {
    return "'" + (of(kind, id).isEmpty() ? id : of(kind, id)) + "'";
  }

  @Override
  public boolean isDirected(String edgeId) {
    return graph.findEdge(edgeId).stream().anyMatch(edge -> arrowheads.apply(edge).atTarget());
  }

  @Override
  public boolean pointsBack(String edgeId) {
    return graph.findEdge(edgeId).stream().anyMatch(edge -> arrowheads.apply(edge).atSource());
  }

  @Override
  public String textAlong(String edgeId) {
    return graph.findEdge(edgeId).stream().mapToObj(texts).findAny().orElse("");
  }

  @Override
  public Optional<String> borderOf(String vertexId) {
    return Optional.ofNullable(borders.get(vertexId));
  }
}
