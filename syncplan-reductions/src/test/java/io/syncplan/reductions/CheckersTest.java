package io.syncplan.reductions;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.atomic.AtomicEmbedding;
import io.syncplan.reductions.atomic.AtomicInstance;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import io.syncplan.reductions.pq.PqConstrainedGraph;
import io.syncplan.reductions.pq.PqTree;
import io.syncplan.reductions.thickenable.Thickening;
import io.syncplan.reductions.thickenable.TwoComplex;
import io.syncplan.spqr.PlanarityTest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Claims that are malformed. Well-formed wrong ones are refuted in {@link ProblemsTest}. */
class CheckersTest {
  private static RotationSystem any(Graph graph) {
    return PlanarityTest.leftRight().embed(graph).orElseThrow();
  }

  private static List<String> ids(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"0,", "'',exactly the edges", "0 1,exactly the edges", "0 0,repeats an edge"})
  void aBoundaryListsExactlyItsCrossings(String boundary, String cause) {
    var problem = ClusteredGraph.builder().edge("a", "b").edge("b", "c").cluster("A", "a").build();

    assertViolation(
        problem.violation(
            ClusteredEmbedding.of(problem, any(problem.graph()), Map.of("A", ids(boundary)))),
        cause);
  }

  @ParameterizedTest
  @CsvSource({"0,", "'',not its edges", "0 1,not its edges", "0 0,not its edges"})
  void aPipeListsExactlyItsEdges(String order, String cause) {
    var problem =
        AtomicInstance.builder()
            .edge("a", "b")
            .edge("b", "c")
            .atom("A", ids("a"))
            .atom("B", ids("b c"))
            .pipe("p", "A", "B", ids("0"))
            .build();

    assertViolation(
        problem.violation(
            AtomicEmbedding.of(problem, any(problem.graph()), Map.of("p", ids(order)))),
        cause);
  }

  @ParameterizedTest
  @CsvSource({
    "m 0,",
    "m,level 1",
    "0,level 1",
    "m 0 0,level 1",
    "m 0 a,level 1",
    "m a,level 1",
    "a 0,level 1"
  })
  void aLevelListsExactlyItsItems(String middle, String cause) {
    var problem =
        LevelGraph.builder().edge("a", "z").level(ids("a")).level(ids("m")).level(ids("z")).build();
    List<List<LevelEmbedding.Item>> orders =
        Stream.of("a", middle, "z")
            .map(
                row ->
                    ids(row).stream()
                        .map(id -> new LevelEmbedding.Item(id.equals("0"), id))
                        .toList())
            .toList();

    assertViolation(problem.violation(new LevelEmbedding(orders)), cause);
    assertViolation(
        problem.violation(new LevelEmbedding(orders.subList(0, 2))), "one order for each level");
  }

  /** Two circles have no crossing if, with the mouths, their skeleton is planar for some fans. */
  @Property(tries = 300, seed = "1")
  void theRadialCheckerAgreesWithThePlanarityOfTwoWheels(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    int size = 3 + random.nextInt(3);
    LevelGraph.Builder builder = LevelGraph.builder().radial(true);
    var wheels = SyncPlanInstance.builder();
    var orders = new ArrayList<List<LevelEmbedding.Item>>();
    var cell = new HashMap<String, List<String>>();
    for (String hub : List.of("a", "b")) {
      List<String> rim = IntStream.range(0, size).mapToObj(i -> hub + i).toList();
      builder.level(rim);
      rim.forEach(v -> wheels.edge(v, hub, v));
      cell.put(hub, hub.equals("a") ? rim : Lists.reverse(rim));
      orders.add(rim.stream().map(v -> new LevelEmbedding.Item(false, v)).toList());
    }
    for (int i = random.nextInt(8); i > 0; i--) {
      String[] ends = {"a" + random.nextInt(size), "b" + random.nextInt(size)};
      builder.edge(ends[0], ends[1]);
      wheels.edge(ends[0], ends[1]);
    }

    assertThat(builder.build().violation(new LevelEmbedding(orders)).isEmpty())
        .isEqualTo(Instances.isYes(wheels.cell(cell).build()));
  }

  @Test
  void anEdgeOfAComplexListsExactlyItsFaces() {
    var triangle = TwoComplex.builder().face(ids("a b c")).build();

    assertViolation(triangle.violation(new Thickening(new int[][] {{0}, {0}, {0}})), null);
    assertViolation(
        triangle.violation(new Thickening(new int[][] {{0}, {0}, {1}})), "not its faces");
    assertViolation(
        triangle.violation(new Thickening(new int[][] {{0}})), "one order for each edge");
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 2 3 4 5,",
    "0 1 2 4 3 5,",
    "4 3 0 1 2 5,",
    "2 1 0 5 3 4,",
    "1 0 2 3 4 5,violated",
    "0 1 3 2 4 5,violated",
    "0 1 2 3 5 4,",
    "0 5 1 3 2 4,violated"
  })
  void aTreeIsReadCyclicallyAndIgnoresOtherEdges(String rotation, String cause) {
    Graph star = Graph.of(7, 6, 0, 6, 1, 6, 2, 6, 3, 6, 4, 6, 5);
    var problem =
        PqConstrainedGraph.builder()
            .graph(star)
            .constraint("6", PqTree.p(List.of(PqTree.q("0", "1", "2"), PqTree.p("3", "4"))))
            .build();
    var rotations = new HashMap<>(Map.of("6", ids(rotation)));
    ids(rotation).forEach(edge -> rotations.put(edge, List.of(edge)));

    assertViolation(problem.violation(RotationSystem.of(star, rotations)), cause);
  }

  @ParameterizedTest
  @MethodSource("io.syncplan.reductions.Instances#names")
  void anEmbeddingOfAnotherInstanceIsRefused(String name) {
    assertThat(swapEmbedding(Instances.LIBRARY.generate(name, GeneratorSettings.of(20, 1)), name))
        .isPresent();
  }

  @SuppressWarnings("unchecked")
  private static <E> Optional<String> swapEmbedding(Problem<E> problem, String name) {
    var other = (Problem<E>) Instances.LIBRARY.generate(name, GeneratorSettings.of(30, 2));
    return problem.violation(((Outcome.Yes<E>) Instances.LIBRARY.solve(other)).embedding());
  }

  private static void assertViolation(Optional<String> violation, String cause) {
    if (cause == null) {
      assertThat(violation).isEmpty();
    } else {
      assertThat(violation.orElseThrow()).contains(cause);
    }
  }

  @Test
  void anEmptyNodeOfATreeSaysNothing() {
    Graph bond = Graph.of(2, 0, 1, 0, 1, 0, 1, 0, 1);
    var children = new ArrayList<>(PqTree.p("0", "1", "2", "3").children());
    children.add(2, PqTree.p(List.of()));

    assertThat(
            Instances.isYes(
                PqConstrainedGraph.builder()
                    .graph(bond)
                    .constraint("0", PqTree.q(children))
                    .build()))
        .isTrue();
  }
}
