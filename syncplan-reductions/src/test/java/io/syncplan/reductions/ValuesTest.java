package io.syncplan.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Conflict;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Settings;
import io.syncplan.reductions.atomic.AtomicInstance;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.pq.PqTree;
import io.syncplan.reductions.thickenable.Thickening;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ValuesTest {
  private static Object embeddingOf(Problem<?> problem) {
    return ((Outcome.Yes<?>) Instances.LIBRARY.solve(problem)).embedding();
  }

  @ParameterizedTest
  @MethodSource("io.syncplan.reductions.Instances#names")
  void embeddingsCompareAndPrintByTheirContent(String name) {
    LongFunction<Problem<?>> problem =
        seed -> Instances.LIBRARY.generate(name, GeneratorSettings.of(40, seed));
    Object again = embeddingOf(problem.apply(1));

    assertThat(embeddingOf(problem.apply(1)))
        .isEqualTo(again)
        .hasSameHashCodeAs(again)
        .hasToString(again.toString())
        .isNotEqualTo(embeddingOf(problem.apply(2)));
    assertThat(problem.apply(1).toString()).containsPattern("40 vertices|Presentation\\[[a-zA-Z]");
  }

  @Test
  void aCyclicOrderIsTheSameFromAnyStartButNotReversed() {
    var star =
        ClusteredGraph.builder()
            .edge("a", "x")
            .edge("a", "y")
            .edge("a", "z")
            .cluster("A", "a")
            .build();
    RotationSystem rotations = ((ClusteredEmbedding) embeddingOf(star)).rotations();
    Function<String, ClusteredEmbedding> claim =
        order -> ClusteredEmbedding.of(star, rotations, Map.of("A", List.of(order.split(""))));

    assertThat(claim.apply("120")).isEqualTo(claim.apply("012")).isNotEqualTo(claim.apply("021"));
    assertThat(new Thickening(new int[][] {{1, 2, 0}}))
        .isEqualTo(new Thickening(new int[][] {{0, 1, 2}}))
        .isNotEqualTo(new Thickening(new int[][] {{0, 2, 1}}));
  }

  @Test
  void pipesAndCellsCompareByTheirContent() {
    LongFunction<SyncPlanInstance> instance =
        seed ->
            (SyncPlanInstance)
                Instances.LIBRARY.generate(
                    "synchronized", GeneratorSettings.of(40, seed).withCells(2, 2));

    assertThat(Set.copyOf(instance.apply(1).pipes()))
        .isEqualTo(Set.copyOf(instance.apply(1).pipes()))
        .doesNotContainAnyElementsOf(instance.apply(2).pipes());
    assertThat(Set.copyOf(instance.apply(1).cells()))
        .isEqualTo(Set.copyOf(instance.apply(1).cells()))
        .doesNotContainAnyElementsOf(instance.apply(2).cells());
  }

  @Test
  void aTreeOfAnyDepthComparesAndPrints() {
    IntFunction<PqTree> deep =
        depth ->
            Stream.iterate(PqTree.q("e"), tree -> PqTree.p(List.of(tree)))
                .skip(depth)
                .findFirst()
                .orElseThrow();

    assertThat(deep.apply(100_000)).isEqualTo(deep.apply(100_000)).isNotEqualTo(deep.apply(99_999));
    assertThat(PqTree.p("a b")).isNotEqualTo(PqTree.p("a", "b"));
    assertThat(PqTree.q(List.of(PqTree.leaf("e"), PqTree.p("f", "g"), PqTree.p())))
        .hasToString("Q(e P(f g) P())");
  }

  @Test
  void changedSettingsKeepTheRestAndLeaveTheOriginal() {
    GeneratorSettings plain = GeneratorSettings.of(9, 1);
    GeneratorSettings changed =
        plain
            .withDensity(3)
            .withCount(4)
            .withSize(5)
            .withCells(6, 7)
            .withRadial(true)
            .withPerturb(true);

    assertThat(changed)
        .isEqualTo(
            plain
                .withPerturb(true)
                .withRadial(true)
                .withCells(6, 7)
                .withSize(5)
                .withCount(4)
                .withDensity(3))
        .isNotEqualTo(plain);
    assertThat(List.of(changed.count(), changed.size(), plain.count()))
        .containsExactly(OptionalInt.of(4), OptionalInt.of(5), OptionalInt.empty());
    assertThatThrownBy(() -> plain.withCount(-1)).isInstanceOf(IllegalArgumentException.class);
    assertThat(Settings.DEFAULT.withSeed(3).withVariants(Set.of()))
        .isEqualTo(Settings.DEFAULT.withVariants(Set.of()).withSeed(3))
        .isNotEqualTo(Settings.DEFAULT.withSeed(3));
  }

  @Test
  void partsAreFoundByTheirIds() {
    var clustered = ClusteredGraph.builder().cluster("A").cluster("B").build();
    var atomic =
        AtomicInstance.builder()
            .atom("A", List.of())
            .atom("B", List.of())
            .pipe("p", "A", "B", List.of())
            .build();

    assertThat(
            List.of(
                clustered.findCluster("B"),
                atomic.findAtom("B"),
                atomic.findPipe("p"),
                atomic.findPipe("A")))
        .containsExactly(
            OptionalInt.of(1), OptionalInt.of(1), OptionalInt.of(0), OptionalInt.empty());
  }

  @Test
  void aNoSaysWhatFailedAndWhere() {
    SyncPlanInstance.Builder bond = SyncPlanInstance.builder().vertex("alone");
    IntStream.range(0, 4).forEach(edge -> bond.edge("u", "v"));
    bond.pipe("u", "v", List.of("0", "1", "2", "3"), List.of("0", "2", "3", "1"));

    var no = (Outcome.No<?>) Instances.LIBRARY.solve(bond.build());

    assertThat(no.conflict()).isEqualTo(new Conflict(Conflict.Kind.UNEQUAL_CYCLES, List.of(1, 2)));
    assertThat(no.reason()).isEqualTo(no.conflict().kind().description() + ", at pipe 'u'-'v'");
  }
}
