package io.syncplan.spqr;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.Graph;
import io.syncplan.spqr.KuratowskiSubgraph.Kind;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KuratowskiSubgraphTest {
  @Test
  void theKuratowskiGraphsAreTheirOwnWitnesses() {
    assertThat(witness(Graphs.complete(5))).hasToString("K5 on [0, 1, 2, 3, 4] with 10 edges");
    assertThat(witness(Graphs.completeBipartite(3, 3)).kind()).isEqualTo(Kind.K33);
  }

  @Test
  void aPlanarGraphHasNone() {
    assertThat(KuratowskiSubgraph.find(Graphs.wheel(6))).isEmpty();
    assertThat(KuratowskiSubgraph.find(Graph.of(0))).isEmpty();
  }

  @Test
  void findsTheWitnessAmongTrianglesOnSixVertices() {
    Graph graph = Graphs.parse("0-1 1-2 2-0 2-3 3-4 4-2 5-4 5-3 5-1 0-4 0-3");

    witness(graph);
    Seeds.check(100, random -> Graphs.shuffled(graph, random), KuratowskiSubgraphTest::witness);
  }

  @Test
  void followsVeryLongPaths() {
    Graph graph = Graphs.shuffled(Graphs.subdivided(Graphs.complete(5), 10_000), new Random(1));

    assertThat(witness(graph).edges().length).isEqualTo(graph.edgeCount());
  }

  @Test
  void findsAWitnessThatSpansALargeGraph() {
    witness(Graphs.shuffled(Graphs.moebiusLadder(50_000), new Random(1)));
    witness(Graphs.plus(Graphs.grid(320, 320), 0, 320 * 160 + 160));
    witness(Graphs.completeBipartite(3, 100_000));
  }

  @Test
  void findsAWitnessExactlyInTheNonPlanarGraphs() {
    Seeds.check(1500, Graphs::any, KuratowskiSubgraphTest::witnessIfAny);
  }

  @Test
  void findsAWitnessInLargerGraphsWithFewStrayEdges() {
    Seeds.check(200, KuratowskiSubgraphTest::largerGraph, KuratowskiSubgraphTest::witnessIfAny);
  }

  private static Graph largerGraph(Random random) {
    Graph planar =
        random.nextBoolean() ? Graphs.thinnedGrid(random, 25) : Graphs.composed(random, 150);
    int[] stray = random.ints(2 + 2L * random.nextInt(3), 0, planar.vertexCount()).toArray();
    return Graphs.shuffled(Graphs.plus(planar, stray), random);
  }

  private static void witnessIfAny(Graph graph) {
    if (PlanarityTest.leftRight().isPlanar(graph)) {
      assertThat(KuratowskiSubgraph.find(graph)).isEmpty();
    } else {
      witness(graph);
    }
  }

  /** Finds a witness, and checks it by following the paths between its branch vertices. */
  private static KuratowskiSubgraph witness(Graph graph) {
    KuratowskiSubgraph witness = KuratowskiSubgraph.find(graph).orElseThrow();
    int[] darts =
        IntStream.of(witness.edges()).flatMap(e -> IntStream.of(2 * e, 2 * e + 1)).toArray();
    Graph paths = Graph.of(graph.vertexCount(), IntStream.of(darts).map(graph::vertexOf).toArray());
    int[] branches = witness.branchVertices();
    Set<Integer> reachMasks = new HashSet<>();
    int steps = 0;
    for (int branch : branches) {
      int reached = 0;
      for (int dart : paths.darts(branch)) {
        int arrival = Graph.twin(dart);
        for (steps++; paths.degree(paths.vertexOf(arrival)) == 2; steps++) {
          int[] both = paths.darts(paths.vertexOf(arrival));
          arrival = Graph.twin(both[0] + both[1] - arrival);
        }
        assertThat(branches).contains(paths.vertexOf(arrival));
        assertThat(paths.vertexOf(arrival)).isNotEqualTo(branch);
        reached |= 1 << Arrays.binarySearch(branches, paths.vertexOf(arrival));
      }
      assertThat(Integer.bitCount(reached))
          .isEqualTo(paths.degree(branch))
          .isEqualTo(witness.kind() == Kind.K5 ? 4 : 3);
      reachMasks.add(reached);
    }
    assertThat(steps).isEqualTo(paths.dartCount());
    assertThat(branches).hasSize(witness.kind() == Kind.K5 ? 5 : 6);
    // The prism is cubic too, but only in K3,3 are there just two different neighbourhoods.
    assertThat(reachMasks).hasSize(witness.kind() == Kind.K5 ? 5 : 2);
    return witness;
  }
}
