package io.syncplan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GraphTest {
  @Test
  void numbersVerticesAndEdgesAsTheyAreNamed() {
    Graph graph =
        Graph.builder().vertex("lone").edge("a", "b").edge("x", "b", "b").edge("b", "a").build();

    assertThat(graph.vertex("b")).isEqualTo(2);
    assertThat(IntStream.range(0, 3).mapToObj(graph::edgeId)).containsExactly("0", "x", "2");
    assertThat(graph.darts(2)).containsExactly(1, 2, 3, 4);
    assertThat(graph.degree(0)).isZero();
  }

  @Test
  void comparesIdsAsText() {
    Graph graph = Graph.of(8, 0, 7);

    assertThat(graph.findVertex("7")).hasValue(7);
    assertThat(Stream.of("07", "+7", "8", "-1", "x").map(graph::findVertex))
        .allMatch(OptionalInt::isEmpty);
    assertThat(Graph.builder().graph(graph).build()).isEqualTo(graph);
  }

  @Test
  void refusesTwoEdgesWithOneId() {
    assertThatThrownBy(() -> Graph.builder().edge("1", "a", "b").edge("a", "c").build())
        .hasMessage("edge '1': the id is used twice");
  }

  @Test
  void subgraphKeepsAllVerticesAndTheIds() {
    Graph part = Graph.of(3, 0, 1, 1, 2).subgraph(1);

    assertThat(part.vertexCount()).isEqualTo(3);
    assertThat(part.edgeId(0)).isEqualTo("1");
    assertThat(part.target(0)).isEqualTo(2);
  }

  @Test
  void idsThatLookLikeNumbersStayText() {
    List<String> pool =
        List.of("0", "1", "2", "3", "01", "+1", "-1", "", "a", "999999999", "9999999999", "1.0");
    for (int seed = 0; seed < 500; seed++) {
      var random = new SplittableRandom(seed);
      var expected = new LinkedHashSet<String>();
      Graph.Builder builder = Graph.builder();
      Graph earlier = builder.build();
      for (int i = 0; i < 8; i++) {
        String id = pool.get(random.nextInt(random.nextBoolean() ? i / 2 + 1 : pool.size()));
        expected.add(id);
        builder.vertex(id);
      }
      Graph graph = builder.build();
      List<String> ids = List.copyOf(expected);

      assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::vertexId))
          .as("seed %d", seed)
          .isEqualTo(ids);
      assertThat(pool).allMatch(id -> graph.findVertex(id).orElse(-1) == ids.indexOf(id));
      assertThat(pool).noneMatch(id -> earlier.findVertex(id).isPresent());
    }
  }
}
