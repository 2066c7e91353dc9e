package io.syncplan.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.atomic.WeakInstance;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import io.syncplan.reductions.pq.PqTree;
import io.syncplan.reductions.sync.SynchronizedKind;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TreesTest {
  private static LevelGraph.Builder levels() {
    return LevelGraph.builder()
        .edge("long", "a", "z")
        .edge("short", "a", "m")
        .level(List.of("a"))
        .level(List.of("m", "n"))
        .level(List.of("z"));
  }

  private static PqTree withLong(String... vertices) {
    return PqTree.f(
        Stream.concat(Stream.of(vertices).map(PqTree::leaf), Stream.of(PqTree.passing("long")))
            .toList());
  }

  @Test
  void anFNodeReadsFromLeftToRight() {
    assertThat(Instances.LIBRARY.solutions(levels().tree(1, withLong("n", "m")).build()).stream())
        .singleElement()
        .satisfies(
            only ->
                assertThat(only.orders().get(1))
                    .map(LevelEmbedding.Item::id)
                    .containsExactly("n", "m", "long"));
  }

  @Test
  void aLevelsTreeMustHaveEachOfItsItemsOnce() {
    Map.of(
            PqTree.p("m", "n"), "edge 'long' is missing",
            withLong("m"), "vertex 'n' is missing",
            withLong("m", "n", "m"), "vertex 'm' is listed twice",
            withLong("m", "n", "a"), "vertex 'a' is not on level 1",
            PqTree.passing("short"), "edge 'short' does not pass level 1")
        .forEach(
            (tree, cause) ->
                assertThatThrownBy(levels().tree(1, tree)::build)
                    .hasMessageContainingAll("tree '1'", cause));
  }

  @Test
  void aVeryDeepTreeNeedsNoRecursion() {
    Problem<?> deep =
        Instances.LIBRARY.generate(
            "level",
            GeneratorSettings.of(30_000, 1).withCount(2).withConstrained(true).withNested(true));

    assertThat(Instances.isYes(deep)).isTrue();
  }

  @Test
  void anOrderMustBeItsAtomsPipes() {
    WeakInstance.Builder atoms =
        WeakInstance.builder()
            .atom("A", List.of())
            .atom("B", List.of())
            .atom("C", List.of())
            .pipe("far", "B", "C", List.of())
            .order("B", List.of("p", "q", "r", "far"));
    List.of("p", "q", "r").forEach(pipe -> atoms.pipe(pipe, "A", "B", List.of()));

    assertThatThrownBy(atoms::build).hasMessageContainingAll("atom 'A'", "needs an order");
    Map.of(
            List.of("p", "q"), "pipe 'r' is missing",
            List.of("p", "q", "r", "p"), "pipe 'p' is listed twice",
            List.of("p", "far", "r"), "pipe 'far' does not end")
        .forEach(
            (order, cause) ->
                assertThatThrownBy(atoms.order("A", order)::build)
                    .hasMessageContainingAll("order 'A'", cause));
  }

  /** Two stars of five rays, with a pipe between their centres. */
  private static Reduced<RotationSystem> stars() {
    List<String> left = List.of("a", "b", "c", "d", "e");
    List<String> right = List.of("A", "B", "C", "D", "E");
    SyncPlanInstance.Builder stars = SyncPlanInstance.builder().pipe("u", "v", left, right);
    left.forEach(ray -> stars.edge(ray, "u", ray));
    right.forEach(ray -> stars.edge(ray, "v", ray));
    return new SynchronizedKind().reduce(stars.build());
  }

  @Test
  void aTreeOnAPipeRestrictsBothItsEnds() {
    PqTree tree =
        PqTree.p(
            List.of(
                PqTree.p(
                    List.of(
                        PqTree.f("A", "B", "C"),
                        PqTree.p(List.of()),
                        PqTree.leaf("D"),
                        PqTree.leaf("E")))));
    Reduced<RotationSystem> restricted = stars().restrict(Map.of("v", tree));

    assertThat(
            Instances.LIBRARY.solutions(restricted.instance()).stream()
                .map(restricted.lifting())
                .map(each -> String.join("", each.rotation("u")))
                .distinct())
        .containsExactlyInAnyOrder("adecb", "aedcb");
  }

  @Test
  void aTreeOnAPipeNeedsAllItsEdges() {
    assertThatThrownBy(() -> stars().restrict(Map.of("u", PqTree.q("a", "b", "c", "d"))))
        .hasMessageContainingAll("tree 'u'", "all of its edges");
  }
}
