package io.syncplan.reductions;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Settings;
import io.syncplan.ops.TreeReuse;
import io.syncplan.ops.Variant;
import io.syncplan.reductions.atomic.AtomicInstance;
import io.syncplan.reductions.presentation.Presentation;
import io.syncplan.spqr.PlanarityTest;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProblemsTest {
  private static final String NAMES = "io.syncplan.reductions.Instances#names";

  /** The cores of larger instances supply the small no-instances that chance would not. */
  @ParameterizedTest
  @MethodSource(NAMES)
  void verdictsOnSmallCoresAgreeWithExhaustiveSearch(String name) {
    var verdicts = new TreeMap<Boolean, Integer>();
    for (long seed = 0; seed < 200L * Instances.SCALE; seed++) {
      Problem<?> problem = Instances.perturbed(name, seed, seed % 4 == 0 ? 25 : 8);
      Problem<?> small = seed % 4 == 0 ? coreOf(problem).orElse(problem) : problem;
      for (boolean expected : Claims.verdict(small).stream().toList()) {
        verdicts.merge(expected, 1, Integer::sum);
        assertThat(Instances.isYes(small)).as("seed %d", seed).isEqualTo(expected);
      }
    }
    assertThat(verdicts).containsKeys(true, false);
  }

  private static <E> Optional<Problem<?>> coreOf(Problem<E> problem) {
    return Instances.LIBRARY.explain(problem).map(Explanation::core);
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void allSchedulersAgreeWithEachOtherAndWithExhaustiveSearch(String name) {
    List<SyncPlan> libraries =
        Schedulers.builtIn().stream()
            .map(
                s ->
                    SyncPlan.builder()
                        .scheduler(s)
                        .variants(
                            s == Schedulers.FIFO
                                ? Set.of(Variant.JOIN_BLOCKS)
                                : Settings.DEFAULT.variants())
                        .treeReuse(
                            s == Schedulers.RANDOM ? TreeReuse.NONE : Settings.DEFAULT.treeReuse())
                        .build())
            .toList();
    int searched = 0;
    for (long seed = 0; seed < 150L * Instances.SCALE; seed++) {
      Problem<?> problem = Instances.perturbed(name, seed, 40);
      Optional<Boolean> expected = Claims.verdict(problem);
      searched += expected.isPresent() ? 1 : 0;
      Stream<Boolean> verdicts =
          libraries.stream().map(library -> library.solve(problem) instanceof Outcome.Yes);
      assertThat(Stream.concat(expected.stream(), verdicts).distinct())
          .as("seed %d", seed)
          .hasSize(1);
    }
    assertThat(searched).isPositive();
    System.out.printf(
        "%s: searched %d of %d exhaustively%n", name, searched, 150L * Instances.SCALE);
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void bothReductionsKeepTheVerdict(String name) {
    for (long seed = 0; seed < 150; seed++) {
      Problem<?> problem = Instances.perturbed(name, seed, 30);
      SyncPlanInstance reduced = Instances.LIBRARY.reduce(problem);
      assertThat(
              List.of(
                  Instances.isYes(reduced), Instances.isYes(AtomicInstance.equivalentTo(reduced))))
          .as("seed %d", seed)
          .containsOnly(Instances.isYes(problem));
    }
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void generatedInstancesAreYesAndDependOnlyOnTheSettings(String name) {
    for (long seed = 0; seed < 150; seed++) {
      GeneratorSettings settings = Instances.settings(seed, seed < 50 ? 5 : 150);
      Problem<?> problem = Instances.LIBRARY.generate(name, settings);
      assertThat(Instances.isYes(problem)).as("seed %d", seed).isTrue();
      // Of a presentation, the settings count the letters.
      if (!(problem instanceof Presentation)) {
        assertThat(problem.graph().vertexCount()).isEqualTo(settings.vertices());
      }
      assertThat(Instances.LIBRARY.generate(name, settings).graph()).isEqualTo(problem.graph());
    }
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void perturbingMixesVerdictsThatPlanarityDoesNotSettle(String name) {
    List<Problem<?>> nos =
        LongStream.range(0, 100)
            .<Problem<?>>mapToObj(
                seed ->
                    Instances.LIBRARY.generate(
                        name, GeneratorSettings.of(100, seed).withPerturb(true)))
            .filter(problem -> !Instances.isYes(problem))
            .toList();

    assertThat(nos.size()).isBetween(15, 85);
    assertThat(nos.stream().filter(ProblemsTest::hasPlanarParts).count())
        .isGreaterThan(nos.size() / 2);
  }

  private static <E> boolean hasPlanarParts(Problem<E> problem) {
    return Instances.LIBRARY.kinds().of(problem).planarParts(problem).stream()
        .allMatch(PlanarityTest.leftRight()::isPlanar);
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void aCoreIsANoThatNeedsEachOfItsParts(String name) {
    int cores = 0;
    for (long seed = 0; seed < 30; seed++) {
      Problem<?> problem = Instances.perturbed(name, seed, 40);
      Optional<Problem<?>> core = coreOf(problem);
      assertThat(core.isEmpty()).as("seed %d", seed).isEqualTo(Instances.isYes(problem));
      if (core.isPresent()) {
        cores++;
        assertMinimal(core.get(), seed);
        Graph graph = core.get().graph();
        assertThat(IntStream.range(0, graph.vertexCount()))
            .allMatch(v -> problem.graph().findVertex(graph.vertexId(v)).isPresent());
      }
    }
    assertThat(cores).isPositive();
  }

  private static <E> void assertMinimal(Problem<E> core, long seed) {
    ProblemKind<Problem<E>, E> kind = Instances.LIBRARY.kinds().of(core);
    assertThat(Instances.isYes(core)).as("seed %d", seed).isFalse();
    assertThat(kind.parts(core).stream().flatMap(List::stream))
        .as("seed %d", seed)
        .allMatch(part -> Instances.isYes(kind.without(core, Set.of(part))));
  }
}
