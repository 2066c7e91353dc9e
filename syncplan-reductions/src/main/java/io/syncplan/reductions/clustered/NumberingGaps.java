package io.syncplan.reductions.clustered;

import io.syncplan.model.Graph;
import io.syncplan.reductions.JsonIn;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The one case in which a vertex need not be declared. Generators number vertices from 0, and some
 * leave out "vertices" though a few are isolated. Those show as gaps in the numbers of the edges'
 * ends, and if the clusters fill exactly those gaps, that is no typing error.
 */
final class NumberingGaps {
  private NumberingGaps() {}

  /** The undeclared members of clusters if they are exactly the gaps; else none. */
  static List<String> filledByClusters(JsonIn instance) {
    if (instance.find("vertices").isPresent()) {
      return List.of();
    }
    Graph graph = instance.graph(Graph.builder()).build();
    List<JsonIn> undeclared =
        instance.list("clusters").stream()
            .flatMap(cluster -> cluster.list("vertices").stream())
            .filter(member -> graph.findVertex(member.id()).isEmpty())
            .toList();
    List<String> ids = undeclared.stream().map(JsonIn::id).toList();
    List<String> gaps =
        IntStream.range(0, graph.vertexCount() + ids.size())
            .mapToObj(Integer::toString)
            .filter(id -> graph.findVertex(id).isEmpty())
            .toList();
    if (ids.isEmpty()
        || !Set.copyOf(gaps).equals(Set.copyOf(ids))
        || gaps.contains("0")
        || gaps.contains(Integer.toString(graph.vertexCount() + ids.size() - 1))) {
      return List.of();
    }
    undeclared
        .get(0)
        .warn("members that are in no edge were read as isolated vertices; add \"vertices\"");
    return gaps;
  }
}
