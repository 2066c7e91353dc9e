package io.syncplan.spqr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ObjectGraphTest {
  private record Town(int number) {}

  private record Road(int number, Town from, Town to) {
    Set<Town> ends() {
      return Set.copyOf(List.of(from, to));
    }
  }

  /** The objects are listed backwards, so that an index is not their number. */
  private static ObjectGraph<Town, Road> mapOf(Graph graph) {
    return ObjectGraph.of(
        backwards(graph.vertexCount()).mapToObj(Town::new).toList(),
        backwards(graph.edgeCount())
            .mapToObj(e -> new Road(e, new Town(graph.source(e)), new Town(graph.target(e))))
            .toList(),
        Road::from,
        Road::to);
  }

  private static IntStream backwards(int count) {
    return IntStream.range(0, count).map(i -> count - 1 - i);
  }

  @Test
  void provesThatAGraphIsPlanarOrThatItIsNot() {
    Seeds.check(
        300,
        Graphs::any,
        graph -> {
          var map = mapOf(graph);
          assertThat(map.isPlanar())
              .isEqualTo(Naive.isPlanar(graph))
              .isEqualTo(map.embed().isPresent())
              .isEqualTo(map.kuratowskiSubgraph().isEmpty());
          map.embed().ifPresent(embedding -> assertFacesFitRotations(map, embedding));
          map.kuratowskiSubgraph().ifPresent(found -> assertIsSubdivision(graph, found));
        });
  }

  private static void assertFacesFitRotations(
      ObjectGraph<Town, Road> map, ObjectEmbedding<Town, Road> embedding) {
    var sides = new ArrayList<Road>();
    for (var face : embedding.faces()) {
      sides.addAll(face.edges());
      for (int i = 0; i < face.edges().size(); i++) {
        int next = (i + 1) % face.edges().size();
        Town corner = face.vertices().get(next);
        var twice = new ArrayList<>(embedding.rotation(corner));
        twice.addAll(embedding.rotation(corner));
        assertThat(List.of(face.vertices().get(i), corner))
            .hasSameElementsAs(face.edges().get(i).ends());
        assertThat(twice).containsSequence(face.edges().get(i), face.edges().get(next));
      }
    }
    assertThat(sides).hasSize(2 * map.edges().size()).hasSameElementsAs(map.edges());
    RotationSystem numbered = PlanarityTest.leftRight().embed(map.numbered()).orElseThrow();
    assertThat(embedding.faces()).hasSize(numbered.faces().count());
  }

  private static void assertIsSubdivision(Graph graph, ObjectGraph.Kuratowski<Town, Road> found) {
    Graph paths = graph.subgraph(found.edges().stream().mapToInt(Road::number).toArray());
    int degree = found.kind() == KuratowskiSubgraph.Kind.K5 ? 4 : 3;

    assertThat(Naive.isPlanar(paths)).isFalse();
    assertThat(found.branchVertices())
        .hasSize(9 - degree)
        .allMatch(town -> paths.degree(town.number()) == degree);
  }

  @Test
  void blocksAndCutVerticesAreThoseOfTheDefinition() {
    Seeds.check(
        300,
        Graphs::small,
        graph -> {
          var map = mapOf(graph);
          int[] smallest = new int[graph.edgeCount()];
          Arrays.fill(smallest, -1);
          for (var block : map.blocks()) {
            int first = block.edges().stream().mapToInt(Road::number).min().orElseThrow();
            block.edges().forEach(road -> smallest[road.number()] = first);
            assertThat(block.numbered())
                .isEqualTo(
                    ObjectGraph.of(block.vertices(), block.edges(), Road::from, Road::to)
                        .numbered());
          }
          int components = Naive.componentsWithout(graph, -1, -1);

          assertThat(smallest).isEqualTo(Naive.blocks(graph));
          assertThat(map.cutVertices())
              .isEqualTo(
                  map.vertices().stream()
                      .filter(t -> Naive.componentsWithout(graph, t.number(), -1) > components)
                      .toList());
        });
  }

  @Test
  void theSkeletonsOfABlockShareOutItsEdgesAndMeetInTwins() {
    Seeds.check(
        200,
        Graphs::any,
        graph ->
            mapOf(graph).blocks().stream()
                .filter(block -> block.edges().size() > 1)
                .forEach(ObjectGraphTest::assertTreeFits));
  }

  private static void assertTreeFits(ObjectGraph<Town, Road> block) {
    var nodes = block.spqrTree();
    assertThat(nodes.stream().flatMap(node -> node.realEdges().stream()))
        .containsExactlyInAnyOrderElementsOf(block.edges());
    for (var node : nodes) {
      var realEnds = node.realEdges().stream().flatMap(road -> road.ends().stream());
      var virtualEnds =
          node.virtualEdges().stream().flatMap(e -> Stream.of(e.source(), e.target()));
      assertThat(node.vertices())
          .hasSameElementsAs(Stream.concat(realEnds, virtualEnds).collect(Collectors.toSet()));
      for (var edge : node.virtualEdges()) {
        assertThat(nodes).contains(edge.neighbour());
        assertThat(edge.neighbour().virtualEdges())
            .contains(new ObjectSpqrNode.VirtualEdge<>(edge.source(), edge.target(), node));
      }
    }
  }

  @Test
  void equalEdgesAreParallel() {
    var bond = words("ab", "ab", "ab", "ab");

    assertThat(bond.spqrTree()).hasToString("[BOND[a, b]]");
    assertThat(bond.embed().orElseThrow()).hasToString("{a=[ab, ab, ab], b=[ab, ab, ab]}");
  }

  @Test
  void aRefusalNamesTheUsersObject() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> words("aba"))
        .withMessage("vertex 'a' is listed twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> words("ab", "ax"))
        .withMessage("'x' is not a vertex of the graph");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> words("abc", "ab", "bc").spqrTree())
        .withMessageContaining("vertex 'b' is a cut-vertex");
  }

  private static ObjectGraph<Character, String> words(String letters, String... edges) {
    return ObjectGraph.of(
        letters.chars().mapToObj(letter -> (char) letter).toList(),
        List.of(edges),
        edge -> edge.charAt(0),
        edge -> edge.charAt(1));
  }
}
