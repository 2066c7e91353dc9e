package org.example;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Can the vertices stand on a circle so that no two edges of one page cross? */
public record Book(Graph graph, Set<String> top) implements Problem<List<String>> {
  boolean isTop(int edge) {
    return top.contains(graph.edgeId(edge));
  }

  @Override
  public Optional<String> violation(List<String> spine) {
    int[] place =
        IntStream.range(0, graph.vertexCount())
            .map(v -> spine.indexOf(graph.vertexId(v)))
            .toArray();
    if (spine.size() != place.length || IntStream.of(place).anyMatch(at -> at < 0)) {
      return Optional.of("the spine does not list each vertex once");
    }
    for (int one = 0; one < graph.dartCount(); one++) {
      for (int other = 0; other < graph.dartCount(); other++) {
        int[] ends = {one, other, Graph.twin(one), Graph.twin(other)};
        if (isTop(Graph.edgeOf(one)) == isTop(Graph.edgeOf(other))
            && IntStream.range(1, 4)
                .allMatch(
                    i -> place[graph.vertexOf(ends[i - 1])] < place[graph.vertexOf(ends[i])])) {
          return Optional.of("two edges of one page cross");
        }
      }
    }
    return Optional.empty();
  }
}
