package io.syncplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
  private static Set<Object> content(String text) throws IOException {
    return Samples.content(Samples.read(text).problem());
  }

  @Test
  void readsOgdfsGml() throws IOException {
    InstanceFile file = InstanceFiles.read(Samples.sample("ogdf.gml"));

    assertThat(Samples.content(file.problem()))
        .contains("0 in 1", "1", "2 in 2", "3", "cluster 2 in 1", "3: 3-0")
        .hasSize(10);
    assertThat(Stream.of("0", "1", "2", "3").map(id -> file.labels().of("vertex", id)))
        .containsExactly("Zürich", "say \"hi\"", "C:\\", "R&D é");
  }

  @Test
  void anEdgeAtAGroupEndsJustInsideOrJustOutside() throws IOException {
    InstanceFile file = InstanceFiles.read(Samples.sample("yed.gml"));

    assertThat(Samples.content(file.problem()))
        .contains("1 in 9", "1: 2-9@3", "9@3 in 9", "2: 9@4-1", "9@4");
    assertThat(file.warnings())
        .hasSize(2)
        .allMatch(warning -> warning.contains("the group 'group'"));
  }

  @Test
  void readsNestedGraphml() throws IOException {
    InstanceFile file = InstanceFiles.read(Samples.sample("nested.graphml"));

    assertThat(Samples.content(file.problem()))
        .contains("a", "b in G", "c in H", "cluster H in G", "bc: b-c", "aH: a-H@5");
    assertThat(List.of(file.labels().of("vertex", "a"), file.labels().of("cluster", "G")))
        .containsExactly("Zürich", "the group");
  }

  @Test
  void readsTheWholeGrammarOfDot() throws IOException {
    Problem<?> problem = InstanceFiles.read(Samples.sample("grammar.dot")).problem();

    assertThat(Samples.content(problem))
        .contains(
            "0: a-bc",
            "1: bc-<b>d</b>",
            "Zürich in cluster_b",
            "5: Zürich-f",
            "7: f--1.5",
            "8: long name-q\"uote");
    assertThat(problem.graph().edgeCount()).isEqualTo(9);
  }

  @Test
  void aDotNodeLiesInTheInnermostClusterAndOfUnrelatedOnesInTheFirst() throws IOException {
    InstanceFile file =
        Samples.read(
            "graph { subgraph cluster1 { a; b; subgraph cluster2 { a; c } c } subgraph cluster3 { b } }");

    assertThat(Samples.content(file.problem()))
        .contains("a in cluster2", "b in cluster1", "c in cluster2");
    assertThat(file.warnings()).singleElement().asString().contains("'b'", "'cluster1'");
  }

  @Test
  void aStrictGraphHasEachEdgeOnce() {
    assertThat(
            Stream.of(
                    "graph{a--b;b--a}", "strict graph{a--b;b--a}", "strict digraph{a->b;b->a;a->b}")
                .map(dot -> Samples.read(dot).problem().graph().edgeCount()))
        .containsExactly(2, 1, 2);
  }

  @Test
  void readsThePublishedPairFromEitherFile() {
    for (String name : List.of("pair.gml", "pair.gml.json")) {
      var instance = (SyncPlanInstance) InstanceFiles.read(Samples.sample(name)).problem();

      assertThat(instance.graph().edgeId(Graph.edgeOf(instance.pipes().get(0).dartAtV(1))))
          .isEqualTo("c");
      assertThat(instance.graph().vertexId(instance.cells().get(0).vertex(0))).isEqualTo("q");
    }
  }

  @ParameterizedTest
  @CsvSource({"tetrahedron.off,4,6", "triangle.edges,3,3", "weighted.csv,3,2", "k5.g6,5,10"})
  void readsTheSimpleFormats(String name, int vertices, int edges) {
    Graph graph = InstanceFiles.read(Samples.sample(name)).problem().graph();

    assertThat(List.of(graph.vertexCount(), graph.edgeCount())).containsExactly(vertices, edges);
  }

  @ParameterizedTest
  @ValueSource(ints = {28, 60})
  void graph6MayBeginLikeJson(int n) {
    assertThat(
            Samples.read((char) (63 + n) + "?".repeat((n * (n - 1) / 2 + 5) / 6))
                .problem()
                .graph()
                .vertexCount())
        .isEqualTo(n);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ogdf.gml",
        "nested.graphml",
        "grammar.dot",
        "triangle.edges",
        "tetrahedron.off",
        "k5.g6",
        "../../../../../examples/atomic.json"
      })
  void aFileAsPeopleSaveItGivesTheSameInstance(String name) throws IOException {
    String text = Files.readString(Samples.sample(name));
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(StandardCharsets.UTF_16));
    }
    var variants =
        new ArrayList<>(List.of(packed.toByteArray(), text.getBytes(StandardCharsets.ISO_8859_1)));
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      variants.add(("\uFEFF" + text).getBytes(charset));
      variants.add(("\n" + text + "\n\n").replace("\n", "\r\n").getBytes(charset));
    }

    for (byte[] variant : variants) {
      assertThat(Samples.content(Samples.read(variant).problem())).isEqualTo(content(text));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | in:1:1: the file is empty
          version https://git-lfs.github.com/spec/v1 | in:1:1: this is a Git LFS pointer
          {"problem": "sefe",~ "edges": [ | in:2:12: the JSON ends too early
          {"problem": "level", "problem": "level"} | in:1:22: repeated key 'problem'
          {"problem": "synchronized", "edges": [], "pipe": []} | unknown key 'pipe'
          {"problem": "clustered", "edges": [], "format": 2} | format 2 is too new
          {"problem": "clustered", "edges": [[1.5, 2]]} | in:1:37: expected an id
          {"problem": "clustered", "edges": [[0, 1]], "clusters": [~{"id": 1, "vertices": [2]}]} | in:2:1: cluster '1': unknown vertex '2'
          {"problem": "clustered", "edges": [], "vertices": []} {} | more after the end
          graph [ node [ id 1 ] | the file ends inside the list 'graph'
          graph [ ]~graph [ ] | in:2:1: a second graph
          graph [ node [ id 1 node [ id 2 ] ] ] | is a bracket misplaced
          graph [ edge [ source 1 target 2 ] ] | in:1:9: unknown node '1'
          graph [ node [ id 1 isGroup 1 gid 1 ] ] | it lies in itself
          graph [ node [ id 1 ] ] rootcluster [ vertex "1" cluster [ vertex "v1" ] ] | in two clusters
          graph { a -- b | the file ends inside the graph
          graph { a -> b } | in:1:11: expected '--'
          graph { } graph { } | only one graph
          <graphml><graph><hyperedge/></graph></graphml> | a hyperedge
          <graphml><graph>~<node id="a"> | the file ends inside an XML element
          <!DOCTYPE graphml [<!ENTITY e SYSTEM "pom.xml">]><graphml><graph><node id="a"><data>&e;</data></node></graph></graphml> | not declared
          OFF~3 1 0~0 0 0~0 0 1~0 1 0~3 0 1 3 | in:6:1: unknown vertex 3
          a b~a c d e | in:2:1: all lines need two names
          D? | needs 3 characters
          """)
  void badInputIsRefusedWithItsPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> Samples.read(text.replace('~', '\n')))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }

  @Test
  void clustersMayFillTheGapsOfANumbering() {
    InstanceFile file =
        Samples.read(
            "{\"problem\": \"clustered\", \"edges\": [[0, 2]], \"clusters\": [{\"id\": 1, \"vertices\": [1]}]}");

    assertThat(file.problem().graph().vertexCount()).isEqualTo(3);
    assertThat(file.warnings()).hasSize(1);
  }

  @Test
  void tooDeepOrTooManyIsRefused() {
    String many =
        IntStream.range(0, 8000).mapToObj(i -> "n" + i).collect(Collectors.joining(" ", "{", "}"));

    for (String deep :
        List.of(
            "[".repeat(1_000_001), "graph" + "{".repeat(1_000_002), "graph [".repeat(1_000_001))) {
      assertThatThrownBy(() -> Samples.read(deep)).hasMessageContaining("deeper than the limit");
    }
    assertThatThrownBy(() -> Samples.read("graph {" + "{}".repeat(1_000_001) + "!"))
        .hasMessageContaining("expected a name");
    assertThatThrownBy(() -> Samples.read("graph {" + many + "--" + many + "}"))
        .hasMessageContaining("more edges than the limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 -- 2",
        "1 -> 2;",
        "1\t2 # note",
        "1 2 {\"weight\": 3}",
        "\"1\",\"2\"",
        "digraph{1->2}"
      })
  void anEdgeIsReadHoweverItIsSpelt(String text) throws IOException {
    assertThat(content(text)).containsOnly("1", "2", "0: 1-2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2\n#a 3", "parent child\n1 2", "3 2\n0 1\n1 2"})
  void aLineThatCouldBeReadInTwoWaysDrawsAWarning(String text) {
    assertThat(Samples.read(text).warnings()).hasSize(1);
  }

  @Test
  void theLibraryReadsSeveralGraphsAndAnEmbedding(@TempDir Path folder) throws IOException {
    List<InstanceFile> graphs =
        InstanceFiles.readAll(Files.writeString(folder.resolve("two"), "C~\nA_\n"));
    var k4 = (ClusteredGraph) graphs.get(0).problem();
    var json = new StringWriter();
    InstanceFiles.writeEmbedding(
        k4, ((Outcome.Yes<ClusteredEmbedding>) SyncPlan.create().solve(k4)).embedding(), json);

    assertThat(graphs).hasSize(2);
    assertThat(k4.violation(InstanceFiles.readEmbedding(k4, json.toString()))).isEmpty();
  }

  @Test
  void deepDotSubgraphsMayBeEndsOfEdgesAndBeMentionedFromFarAbove() throws IOException {
    int depth = 20_000;
    String ends = "graph {" + "{".repeat(depth) + "a" + "} -- b".repeat(depth) + "}";
    String all = IntStream.range(0, depth).mapToObj(i -> "n" + i).collect(Collectors.joining(" "));
    String clusters =
        IntStream.range(0, depth)
            .mapToObj(i -> "subgraph cluster" + i + " { n" + i)
            .collect(Collectors.joining(" "));
    InstanceFile file = Samples.read("graph {" + clusters + "}".repeat(depth - 1) + all + "}}");

    assertThat(Samples.read(ends).problem().graph().edgeCount()).isEqualTo(2 * depth - 1);
    assertThat(file.warnings()).isEmpty();
    assertThat(((ClusteredGraph) file.problem()).clusterOf(depth - 1)).isEqualTo(depth - 1);
  }

  @Test
  void aReopenedDotSubgraphIsAnEndWithAllThatItHoldsByThen() throws IOException {
    assertThat(
            content(
                "graph { {subgraph s {a} b} -- x; subgraph t {} -- x; subgraph t {c} -- y; subgraph t {d c} -- z }"))
        .isEqualTo(content("graph { a -- x; b -- x; c -- y; c -- z; d -- z }"));
  }
}
