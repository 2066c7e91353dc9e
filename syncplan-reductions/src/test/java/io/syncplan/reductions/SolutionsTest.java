package io.syncplan.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.partial.PartiallyEmbeddedGraph;
import io.syncplan.reductions.pq.PqConstrainedGraph;
import io.syncplan.reductions.pq.PqConstrainedKind;
import io.syncplan.reductions.sefe.SefeInstance;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolutionsTest {
  private static final SyncPlan LIBRARY = Instances.LIBRARY;

  /** Whether exhaustive search has ended, and found several solutions. */
  private static boolean agreesWithExhaustiveSearch(
      SyncPlan library, Problem<?> problem, long seed) {
    Optional<Set<String>> expected = Claims.identities(problem);
    if (expected.isPresent()) {
      Solutions<?> all = library.solutions(problem);
      assertThat(
              (seed % 2 == 0 ? all : all.shuffled(seed))
                  .stream().map(each -> Claims.identity(problem, each)).sorted().toList())
          .as("seed %d", seed)
          .isEqualTo(expected.get().stream().sorted().toList());
      assertThat(all.count())
          .as("seed %d", seed)
          .isEqualTo(new SolutionCount(BigInteger.valueOf(expected.get().size()), true));
    }
    return expected.map(Set::size).orElse(0) > 1;
  }

  @ParameterizedTest
  @MethodSource("io.syncplan.reductions.Instances#names")
  void eachSolutionIsListedAndCountedOnce(String name) {
    assertThat(
            LongStream.range(0, 80L * Instances.SCALE)
                .filter(
                    seed ->
                        agreesWithExhaustiveSearch(
                            LIBRARY,
                            seed % 3 == 0 ? sparse(name, seed) : Instances.perturbed(name, seed, 8),
                            seed))
                .count())
        .isPositive();
  }

  /** Few edges on more vertices, which leaves several solutions where dense instances have one. */
  private static Problem<?> sparse(String name, long seed) {
    return LIBRARY.generate(
        name,
        GeneratorSettings.of(6 + (int) seed % 7, seed)
            .withDensity(0.9)
            .withSize(seed % 2 == 0 ? 4 : 6));
  }

  @Test
  void loopsTakeAllTheirPlaces() {
    int searched = 0;
    for (long seed = 0; seed < 100L * Instances.SCALE; seed++) {
      var random = new SplittableRandom(seed);
      String at = String.valueOf("abv".charAt(random.nextInt(3)));
      Graph.Builder edges =
          Graph.builder()
              .edge("1", "v", "a")
              .edge("2", "v", "b")
              .edge("3", "v", random.nextBoolean() ? "a" : "c")
              .edge("4", at, at);
      Graph graph =
          (random.nextBoolean() ? edges.edge("5", "v", "v") : edges.edge("5", "a", "b")).build();
      List<String> star = List.of("1", "2", "3");
      Problem<?> problem =
          switch (random.nextInt(4)) {
            case 0 -> ClusteredGraph.builder().graph(graph).cluster("A", "v").build();
            case 1 ->
                SefeInstance.builder()
                    .graph(graph)
                    .first(star)
                    .second(star)
                    .first(List.of("4"))
                    .second(random.nextBoolean() ? List.of("4", "5") : List.of("5"))
                    .build();
            case 2 ->
                SyncPlanInstance.builder()
                    .graph(graph)
                    .edge("6", "w", "a")
                    .edge("7", "w", "x")
                    .edge("8", "w", "y")
                    .cell(Map.of("w", List.of("6", "7", "8")))
                    .build();
            default -> fixing(graph, star);
          };
      searched += agreesWithExhaustiveSearch(LIBRARY, problem, seed) ? 1 : 0;
    }
    assertThat(searched).isGreaterThan(50);
  }

  private static Problem<?> fixing(Graph graph, List<String> star) {
    PartiallyEmbeddedGraph.Builder builder =
        PartiallyEmbeddedGraph.builder().graph(graph).fix("v", star);
    star.stream()
        .collect(Collectors.groupingBy(edge -> graph.vertexId(graph.target(graph.edge(edge)))))
        .forEach(builder::fix);
    return builder.build();
  }

  @Test
  void theDuplicatesOfAReductionThatNamesNoVerticesAreLeftOut() {
    var kind = new PqConstrainedKind();
    ProblemKind<PqConstrainedGraph, RotationSystem> silent = mock(delegatesTo(kind));
    doAnswer(
            call -> {
              Reduced<RotationSystem> own = kind.reduce(call.getArgument(0));
              return new Reduced<>(own.instance(), own.lifting()::apply, own.origins());
            })
        .when(silent)
        .reduce(any());
    SyncPlan library = SyncPlan.builder().problem(silent).build();

    assertThat(
            LongStream.range(0, 40)
                .filter(
                    seed ->
                        agreesWithExhaustiveSearch(
                            library, Instances.perturbed(kind.name(), seed, 6), seed))
                .count())
        .isPositive();
  }

  private static ClusteredGraph meander(int order) {
    ClusteredGraph.Builder cycle = ClusteredGraph.builder();
    IntStream.range(0, 2 * order).forEach(i -> cycle.edge("" + i, "" + (i + 1) % (2 * order)));
    return cycle
        .cluster("in", null, IntStream.range(0, order).mapToObj(i -> "" + 2 * i).toList())
        .build();
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 8", "4, 42", "5, 262", "6, 1828"})
  void aCycleInAndOutOfAClusterHasTheMeandricNumbers(int order, int meanders) {
    assertThat(LIBRARY.solutions(meander(order)).count().count()).isEqualTo(meanders);
  }

  @Test
  void anySolutionCanComeFirst() {
    Solutions<ClusteredEmbedding> all = LIBRARY.solutions(meander(3));

    assertThat(
            LongStream.range(0, 200)
                .mapToObj(seed -> all.shuffled(seed).stream().findFirst())
                .distinct())
        .hasSize(8);
    assertThat(all.shuffled(5).stream().toList()).isEqualTo(all.shuffled(5).stream().toList());
  }

  @Test
  void independentPartsMultiplyWithoutBeingListed() {
    ClusteredGraph.Builder parts = ClusteredGraph.builder();
    for (int part = 0; part < 100; part++) {
      for (int ray = 0; ray < 4; ray++) {
        parts.edge("held" + part, part + ":" + ray).edge("free" + part, part + "/" + ray);
      }
      parts.cluster("c" + part, "held" + part);
    }

    assertThat(LIBRARY.solutions(parts.build()).count())
        .isEqualTo(new SolutionCount(BigInteger.valueOf(6).pow(200), true));
  }

  @Test
  void aStreamIsLazyAndCanBeCancelled() {
    var stop = new AtomicBoolean();
    Iterator<ClusteredEmbedding> endless =
        LIBRARY.solutions(meander(30)).until(stop::get).stream().iterator();

    assertThat(endless.next()).isNotEqualTo(endless.next());
    stop.set(true);
    assertThatThrownBy(endless::next).isInstanceOf(CancellationException.class);
  }
}
