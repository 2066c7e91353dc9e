package io.syncplan.spqr;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanarEmbeddingsTest {
  private static final int LARGE = 100_000;

  @Test
  void agreesWithExhaustiveSearchOnSmallMultigraphs() {
    Seeds.check(600, random -> searchable(random, PlanarEmbeddingsTest::multigraph), this::check);
  }

  @Test
  void agreesWithExhaustiveSearchOnRigidsWithMoreEdges() {
    Function<Random, Graph> rigid =
        random -> {
          Graph core = random.nextInt(4) == 0 ? Graphs.moebiusLadder(3) : Graphs.complete(4);
          int n = core.vertexCount() + 2;
          int[] ends =
              IntStream.concat(
                      IntStream.range(0, core.dartCount()).map(core::vertexOf),
                      random.ints(2L * random.nextInt(6), 0, n))
                  .toArray();
          return Graphs.shuffled(Graph.of(n, ends), random);
        };
    Seeds.check(100, random -> searchable(random, rigid), this::check);
    check(Graphs.tetrahedronChain(2));
  }

  @Test
  void doesNotTellTheEndsOfLoopsApart() {
    assertThat(IntStream.range(0, 6).mapToObj(loops -> count(Graph.of(1, new int[2 * loops]))))
        .map(BigInteger::intValue)
        .containsExactly(1, 1, 1, 5, 42, 504);
    check(Graph.of(1, new int[8]));
  }

  @Test
  void givesTheEmptyGraphOneEmbeddingAndK5None() {
    assertThat(PlanarEmbeddings.of(Graph.of(0)).stream()).hasSize(1);
    check(Graph.of(0));
    check(Graphs.complete(5));
  }

  @Test
  void drawsUniformly() {
    // A rigid with a bond, a loop and a bridge at one vertex; and a second component of loops.
    Graph graph = Graph.of(6, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3, 2, 3, 0, 0, 0, 4, 5, 5, 5, 5);
    var all = PlanarEmbeddings.of(graph);
    var random = new Random(1);
    assertUniform(Stream.generate(() -> all.random(random).orElseThrow()), graph);
    assertUniform(Stream.generate(() -> all.stream(random).findFirst().orElseThrow()), graph);
  }

  @Test
  void shufflesByTheSeedAlone() {
    var all = PlanarEmbeddings.of(Graphs.completeBipartite(1, 6));
    List<RotationSystem> order = all.stream(new Random(1)).toList();
    assertThat(all.stream(new Random(1)).toList()).isEqualTo(order);
    assertThat(all.stream(new Random(2)).toList()).isNotEqualTo(order);
    assertThat(all.stream(new Random(1)).parallel().toList()).isEqualTo(order);
  }

  @Test
  void countsAndStreamsLargeGraphs() {
    BigInteger cyclicOrders = product(1, LARGE);
    checkLarge(Graphs.completeBipartite(1, LARGE), cyclicOrders);
    checkLarge(Graph.of(2, IntStream.range(0, 2 * LARGE).map(i -> i % 2).toArray()), cyclicOrders);
    checkLarge(Graph.of(1, new int[2 * 5000]), product(5000 + 2, 2 * 5000));
    checkLarge(Graphs.path(LARGE), BigInteger.ONE);
    checkLarge(Graphs.copies(Graphs.cycle(2), LARGE / 2), BigInteger.ONE);
    checkLarge(Graphs.copies(Graphs.complete(4), LARGE / 6), BigInteger.TWO.pow(LARGE / 6));
    checkLarge(Graphs.tetrahedronChain(LARGE / 5), BigInteger.TWO.pow(LARGE / 5));
  }

  @Test
  void answersInTheUsersObjects() {
    var star =
        ObjectGraph.of(List.of("x", "a", "b", "c"), List.of("a", "b", "c"), e -> "x", e -> e);
    var both = List.of(List.of("a", "b", "c"), List.of("a", "c", "b"));
    var random = new Random(1);
    assertThat(star.embeddingCount()).isEqualTo(2);
    for (var stream : List.of(star.embeddings(), star.embeddings(random))) {
      assertThat(stream.map(each -> each.rotation("x"))).containsExactlyInAnyOrderElementsOf(both);
    }
    assertThat(Stream.generate(() -> star.randomEmbedding(random).orElseThrow()).limit(30))
        .map(each -> each.rotation("x"))
        .hasSameElementsAs(both);
  }

  private void check(Graph graph) {
    Set<String> expected = search(graph);
    var all = PlanarEmbeddings.of(graph);
    assertThat(all.count()).isEqualTo(expected.size());
    for (var stream : List.of(all.stream(), all.stream(new Random(graph.hashCode())))) {
      List<RotationSystem> listed = stream.toList();
      assertThat(listed).hasSameSizeAs(expected).allMatch(RotationSystem::isPlanar);
      assertThat(listed.stream().map(PlanarEmbeddingsTest::identity).collect(Collectors.toSet()))
          .isEqualTo(expected);
    }
    assertThat(all.random(new Random(1)).isPresent()).isEqualTo(!expected.isEmpty());
  }

  private static void checkLarge(Graph graph, BigInteger count) {
    var all = PlanarEmbeddings.of(graph);
    assertThat(all.count().equals(count)).as("the count of %s", graph).isTrue();
    Iterator<RotationSystem> plain = all.stream().iterator();
    Iterator<RotationSystem> shuffled = all.stream(new Random(1)).iterator();
    for (var iterator : List.of(plain, shuffled)) {
      assertThat(iterator.next().isPlanar()).isTrue();
      assertThat(iterator.hasNext()).isEqualTo(!count.equals(BigInteger.ONE));
    }
  }

  /** Pearson's statistic must lie within four standard deviations of its mean. */
  private static void assertUniform(Stream<RotationSystem> draws, Graph graph) {
    Set<String> expected = search(graph);
    double each = 200;
    Map<String, Long> seen =
        draws
            .limit((long) each * expected.size())
            .collect(Collectors.groupingBy(PlanarEmbeddingsTest::identity, Collectors.counting()));
    assertThat(seen.keySet()).isEqualTo(expected);
    double chiSquare = seen.values().stream().mapToDouble(n -> Math.pow(n - each, 2) / each).sum();
    int freedom = expected.size() - 1;
    assertThat(Math.abs(chiSquare - freedom)).isLessThan(4 * Math.sqrt(2.0 * freedom));
  }

  private static BigInteger count(Graph graph) {
    return PlanarEmbeddings.of(graph).count();
  }

  private static BigInteger product(int from, int to) {
    int middle = (from + to) / 2;
    return middle == from
        ? BigInteger.valueOf(from)
        : product(from, middle).multiply(product(middle, to));
  }

  private static Graph multigraph(Random random) {
    int n = 1 + random.nextInt(8);
    return Graph.of(n, random.ints(2L * random.nextInt(10), 0, n).toArray());
  }

  /** The first graph of a generator that has few enough rotation systems to try them all. */
  private static Graph searchable(Random random, Function<Random, Graph> generator) {
    while (true) {
      Graph graph = generator.apply(random);
      double systems =
          IntStream.range(0, graph.vertexCount())
              .flatMap(vertex -> IntStream.range(1, graph.degree(vertex)))
              .asDoubleStream()
              .reduce(1, (a, b) -> a * b);
      if (systems <= 6000) {
        return graph;
      }
    }
  }

  /** Tries all rotation systems, by putting each dart after each earlier one at its vertex. */
  private static Set<String> search(Graph graph) {
    var found = new HashSet<String>();
    search(graph, IntStream.range(0, graph.dartCount()).toArray(), 0, found);
    return found;
  }

  private static void search(Graph graph, int[] next, int dart, Set<String> found) {
    if (dart == next.length) {
      var rotations = RotationSystem.of(graph, next);
      if (rotations.isPlanar()) {
        found.add(identity(rotations));
      }
    } else if (dart == graph.dart(graph.vertexOf(dart), 0)) {
      search(graph, next, dart + 1, found);
    } else {
      for (int earlier : graph.darts(graph.vertexOf(dart))) {
        if (earlier < dart) {
          next[dart] = next[earlier];
          next[earlier] = dart;
          search(graph, next, dart + 1, found);
          next[earlier] = next[dart];
        }
      }
    }
  }

  /** The edges around each vertex, from the start that gives the smallest text. */
  private static String identity(RotationSystem rotations) {
    var text = new StringBuilder();
    for (int vertex = 0; vertex < rotations.graph().vertexCount(); vertex++) {
      var edges =
          new ArrayList<>(Arrays.stream(rotations.darts(vertex)).mapToObj(Graph::edgeOf).toList());
      var shifts = new ArrayList<String>();
      do {
        Collections.rotate(edges, 1);
        shifts.add(edges.toString());
      } while (shifts.size() < edges.size());
      text.append(Collections.min(shifts));
    }
    return text.toString();
  }
}
