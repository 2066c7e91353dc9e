package io.syncplan.drawing;

import static io.syncplan.drawing.Truth.assertClean;
import static io.syncplan.drawing.Truth.assertRotations;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceFiles;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import io.syncplan.reductions.pq.PqTree;
import io.syncplan.reductions.sefe.SefeEmbedding;
import io.syncplan.reductions.sefe.SefeInstance;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DrawingsTest {
  private static final SyncPlan LIBRARY = SyncPlan.create();

  /** Some labels are long, and a few wrap. */
  static final Labels UNEVEN =
      (kind, id) ->
          id + "-long".repeat(new int[] {0, 0, 0, 1, 1, 0, 9}[Math.floorMod(id.hashCode(), 7)]);

  static List<String> names() {
    return LIBRARY.problemNames();
  }

  private static GeneratorSettings settings(long seed) {
    return GeneratorSettings.of((int) (seed * 7 % 45), seed)
        .withDensity(0.4 + seed % 6 * 0.5)
        .withCells(2, 2)
        .withRadial(seed % 2 == 0);
  }

  private static <E> E solved(Problem<E> problem) {
    return ((Outcome.Yes<E>) LIBRARY.solve(problem)).embedding();
  }

  private static <E> Geometry draw(Problem<E> problem) throws Exception {
    return Geometry.of(Drawings.ofEmbedding(problem, solved(problem), UNEVEN));
  }

  @ParameterizedTest
  @MethodSource("names")
  void noEdgesCrossAndNoLabelsOverlap(String name) throws Exception {
    for (long seed = 0; seed < 15L * Integer.getInteger("syncplan.fuzz", 1); seed++) {
      assertClean(draw(LIBRARY.generate(name, settings(seed))), seed);
    }
  }

  @Property(tries = 100, seed = "1")
  void loopsAndParallelEdgesKeepTheirRotations(@ForAll long seed) throws Exception {
    var random = new SplittableRandom(seed);
    Graph graph = Graph.of(4, random.ints(2L * random.nextInt(14), 0, 4).toArray());
    var problem = ClusteredGraph.builder().graph(graph).cluster("A", "0").cluster("empty").build();
    Geometry picture = draw(problem);

    assertClean(picture, seed);
    assertRotations(picture.edges(), solved(problem).rotations());
  }

  @Property(tries = 40, seed = "1")
  void parallelEdgesBetweenLevelsStayApart(@ForAll long seed, @ForAll boolean radial)
      throws Exception {
    LevelGraph.Builder levels =
        LevelGraph.builder().level(List.of("a", "b")).level(List.of("m")).level(List.of("x", "y"));
    List<String> ends = List.of("a", "m", "b", "m", "m", "x", "a", "y");
    new SplittableRandom(seed)
        .ints(7, 0, 4)
        .forEach(i -> levels.edge(ends.get(2 * i), ends.get(2 * i + 1)));

    Geometry picture = draw(levels.radial(radial).build());

    assertThat(picture.edges().stream().map(Geometry.Edge::points).distinct()).hasSize(7);
    assertClean(picture, seed);
  }

  @Property(tries = 50, seed = "1")
  void eachVertexLiesInExactlyItsClustersAndEachEdgeEntersOnce(@ForAll long seed) throws Exception {
    var problem =
        (ClusteredGraph)
            LIBRARY.generate("clustered", settings(Math.floorMod(seed, 100_000)).withCount(12));
    Graph graph = problem.graph();
    Geometry picture = draw(problem);

    for (int cluster : IntStream.range(0, problem.clusterCount()).toArray()) {
      Rectangle2D region = picture.clusters().get(problem.clusterId(cluster));
      IntPredicate within =
          inner ->
              IntStream.iterate(inner, c -> c >= 0, problem::parent).anyMatch(c -> c == cluster);
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        Rectangle2D box = picture.vertices().get(graph.vertexId(vertex)).get(0);
        assertThat(List.of(region.contains(box), region.intersects(box)))
            .containsOnly(within.test(problem.clusterOf(vertex)));
      }
      for (int other = 0; other < problem.clusterCount(); other++) {
        assertThat(
                region.contains(picture.clusters().get(problem.clusterId(other)))
                    || other == cluster)
            .isEqualTo(within.test(other));
      }
      for (Geometry.Edge edge : picture.edges()) {
        long changes =
            edge.segments().stream()
                .filter(s -> region.contains(s.getP1()) != region.contains(s.getP2()))
                .count();
        boolean passes =
            edge.segments().stream()
                .anyMatch(
                    s ->
                        !region.contains(s.getP1())
                            && !region.contains(s.getP2())
                            && s.intersects(region));
        assertThat(changes <= 1 && !passes).as("edge %s", edge.id()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyCoreCanBeDrawn(String name) throws Exception {
    int drawn = 0;
    for (long seed = 0; seed < 8; seed++) {
      for (String svg :
          core(LIBRARY.generate(name, GeneratorSettings.of(40, seed).withPerturb(true))).stream()
              .toList()) {
        Geometry picture = Geometry.of(svg);
        assertClean(picture, seed);
        assertThat(picture.edges()).as("seed %d", seed).anyMatch(Geometry.Edge::dashed);
        drawn++;
      }
    }
    assertThat(drawn).isPositive();
  }

  private static <E> Optional<String> core(Problem<E> problem) {
    return LIBRARY.explain(problem).map(explanation -> Drawings.ofCore(explanation, Labels.IDS));
  }

  @Property(tries = 20, seed = "1")
  void bothPanelsOfASefePlaceTheSharedGraphAlikeAndKeepTheirRotations(@ForAll long seed)
      throws Exception {
    var problem = (SefeInstance) LIBRARY.generate("sefe", settings(Math.floorMod(seed, 100_000)));
    assertPair(problem, seed);
  }

  @Property(tries = 60, seed = "1")
  void loopsAndParallelEdgesOfBothGraphsKeepTheirRotations(@ForAll long seed) throws Exception {
    var random = new SplittableRandom(seed);
    int[] ends = IntStream.concat(IntStream.of(0, 1, 1, 2), random.ints(18, 0, 3)).toArray();
    List<List<String>> graphs = List.of(new ArrayList<>(), new ArrayList<>());
    for (int edge = 0; edge < ends.length / 2; edge++) {
      boolean isLoop = ends[2 * edge] == ends[2 * edge + 1];
      int absentFrom = edge < 2 ? 2 : random.nextInt(isLoop ? 2 : 3);
      for (int which = 0; which < 2; which++) {
        if (which != absentFrom) {
          graphs.get(which).add("" + edge);
        }
      }
    }
    assertPair(
        SefeInstance.builder()
            .graph(Graph.of(3, ends))
            .first(graphs.get(0))
            .second(graphs.get(1))
            .build(),
        seed);
  }

  @Test
  void aSharedLoopIsShownWhereEachEmbeddingHasIt() throws Exception {
    List<String> all = List.of("0", "1", "2");
    var problem =
        SefeInstance.builder().graph(Graph.of(3, 0, 1, 0, 2, 0, 0)).first(all).second(all).build();
    Function<List<String>, RotationSystem> around =
        hub ->
            RotationSystem.of(
                problem.graph(0), Map.of("0", hub, "1", List.of("0"), "2", List.of("1")));
    var embedding =
        new SefeEmbedding(
            around.apply(List.of("0", "1", "2", "2")), around.apply(List.of("0", "2", "1", "2")));

    Geometry picture = Geometry.of(Drawings.ofEmbedding(problem, embedding, Labels.IDS));

    assertRotations(picture.edges().subList(0, 3), embedding.first());
    assertRotations(picture.edges().subList(3, 6), embedding.second());
  }

  private static void assertPair(SefeInstance problem, long seed) throws Exception {
    Geometry picture = draw(problem);
    int split = problem.graph(0).edgeCount();
    List<Geometry.Edge> first = picture.edges().subList(0, split);
    List<Geometry.Edge> second = picture.edges().subList(split, picture.edges().size());

    assertClean(picture, seed);
    assertRotations(first, solved(problem).first());
    assertRotations(second, solved(problem).second());
    var shifts = new ArrayList<Point2D>();
    picture
        .vertices()
        .values()
        .forEach(
            two -> shifts.add(shift(Geometry.centre(two.get(0)), Geometry.centre(two.get(1)))));
    for (Geometry.Edge edge : first) {
      second.stream()
          .filter(other -> other.id().equals(edge.id()))
          .flatMap(
              other ->
                  Streams.zip(edge.points().stream(), other.points().stream(), DrawingsTest::shift))
          .forEach(shifts::add);
    }
    assertThat(shifts).allMatch(shift -> shift.distance(shifts.get(0)) < 0.05);
  }

  private static Point2D shift(Point2D from, Point2D to) {
    return new Point2D.Double(to.getX() - from.getX(), to.getY() - from.getY());
  }

  @Property(tries = 25, seed = "1")
  void edgeLabelsStayClearAndHubsSmall(@ForAll long seed) throws Exception {
    var random = new SplittableRandom(seed);
    var dot = new StringBuilder("digraph { subgraph cluster_a { 1 2 subgraph cluster_b { 3 } }");
    List<String> ends =
        List.of("0", "0", "0", "0", "1", "2", "3", "4", "5", "6", "cluster_a", "cluster_b");
    var toBorder = new HashMap<String, String>();
    for (int edge = 0; edge < 16; edge++) {
      String target = ends.get(random.nextInt(ends.size()));
      dot.append(
          " %s -> %s [label=\"%s\"]"
              .formatted(
                  ends.get(random.nextInt(ends.size())), target, "yes ".repeat(1 + edge % 3 * 3)));
      toBorder.put("" + edge, target);
    }
    InstanceFile file =
        InstanceFiles.read("random", new ByteArrayInputStream((dot + " }").getBytes(UTF_8)));

    Geometry picture =
        Geometry.of(
            Illustrator.of(LIBRARY)
                .withLabels(file.labels())
                .withEffort(100)
                .draw(file.problem())
                .svg());

    assertClean(picture, seed);
    assertThat(picture.edgeLabels()).hasSize(16);
    assertThat(picture.vertices().keySet()).noneMatch(id -> id.contains("cluster"));
    assertThat(picture.vertices().values())
        .allMatch(box -> Math.max(box.get(0).getWidth(), box.get(0).getHeight()) < 60);
    for (Geometry.Edge edge : picture.edges()) {
      Rectangle2D region = picture.clusters().get(toBorder.get(edge.id()));
      Point2D tip = edge.points().get(edge.points().size() - 1);
      assertThat(
              region == null
                  || (Truth.grown(region, 0.1).contains(tip)
                      && !Truth.grown(region, -0.1).contains(tip)))
          .as("edge %s ends at its border", edge.id())
          .isTrue();
      assertThat(edge.segments())
          .anyMatch(line -> line.intersects(Truth.grown(picture.edgeLabels().get(edge.id()), 25)));
    }
  }

  @Property(tries = 8, seed = "1")
  void eachFaceCanBeOutside(@ForAll long seed) throws Exception {
    var random = new SplittableRandom(seed);
    Graph wheel =
        Graph.of(
            7, IntStream.range(0, 6).flatMap(i -> IntStream.of(6, i, i, (i + 1) % 6)).toArray());
    int rim = random.nextInt(6);
    List<String> face = List.of("6", "" + rim, "" + (rim + 1) % 6);
    var problem =
        ClusteredGraph.builder()
            .graph(wheel)
            .vertex("loose")
            .cluster("A", "" + rim, "loose")
            .build();
    List<String> wanted = Stream.concat(face.stream(), Stream.of("loose")).toList();

    Geometry picture =
        Geometry.of(Illustrator.of(LIBRARY).withOuterFace(wanted).draw(problem).svg());

    assertClean(picture, seed);
    var corners = new ArrayList<Point2D>();
    for (int edge : new int[] {2 * rim, 2 * rim + 1, 2 * ((rim + 1) % 6)}) {
      List<Point2D> points =
          picture.edges().stream()
              .filter(e -> e.id().equals("" + edge))
              .findAny()
              .orElseThrow()
              .points();
      corners.addAll(edge / 2 == rim ? points : Lists.reverse(points));
    }
    Path2D triangle = Geometry.polygon(corners);
    picture
        .vertices()
        .forEach(
            (id, box) ->
                assertThat(face.contains(id) || triangle.contains(box.get(0)) != id.equals("loose"))
                    .as(id)
                    .isTrue());
  }

  @Property(tries = 20, seed = "1")
  void aBandHoldsExactlyTheLeavesOfItsNode(@ForAll long seed, @ForAll boolean radial)
      throws Exception {
    var ids = new ArrayList<>(List.of("a", "b", "c", "d", "e", "f"));
    Collections.shuffle(ids, new Random(seed));
    LevelGraph problem =
        LevelGraph.builder()
            .radial(radial)
            .level(List.of("top"))
            .level(ids)
            .tree(
                1,
                PqTree.p(
                    List.of(
                        PqTree.q(List.of(PqTree.f("a", "b"), PqTree.leaf("c"))),
                        PqTree.p("d", "e"),
                        PqTree.leaf("f"))))
            .edge("top", "a")
            .build();
    var order = new ArrayList<>(solved(problem).orders().get(1));
    Collections.rotate(order, radial ? (int) seed : 0);

    Geometry picture =
        Geometry.of(
            Drawings.ofEmbedding(
                problem,
                new LevelEmbedding(List.of(solved(problem).orders().get(0), order)),
                UNEVEN));

    assertThat(picture.bands())
        .map(
            band ->
                ids.stream()
                    .filter(id -> band.contains(Geometry.centre(picture.vertices().get(id).get(0))))
                    .sorted()
                    .collect(Collectors.joining()))
        .containsExactlyInAnyOrder("abc", "ab", "de");
  }

  @Test
  void namesStayText() throws Exception {
    String name = "</text><script>&\"'";

    Geometry picture =
        draw(ClusteredGraph.builder().edge(name, name, "\u0001\ud800").cluster(name, name).build());

    assertThat(picture.vertices()).containsKey(name).hasSize(2);
    assertThat(picture.clusters()).containsOnlyKeys(name);
  }

  @Test
  void spiralsKeepClearOfOtherVertices() throws Exception {
    for (long seed = 0; seed < 25; seed++) {
      assertClean(
          draw(LIBRARY.generate("level", GeneratorSettings.of(30, seed).withRadial(true))), seed);
    }
  }
}
