package io.syncplan.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.level.LevelGraph;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DrawingsTest {
  private static final SyncPlan LIBRARY = SyncPlan.create();
  private static final Labels UNEVEN =
      (kind, id) -> id + "-long".repeat(Math.floorMod(id.hashCode(), 5) / 3);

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

  private static <E> Picture draw(Problem<E> problem) throws Exception {
    return Picture.of(Drawings.ofEmbedding(problem, solved(problem), UNEVEN));
  }

  @ParameterizedTest
  @MethodSource("names")
  void noEdgesCrossAndNoLabelsOverlap(String name) throws Exception {
    for (long seed = 0; seed < 36L * Integer.getInteger("syncplan.fuzz", 1); seed++) {
      assertClean(draw(LIBRARY.generate(name, settings(seed))), seed);
    }
  }

  @Property(tries = 100, seed = "1")
  void loopsAndParallelEdgesKeepTheirRotations(@ForAll long seed) throws Exception {
    var random = new SplittableRandom(seed);
    Graph graph = Graph.of(4, random.ints(2L * random.nextInt(14), 0, 4).toArray());
    var problem = ClusteredGraph.builder().graph(graph).cluster("A", "0").cluster("empty").build();
    Picture picture = draw(problem);

    assertClean(picture, seed);
    for (int vertex = 0; vertex < 4; vertex++) {
      List<Integer> drawn = new ArrayList<>(Ints.asList(graph.darts(vertex)));
      drawn.sort(Comparator.comparingDouble(dart -> angle(picture, dart)));
      Collections.rotate(drawn, drawn.isEmpty() ? 0 : -drawn.indexOf(graph.dart(vertex, 0)));
      assertThat(drawn).isEqualTo(Ints.asList(solved(problem).rotations().darts(vertex)));
    }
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

    Picture picture = draw(levels.radial(radial).build());

    assertThat(picture.edges().stream().map(Picture.Edge::points).distinct()).hasSize(7);
    assertClean(picture, seed);
  }

  /** Counter-clockwise on the screen, where y grows downwards. */
  private static double angle(Picture picture, int dart) {
    List<Point2D> points =
        picture.edges().stream()
            .filter(edge -> edge.id().equals("" + dart / 2))
            .findFirst()
            .orElseThrow()
            .points();
    List<Point2D> away = dart % 2 == 0 ? points : Lists.reverse(points);
    return Math.atan2(
        away.get(0).getY() - away.get(1).getY(), away.get(1).getX() - away.get(0).getX());
  }

  @Property(tries = 120, seed = "1")
  void eachVertexLiesInExactlyItsClustersAndEachEdgeEntersOnce(@ForAll long seed) throws Exception {
    var problem =
        (ClusteredGraph)
            LIBRARY.generate("clustered", settings(Math.floorMod(seed, 100_000)).withCount(12));
    Graph graph = problem.graph();
    Picture picture = draw(problem);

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
      for (Picture.Edge edge : picture.edges()) {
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
    for (long seed = 0; seed < 12; seed++) {
      for (String svg :
          core(LIBRARY.generate(name, GeneratorSettings.of(40, seed).withPerturb(true))).stream()
              .toList()) {
        assertClean(Picture.of(svg), seed);
        drawn++;
      }
    }
    assertThat(drawn).isPositive();
  }

  private static <E> Optional<String> core(Problem<E> problem) {
    return LIBRARY.explain(problem).map(explanation -> Drawings.ofCore(explanation, Labels.IDS));
  }

  @Test
  void namesStayText() throws Exception {
    String name = "</text><script>&\"'";

    Picture picture =
        draw(ClusteredGraph.builder().edge(name, name, "\u0001\ud800").cluster(name, name).build());

    assertThat(picture.vertices()).containsKey(name).hasSize(2);
    assertThat(picture.clusters()).containsOnlyKeys(name);
  }

  private static void assertClean(Picture picture, long seed) {
    List<Rectangle2D> boxes = picture.vertices().values().stream().flatMap(List::stream).toList();
    for (int i = 0; i < picture.texts().size(); i++) {
      Rectangle2D text = picture.texts().get(i);
      assertThat(picture.texts().subList(0, i).stream().filter(text::intersects).findAny())
          .as("overlap, seed %d", seed)
          .isEmpty();
    }
    for (int i = 0; i < picture.edges().size(); i++) {
      Picture.Edge edge = picture.edges().get(i);
      List<Line2D> others =
          picture.edges().subList(0, i).stream()
              .flatMap(other -> other.segments().stream())
              .toList();
      List<Rectangle2D> ends =
          boxes.stream()
              .filter(
                  b ->
                      b.contains(edge.points().get(0))
                          || b.contains(edge.points().get(edge.points().size() - 1)))
              .toList();
      for (Line2D segment : edge.segments()) {
        // Edges may only meet within a vertex that they end at.
        Stream<Line2D> met =
            others.stream()
                .filter(segment::intersectsLine)
                .filter(
                    other ->
                        ends.stream()
                            .noneMatch(end -> touches(end, segment) && touches(end, other)));
        assertThat(met.findAny()).as("edge %s crosses, seed %d", edge.id(), seed).isEmpty();
        assertThat(
                boxes.stream()
                    .filter(box -> !ends.contains(box) && segment.intersects(shrunk(box)))
                    .findAny())
            .as("edge %s hits a vertex, seed %d", edge.id(), seed)
            .isEmpty();
      }
    }
  }

  private static boolean touches(Rectangle2D box, Line2D segment) {
    return segment.intersects(
        box.getX() - 1, box.getY() - 1, box.getWidth() + 2, box.getHeight() + 2);
  }

  /** The corners of a vertex are round. */
  private static Rectangle2D shrunk(Rectangle2D box) {
    return new Rectangle2D.Double(
        box.getX() + 2, box.getY() + 2, box.getWidth() - 4, box.getHeight() - 4);
  }

  @Test
  void spiralsKeepClearOfOtherVertices() throws Exception {
    for (long seed = 0; seed < 25; seed++) {
      assertClean(
          draw(LIBRARY.generate("level", GeneratorSettings.of(30, seed).withRadial(true))), seed);
    }
  }
}
