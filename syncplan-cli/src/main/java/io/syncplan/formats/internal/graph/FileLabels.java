package io.syncplan.formats.internal.graph;

import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Part;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * What a file calls its parts, and which of its edges have a direction.
 *
 * @param names those that differ from the id
 * @param directed tests an edge of the graph by its number
 * @param back the same for an arrowhead at the source
 */
public record FileLabels(
    Map<Part, String> names, Graph graph, IntPredicate directed, IntPredicate back)
    implements Labels {
  public FileLabels(Map<Part, String> names, Graph graph, IntPredicate directed) {
    this(names, graph, directed, edge -> false);
  }

  @Override
  public String of(String kind, String id) {
    return names.getOrDefault(Part.of(kind, id), id);
  }

  @Override
  public boolean isDirected(String edgeId) {
    return graph.findEdge(edgeId).stream().anyMatch(directed);
  }

  @Override
  public boolean pointsBack(String edgeId) {
    return graph.findEdge(edgeId).stream().anyMatch(back);
  }
}
