package io.syncplan.drawing;

import static io.syncplan.drawing.Truth.assertClean;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.syncplan.formats.internal.graph.Arrowheads;
import io.syncplan.formats.internal.graph.FileLabels;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.level.LevelGraph;
import io.syncplan.reductions.partial.Corner;
import io.syncplan.reductions.partial.PartiallyEmbeddedGraph;
import io.syncplan.reductions.pq.PqTree;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drawings of no-instances. */
class CrossingsTest {
  private static final SyncPlan LIBRARY = SyncPlan.create();

  static List<String> names() {
    return LIBRARY.problemNames();
  }

  private static Geometry whole(Problem<?> problem, Labels labels) throws Exception {
    return Geometry.of(
        Illustrator.of(LIBRARY).withLabels(labels).withEffort(300).whole(problem, "").svg());
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyCrossingOfAWholeNoIsMarked(String name) throws Exception {
    int drawn = 0;
    for (long seed = 0; drawn < 2 * Integer.getInteger("syncplan.fuzz", 1); seed++) {
      var settings = GeneratorSettings.of(30, seed).withPerturb(true).withRadial(seed % 2 == 0);
      Problem<?> problem = LIBRARY.generate(name, settings);
      if (LIBRARY.solve(problem) instanceof Outcome.No) {
        Geometry picture = whole(problem, DrawingsTest.UNEVEN);
        assertClean(picture, seed);
        assertThat(picture.edges()).as("seed %d", seed).anyMatch(Geometry.Edge::dashed);
        if (!Set.of("thickenable", "presentation").contains(name)) {
          assertThat(LIBRARY.solve(solidPart(problem, picture)))
              .as("seed %d", seed)
              .isInstanceOf(Outcome.Yes.class);
        }
        drawn++;
      }
    }
  }

  @Property(tries = 25, seed = "1")
  void solidEdgesAreASolutionAndEachNeedlessPassOfABoundaryIsMarked(
      @ForAll long seed, @ForAll boolean directed) throws Exception {
    var random = new SplittableRandom(seed);
    Graph graph = Graph.of(12, random.ints(2L * random.nextInt(10, 40), 0, 12).toArray());
    var problem =
        ClusteredGraph.builder()
            .graph(graph)
            .cluster("A", "0", "1", "2")
            .cluster("B", "A", List.of("3", "4"))
            .cluster("C", "5", "6", "7")
            .cluster("empty")
            .build();

    Geometry picture =
        whole(
            problem,
            new FileLabels(
                Map.of(), graph, edge -> directed ? Arrowheads.FORWARD : Arrowheads.NONE));

    assertClean(picture, seed);
    assertThat(picture.edges()).hasSize(graph.edgeCount());
    assertThat(LIBRARY.solve(solidPart(problem, picture))).isInstanceOf(Outcome.Yes.class);
    long needless = 0;
    for (Rectangle2D region : picture.clusters().values()) {
      for (Geometry.Edge edge : picture.edges()) {
        long passes = passes(edge, region);
        needless += passes - passes % 2;
        assertThat(passes < 2 || edge.dashed()).isTrue();
      }
    }
    assertThat(picture.marks("trespass")).hasSize((int) needless);
    assertThat(picture.marks("arrow")).hasSize(directed ? graph.edgeCount() : 0);
    for (int i = 0; directed && i < graph.edgeCount(); i++) {
      String target = graph.vertexId(graph.target(graph.edge(picture.edges().get(i).id())));
      Rectangle2D box = picture.vertices().get(target).get(0);
      Point2D tip = picture.marks("arrow").get(i);
      assertThat(Truth.grown(box, 0.1).contains(tip) && !Truth.grown(box, -4).contains(tip))
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void fixedFacesKeepTwoVerticesOnTheTwoSidesOfATriangle(boolean joined) throws Exception {
    PartiallyEmbeddedGraph.Builder builder =
        PartiallyEmbeddedGraph.builder()
            .vertex("x")
            .vertex("y")
            .edge("e", "a", "b")
            .edge("f", "b", "c")
            .edge("g", "c", "a")
            .fix("a", List.of("e", "g"))
            .fix("b", List.of("f", "e"))
            .fix("c", List.of("g", "f"))
            .fix("x", List.of())
            .fix("y", List.of())
            .faces(
                List.of(
                    List.of(Corner.after("a", "e"), Corner.around("x")),
                    List.of(Corner.after("a", "g"), Corner.around("y"))));

    Geometry picture =
        whole((joined ? builder.edge("new", "x", "y") : builder).build(), Labels.IDS);

    assertClean(picture, 0);
    assertThat(picture.marks("cross")).hasSize(joined ? 1 : 0);
    Path2D triangle =
        Geometry.polygon(
            picture.edges().stream()
                .filter(edge -> !edge.dashed())
                .sorted(Comparator.comparing(Geometry.Edge::id))
                .flatMap(edge -> edge.points().stream())
                .toList());
    assertThat(
            Stream.of("x", "y").filter(id -> triangle.contains(picture.vertices().get(id).get(0))))
        .hasSize(1);
  }

  private static <E> Problem<E> solidPart(Problem<E> problem, Geometry picture) {
    Set<Part> dashed =
        picture.edges().stream()
            .filter(Geometry.Edge::dashed)
            .map(edge -> Part.of("edge", edge.id()))
            .collect(Collectors.toSet());
    return LIBRARY.kinds().of(problem).less(problem, dashed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pq-constrained", "partially-embedded"})
  void theSolidEdgesKeepTheirConstraintsAsDrawn(String name) throws Exception {
    for (long seed = 0; seed < 6; seed++) {
      assertDrawnSolution(
          LIBRARY.generate(name, GeneratorSettings.of(16, seed).withPerturb(true)), seed);
    }
  }

  @Property(tries = 8, seed = "1")
  void aNoWithClustersKeepsItsPorts(@ForAll long seed) throws Exception {
    var random = new SplittableRandom(seed);
    Graph graph =
        Graph.of(
            9,
            IntStream.concat(IntStream.of(0, 1, 0, 2, 0, 3, 0, 4, 0, 5), random.ints(44, 1, 9))
                .toArray());
    var problem =
        ClusteredGraph.builder()
            .graph(graph)
            .cluster("A", "0", "6")
            .constraint("0", PqTree.f("0", "1", "2", "3", "4"))
            .build();

    Picture picture = Illustrator.of(LIBRARY).withEffort(300).draw(problem);

    List<String> solid =
        Stream.of("0", "1", "2", "3", "4")
            .filter(id -> !picture.dashedEdges().contains(id))
            .toList();
    List<String> drawn =
        new ArrayList<>(Truth.rotations(Geometry.of(picture.svg()).edges(), graph).rotation("0"));
    drawn.retainAll(solid);
    Collections.rotate(drawn, -drawn.indexOf(solid.get(0)));
    assertThat(drawn).isEqualTo(solid);
    assertThat(picture.svg().lines().filter(line -> line.contains("class=\"badge\""))).hasSize(5);
  }

  @SuppressWarnings("unchecked") // The caller names problems that rotations solve.
  private static void assertDrawnSolution(Problem<?> problem, long seed) throws Exception {
    Geometry picture = whole(problem, Labels.IDS);
    var solid = (Problem<RotationSystem>) solidPart(problem, picture);
    assertThat(solid.violation(Truth.rotations(picture.edges(), solid.graph())))
        .as("seed %d", seed)
        .isEmpty();
  }

  /** K5 to K8, and the graphs of Petersen and Heawood, each as all rotations of a few edges. */
  @ParameterizedTest
  @CsvSource({
    "5, 1, 0-1 0-2, 1",
    "6, 1, 0-1 0-2 0-3, 3",
    "7, 1, 0-1 0-2 0-3, 9",
    "8, 1, 0-1 0-2 0-3 0-4, 18",
    "10, 2, 0-1 0-2 1-5, 2",
    "14, 2, 0-1 1-2 0-5, 3"
  })
  void smallGraphsGetTheirCrossingNumbers(int order, int step, String edges, int crossings)
      throws Exception {
    int[] first =
        Splitter.onPattern("[ -]").splitToStream(edges).mapToInt(Integer::parseInt).toArray();
    var ends = new LinkedHashSet<List<Integer>>();
    for (int shift = 0; shift < order; shift += step) {
      for (int i = 0; i < first.length; i += 2) {
        ends.add(
            Stream.of((first[i] + shift) % order, (first[i + 1] + shift) % order)
                .sorted()
                .toList());
      }
    }
    Graph graph = Graph.of(order, ends.stream().flatMap(List::stream).mapToInt(v -> v).toArray());

    Picture picture = Illustrator.of(LIBRARY).draw(ClusteredGraph.builder().graph(graph).build());

    assertThat(picture.crossings())
        .hasSize(crossings)
        .allMatch(crossing -> picture.dashedEdges().contains(crossing.dashed()))
        .extracting(crossing -> List.of(crossing.x(), crossing.y()))
        .isEqualTo(
            Geometry.of(picture.svg()).marks("cross").stream()
                .map(at -> List.of(at.getX(), at.getY()))
                .toList());
  }

  @Test
  void moreEffortSavesCrossingsAndASeedRepeatsThePicture() {
    var problem =
        ClusteredGraph.builder()
            .graph(Graph.of(20, new SplittableRandom(1).ints(110, 0, 20).toArray()))
            .build();
    Illustrator diligent = Illustrator.of(LIBRARY).withEffort(1000).withSeed(7);

    Picture picture = diligent.draw(problem);

    assertThat(picture.crossings())
        .hasSizeLessThan(diligent.withEffort(0).draw(problem).crossings().size());
    assertThat(picture.svg())
        .isEqualTo(diligent.draw(problem).svg())
        .isNotEqualTo(diligent.withSeed(8).draw(problem).svg());
  }

  private static long passes(Geometry.Edge edge, Rectangle2D region) {
    return edge.segments().stream()
        .filter(segment -> segment.intersects(region))
        .flatMap(segment -> Stream.of(segment.getP1(), segment.getP2()))
        .filter(end -> !region.contains(end))
        .count();
  }

  @Property(tries = 40, seed = "1")
  void misfitsFindTheirWayBetweenLevels(@ForAll long seed, @ForAll boolean radial)
      throws Exception {
    var random = new SplittableRandom(seed);
    LevelGraph.Builder levels = LevelGraph.builder().radial(radial);
    for (String level : List.of("a", "b", "c", "d")) {
      levels.level(List.of(level + 0, level + 1, level + 2));
    }
    for (int edge = 0; edge < 16; edge++) {
      int lower = random.nextInt(3);
      levels.edge(
          "abcd".charAt(lower) + "" + random.nextInt(3),
          "abcd".charAt(random.nextInt(lower + 1, 4)) + "" + random.nextInt(3));
    }

    LevelGraph problem = levels.build();

    Geometry picture = whole(problem, DrawingsTest.UNEVEN);

    assertClean(picture, seed);
    assertThat(picture.edges()).hasSize(16);
    assertThat(LIBRARY.solve(solidPart(problem, picture))).isInstanceOf(Outcome.Yes.class);
    assertThat(picture.marks("cross"))
        .hasSizeLessThanOrEqualTo(
            Illustrator.of(LIBRARY).withEffort(0).draw(problem).crossings().size());
  }

  @ParameterizedTest
  @CsvSource({"5, 0, K5", "3, 3, 'K3,3'"})
  void aKuratowskiGraphHasOneCrossingAndItsBranchVerticesMarked(int left, int right, String name)
      throws Exception {
    ClusteredGraph.Builder builder = ClusteredGraph.builder();
    for (int a = 0; a < left; a++) {
      for (int b = right == 0 ? a + 1 : left; b < left + right; b++) {
        builder.edge("v" + a, a + "-" + b).edge(a + "-" + b, "v" + b);
      }
    }
    String svg =
        Drawings.ofCore(LIBRARY.explain(builder.build()).orElseThrow(), (kind, id) -> "same");

    Geometry picture = Geometry.of(svg);

    assertThat(picture.marks("cross")).hasSize(1);
    assertThat(picture.marks("branch"))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, left + right)
                .mapToObj(v -> Geometry.centre(picture.vertices().get("v" + v).get(0)))
                .toList());
    assertThat(svg).contains("subdivision of " + name, ">same [v0]<").doesNotContain(">same<");
  }
}
