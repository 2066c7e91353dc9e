package io.syncplan.spqr;

import static io.syncplan.spqr.NodeKind.BOND;
import static io.syncplan.spqr.NodeKind.POLYGON;
import static io.syncplan.spqr.NodeKind.RIGID;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingInt;
import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.Graph;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpqrForestTest {
  private static Map<NodeKind, Integer> census(Graph graph) {
    SpqrForest forest = SpqrDecomposer.hopcroftTarjan().decompose(graph);
    return IntStream.range(0, forest.nodeCount())
        .mapToObj(forest::kind)
        .collect(groupingBy(identity(), summingInt(kind -> 1)));
  }

  private static void check(Graph graph) {
    ForestOracle.check(SpqrForest.of(graph));
  }

  @Test
  void bridgesLoopsAndIsolatedVerticesAreInNoNode() {
    var forest = SpqrForest.of(Graphs.parse("0-1 1-1 3-3"));

    assertThat(forest.nodeCount()).isZero();
    assertThat(IntStream.range(0, 6).map(forest::skeletonDart)).containsOnly(-1);
    check(Graph.of(0));
  }

  @Test
  void twoParallelEdgesAreOneBond() {
    assertThat(census(Graphs.parse("0-1 1-0"))).isEqualTo(Map.of(BOND, 1));
  }

  @Test
  void aSubdividedTetrahedronIsOneRigidWithItsPolygons() {
    Graph graph = Graphs.parse("1-2 2-3 2-4 3-6 3-8 4-5 5-6 6-7 7-8 8-1");

    assertThat(census(graph)).isEqualTo(Map.of(RIGID, 1, POLYGON, 3));
    Seeds.check(100, random -> Graphs.shuffled(graph, random), SpqrForestTest::check);
  }

  @Test
  void noRigidKeepsParallelEdgesWhicheverWayTheyPoint() {
    Graph k4 = Graphs.complete(4);
    for (int dart = 0; dart < k4.dartCount(); dart++) {
      Graph graph = Graphs.plus(k4, k4.vertexOf(dart), k4.vertexOf(Graph.twin(dart)));

      assertThat(census(graph)).isEqualTo(Map.of(RIGID, 1, BOND, 1));
      check(graph);
    }
  }

  @Test
  void aMillionVerticesNeedNoDeepStack() {
    assertThat(census(Graphs.path(1_000_000))).isEmpty();
    assertThat(census(Graphs.cycle(1_000_000))).isEqualTo(Map.of(POLYGON, 1));
  }

  @Test
  void handlesHubsDeepTreesAndManyComponents() {
    int n = 100_000;
    assertThat(census(Graphs.wheel(n))).isEqualTo(Map.of(RIGID, 1));
    assertThat(census(Graphs.completeBipartite(2, n))).isEqualTo(Map.of(BOND, 1, POLYGON, n));
    assertThat(census(Graphs.grid(2, n))).isEqualTo(Map.of(BOND, n - 2, POLYGON, n - 1));
    assertThat(census(Graphs.tetrahedronChain(n))).isEqualTo(Map.of(RIGID, n));
    assertThat(census(Graphs.copies(Graphs.complete(4), n))).isEqualTo(Map.of(RIGID, n));
  }

  @Test
  void meetsTheDefinitionOnRandomMultigraphs() {
    Seeds.check(4000, Graphs::any, SpqrForestTest::check);
  }

  @Test
  void meetsTheDefinitionOnGraphsComposedOfBondsPolygonsAndRigids() {
    Seeds.check(300, random -> Graphs.composed(random, random.nextInt(150)), SpqrForestTest::check);
  }
}
