package io.syncplan.spqr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.syncplan.model.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForestFromComponentsTest {
  private static int[] numbers(String text) {
    return Arrays.stream(text.split("[ -]"))
        .filter(s -> !s.isEmpty())
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  private static SpqrForest forest(String edges, String virtualEdges, String components) {
    return SpqrForest.fromComponents(
        Graphs.parse(edges),
        numbers(virtualEdges),
        Arrays.stream(components.split("/")).map(ForestFromComponentsTest::numbers).toList());
  }

  @Test
  void componentsBecomeNodesInTheirOrder() {
    SpqrForest forest = forest("0-1 1-2 2-3 3-0 0-2", "0-2 2-0", "0 1 5 / 4 5 6 / 2 3 6");

    ForestOracle.check(forest);
    assertThat(IntStream.range(0, 3).mapToObj(forest::kind))
        .containsExactly(NodeKind.POLYGON, NodeKind.BOND, NodeKind.POLYGON);
  }

  @ParameterizedTest
  @CsvSource({
    "0-1 1-2 2-0, '', 0 1 3, no edge 3",
    "0-1 1-2 2-0, 0-7, 0 1 2, no vertex 7",
    "0-1 1-2 2-0, '', 0 / 1 2, at least two edges",
    "0-1 1-2 2-0, '', 0 1 2 2, more than once",
    "0-1 1-2 2-0, 0-1, 0 1 2, exactly twice",
    "0-1 1-2 2-0, '', 0 1, is not a bond",
    "0-1 0-1 0-0, '', 0 1 2, is not a bond",
    "0-1 1-2 2-3 3-0 0-2, '', 0 1 2 3 4, is not a bond",
    "0-1 1-2 2-0 3-4 4-5 5-3, '', 0 1 2 3 4 5, is not a bond",
    "0-1 1-2 2-0, 0-2, 0 1 3 / 2 3, only two edges",
    "0-1 1-2 2-3 3-0, 0-2, 0 1 4 / 2 3 4, must be merged",
    "0-1 0-1 0-1 0-1, 0-1, 0 1 4 / 2 3 4, must be merged",
    "0-1 0-1, 0-1, 0 1 2 2, cycle of components",
    "0-1 1-2 2-3 3-0 0-2, '', 0 1 4, edge 2 is in no component",
    "0-1 0-1 0-1 0-1, '', 0 1 / 2 3, not in one tree",
    "0-1 1-2 0-1 1-2 0-3 3-2, 0-2 0-2 0-2, 0 1 6 / 2 3 7 / 4 5 8 / 6 7 8, give back the blocks",
    "0-1 1-2 0-1 1-2 0-1 1-2, 0-2 0-2 0-2, 0 1 6 / 2 3 7 / 4 5 8 / 6 7 8, another block"
  })
  void rejectsWhatIsNotTheDecomposition(String edges, String virtual, String parts, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forest(edges, virtual, parts))
        .withMessageContaining(cause);
  }

  @Test
  void acceptsEveryTrueDecomposition() {
    Seeds.check(500, Graphs::any, graph -> ForestOracle.check(reimported(SpqrForest.of(graph))));
  }

  private static SpqrForest reimported(SpqrForest forest) {
    Graph skeletons = forest.skeletons();
    int[] name = new int[skeletons.edgeCount()];
    var virtualEnds = new IntArrayList();
    for (int edge = 0; edge < name.length; edge++) {
      int twin = forest.twinDart(2 * edge);
      if (twin < 0) {
        name[edge] = Graph.edgeOf(forest.originalDart(2 * edge));
      } else if (Graph.edgeOf(twin) < edge) {
        name[edge] = name[Graph.edgeOf(twin)];
      } else {
        name[edge] = forest.graph().edgeCount() + virtualEnds.size() / 2;
        virtualEnds.add(forest.originalVertex(skeletons.target(edge)));
        virtualEnds.add(forest.originalVertex(skeletons.source(edge)));
      }
    }
    List<int[]> components = new ArrayList<>();
    for (int node = forest.nodeCount() - 1; node >= 0; node--) {
      components.add(Arrays.copyOfRange(name, forest.firstEdge(node), forest.firstEdge(node + 1)));
    }
    return SpqrForest.fromComponents(forest.graph(), virtualEnds.toArray(), components);
  }
}
