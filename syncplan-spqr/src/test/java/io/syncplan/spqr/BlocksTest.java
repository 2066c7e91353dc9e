package io.syncplan.spqr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import io.syncplan.model.Graph;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlocksTest {
  @Test
  void aPendantEdgeIsSplitFromTheCyclesAtItsCutVertex() {
    var blocks = Blocks.of(Graphs.parse("0-1 4-0 1-4 4-2 4-3 1-3"));

    assertThat(blocks.count()).isEqualTo(2);
    assertThat(blocks.vertices(blocks.blockOf(0))).containsExactly(0, 1, 3, 4);
    assertThat(blocks.vertices(blocks.blockOf(3))).containsExactly(2, 4);
    assertThat(IntStream.range(0, 5).filter(blocks::isCutVertex)).containsExactly(4);
  }

  @Test
  void eachLoopIsABlockButMakesNoCutVertex() {
    var blocks = Blocks.of(Graphs.parse("0-0 0-1 0-0"));

    assertThat(blocks.count()).isEqualTo(3);
    assertThat(blocks.vertices(blocks.blockOf(2))).containsExactly(0);
    assertThat(blocks.isCutVertex(0)).isFalse();
  }

  @Test
  void isolatedVerticesAreInNoBlock() {
    assertThat(Blocks.of(Graph.of(0)).count()).isZero();
    assertThat(Blocks.of(Graph.of(3)).count()).isZero();
    assertThatIndexOutOfBoundsException().isThrownBy(() -> Blocks.of(Graph.of(3)).edges(0));
  }

  @Test
  void aMillionVerticesNeedNoDeepStack() {
    assertThat(Blocks.of(Graphs.path(1_000_000)).count()).isEqualTo(999_999);
    assertThat(Blocks.of(Graphs.cycle(1_000_000)).count()).isEqualTo(1);
  }

  @Test
  void agreesWithRemovingEachVertex() {
    Seeds.check(1000, Graphs::any, BlocksTest::check);
  }

  private static void check(Graph graph) {
    var blocks = Blocks.of(graph);
    int[] labels = IntStream.range(0, graph.edgeCount()).map(blocks::blockOf).toArray();
    assertThat(Naive.smallestOfClass(labels)).isEqualTo(Naive.blocks(graph));
    assertThat(IntStream.of(labels).distinct().count()).isEqualTo(blocks.count());
    for (int block : IntStream.range(0, blocks.count()).toArray()) {
      assertThat(blocks.edges(block))
          .isEqualTo(IntStream.range(0, labels.length).filter(e -> labels[e] == block).toArray());
    }
    int components = Naive.componentsWithout(graph, -1, -1);
    for (int v = 0; v < graph.vertexCount(); v++) {
      assertThat(blocks.isCutVertex(v))
          .isEqualTo(Naive.componentsWithout(graph, v, -1) > components);
    }
  }
}
