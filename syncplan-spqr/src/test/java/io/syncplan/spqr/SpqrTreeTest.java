package io.syncplan.spqr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpqrTreeTest {
  @Test
  void aDiamondIsABondBetweenTwoTriangles() {
    Graph graph =
        Graph.builder()
            .edge("a", "b")
            .edge("b", "c")
            .edge("c", "d")
            .edge("d", "a")
            .edge("a", "c")
            .build();
    var tree = SpqrTree.of(graph);
    SpqrNode bond = tree.nodeOf(4);

    assertThat(tree.nodes()).hasSize(3);
    assertThat(bond).hasToString("BOND[a, c]");
    assertThat(bond.neighbours()).containsExactlyInAnyOrder(tree.nodeOf(0), tree.nodeOf(2));
    assertThat(bond.edges()).contains(new SkeletonEdge.Real(bond, 0, 2, 4));
    assertThat(tree.nodeOf(2).skeleton().findVertex("d")).isPresent();
    assertThat(tree.separationPairs()).containsExactly(new SeparationPair(2, 0));
    assertThat(tree.embeddingCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "0-1, fewer than two edges",
    "0-1 0-1 1-1, edge '2' is a loop",
    "0-2 0-2, vertex '1' is isolated",
    "0-1 1-2, vertex '1' is a cut-vertex",
    "0-1 0-1 2-3 2-3, not connected"
  })
  void saysWhyAGraphIsNotBiconnected(String edges, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SpqrTree.of(Graphs.parse(edges)))
        .withMessageContaining(cause);
  }

  @Test
  void aNonPlanarGraphHasATreeButNoEmbedding() {
    var tree = SpqrTree.of(Graphs.complete(5));

    assertThat(tree.nodes()).extracting(SpqrNode::kind).containsExactly(NodeKind.RIGID);
    assertThat(tree.embeddingCount()).isZero();
  }

  @Test
  void theEdgesOfABondPermuteFreely() {
    BigInteger factorial =
        IntStream.range(1, 100)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);

    assertThat(SpqrTree.of(Graphs.completeBipartite(2, 100)).embeddingCount()).isEqualTo(factorial);
  }

  @Test
  void thePairsOfAHugePolygonAreCountedAndReadWithoutListingThem() {
    var tree = SpqrTree.of(Graphs.cycle(1_000_000));

    assertThat(tree.separationPairCount()).isEqualTo(1_000_000L * 999_997 / 2);
    assertThat(tree.separationPairs().limit(3).toList()).hasSize(3);
    assertThat(tree.separationPairs().iterator().hasNext()).isTrue();
  }

  @Test
  void listsExactlyThePairsThatDisconnect() {
    Seeds.check(300, SpqrTreeTest::block, SpqrTreeTest::checkPairs);
  }

  @Test
  void nodesEdgesAndSkeletonsAgreeWithEachOther() {
    Seeds.check(100, SpqrTreeTest::block, SpqrTreeTest::checkNodes);
  }

  @Test
  void countsAsManyEmbeddingsAsTryingAllRotations() {
    Seeds.check(
        100,
        SpqrTreeTest::blockWithFewRotations,
        graph ->
            assertThat(SpqrTree.of(graph).embeddingCount())
                .isEqualTo(planarRotations(graph, new int[graph.dartCount()], 0)));
  }

  private static Graph block(Random random) {
    return random.nextBoolean()
        ? Graphs.chordedCycle(random)
        : Graphs.composed(random, random.nextInt(20));
  }

  private static Graph blockWithFewRotations(Random random) {
    while (true) {
      Graph graph = block(random);
      double rotations = 1;
      for (int v = 0; v < graph.vertexCount(); v++) {
        rotations *=
            IntStream.range(1, graph.degree(v)).asDoubleStream().reduce(1, (a, b) -> a * b);
      }
      if (rotations <= 3000) {
        return graph;
      }
    }
  }

  /** Inserts each dart from the given one onwards after each smaller dart at its vertex. */
  private static long planarRotations(Graph graph, int[] next, int dart) {
    if (dart == next.length) {
      return RotationSystem.of(graph, next).isPlanar() ? 1 : 0;
    }
    int[] around = graph.darts(graph.vertexOf(dart));
    if (around[0] == dart) {
      next[dart] = dart;
      return planarRotations(graph, next, dart + 1);
    }
    long count = 0;
    for (int i = 0; around[i] < dart; i++) {
      next[dart] = next[around[i]];
      next[around[i]] = dart;
      count += planarRotations(graph, next, dart + 1);
      next[around[i]] = next[dart];
    }
    return count;
  }

  private static void checkPairs(Graph graph) {
    List<SeparationPair> expected = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int w = 0; w < v; w++) {
        if (Naive.componentsWithout(graph, v, w) > 1) {
          expected.add(new SeparationPair(v, w));
        }
      }
    }
    var tree = SpqrTree.of(graph);
    assertThat(tree.separationPairs()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(tree.separationPairCount()).isEqualTo(expected.size());
  }

  private static void checkNodes(Graph graph) {
    var tree = SpqrTree.of(graph);
    for (SpqrNode node : tree.nodes()) {
      assertThat(tree.nodes().get(node.index())).isSameAs(node);
      int[] vertices = node.vertices();
      Graph skeleton = node.skeleton();
      List<SpqrNode> neighbours = new ArrayList<>();
      for (int i = 0; i < skeleton.edgeCount(); i++) {
        SkeletonEdge edge = node.edges().get(i);
        assertThat(vertices[skeleton.source(i)]).isEqualTo(edge.source());
        assertThat(vertices[skeleton.target(i)]).isEqualTo(edge.target());
        if (node.kind() == NodeKind.POLYGON) {
          assertThat(List.of(skeleton.source(i), skeleton.target(i)))
              .contains(i, (i + 1) % vertices.length);
        }
        if (edge instanceof SkeletonEdge.Virtual virtual) {
          assertThat(virtual.neighbour().edges()).contains(virtual.twin());
          neighbours.add(virtual.neighbour());
        } else if (edge instanceof SkeletonEdge.Real real) {
          assertThat(tree.nodeOf(real.edge())).isSameAs(node);
          assertThat(graph.source(real.edge())).isEqualTo(real.source());
        }
      }
      assertThat(node.neighbours()).isEqualTo(neighbours);
    }
  }
}
