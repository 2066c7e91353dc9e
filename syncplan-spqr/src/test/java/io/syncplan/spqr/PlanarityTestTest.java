package io.syncplan.spqr;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PlanarityTestTest {
  private static void check(Graph graph, boolean planar) {
    assertThat(PlanarityTest.leftRight().isPlanar(graph)).isEqualTo(planar);
    assertThat(PlanarityTest.leftRight().embed(graph).map(RotationSystem::isPlanar))
        .isEqualTo(planar ? Optional.of(true) : Optional.empty());
  }

  @Test
  void rejectsTheKuratowskiGraphs() {
    check(Graphs.complete(5), false);
    check(Graphs.completeBipartite(3, 3), false);
  }

  @Test
  void embedsGraphsWithoutEdges() {
    check(Graph.of(0), true);
    check(Graph.of(4), true);
  }

  @Test
  void loopsAndParallelEdgesMayExceedEulersBound() {
    check(Graphs.parse("0-1 1-0 0-1 1-2 2-1 2-0 0-2 0-0 0-0 4-4"), true);
  }

  @Test
  void anImplementationNeedsOnlyEmbed() {
    PlanarityTest test = PlanarityTest.leftRight()::embed;

    assertThat(test.isPlanar(Graphs.complete(4))).isTrue();
    assertThat(test.isPlanar(Graphs.complete(5))).isFalse();
  }

  @Test
  void aMillionVerticesNeedNoDeepStack() {
    check(Graphs.path(1_000_000), true);
    check(Graphs.cycle(1_000_000), true);
  }

  @Test
  void handlesHubsLongConflictChainsAndManyComponents() {
    check(Graphs.wheel(100_000), true);
    check(Graphs.completeBipartite(2, 100_000), true);
    check(Graphs.moebiusLadder(50_000), false);
    check(Graphs.copies(Graphs.complete(4), 100_000), true);
  }

  @Test
  void agreesWithBoyerMyrvold() {
    Seeds.check(3000, Graphs::any, graph -> check(graph, Naive.isPlanar(graph)));
  }

  @Test
  void embedsLargerPlanarGraphs() {
    Seeds.check(200, random -> Graphs.thinnedGrid(random, 30), graph -> check(graph, true));
    Seeds.check(200, random -> Graphs.composed(random, 200), graph -> check(graph, true));
  }

  @Property(tries = 300)
  void agreesWithBoyerMyrvoldOnAnyListOfEnds(
      @ForAll @Size(36) List<@IntRange(max = 7) Integer> ends) {
    Graph graph = Graph.of(8, ends.stream().mapToInt(Integer::intValue).toArray());
    check(graph, Naive.isPlanar(graph));
  }
}
