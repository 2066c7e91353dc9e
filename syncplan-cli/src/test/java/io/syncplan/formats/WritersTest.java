package io.syncplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.formats.internal.graph.Arrowheads;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.pq.PqConstrainedGraph;
import io.syncplan.reductions.pq.PqTree;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritersTest {
  private static final List<String> AWKWARD =
      List.of(
          "",
          " ",
          "0",
          "007",
          "node",
          "a\"b",
          "a\\",
          "<&>",
          "東京",
          "two\nlines",
          "%41+",
          "cluster0",
          "cluster_0",
          "n1",
          "a&amp;b",
          "%uD800",
          "Я".repeat(300),
          "del\u007f",
          "\u0001");

  @Property(tries = 150, seed = "1")
  void everyFormatKeepsIdsAndClusters(@ForAll long seed, @ForAll Format format) throws IOException {
    var random = new Random(seed);
    var ids = new ArrayList<>(AWKWARD);
    Collections.shuffle(ids, random);
    ClusteredGraph.Builder builder = ClusteredGraph.builder();
    for (int i = random.nextInt(4); i >= 0; i--) {
      builder.edge(ids.get(random.nextInt(2) + 2 * i), ids.get(i), ids.get(i + random.nextInt(2)));
      builder.cluster(
          ids.get(i + 1), i > 0 && random.nextBoolean() ? ids.get(i) : null, List.of(ids.get(i)));
    }
    ClusteredGraph problem = builder.build();

    InstanceFile again = Samples.read(Samples.write(InstanceFile.of(problem), format));

    assertThat(Samples.content(again.problem())).isEqualTo(Samples.content(problem));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void deeplyNestedClustersNeedNoStack(Format format) throws IOException {
    ClusteredGraph.Builder nested = ClusteredGraph.builder();
    for (int i = 0; i < 20_000; i++) {
      nested.edge("v" + (i - 1), "v" + i);
      nested.cluster("c" + i, i == 0 ? null : "c" + (i - 1), List.of("v" + i));
    }
    Problem<?> problem = nested.build();

    assertThat(
            ((ClusteredGraph)
                    Samples.read(Samples.write(InstanceFile.of(problem), format)).problem())
                .depth(19_999))
        .isEqualTo(20_000);
  }

  private static InstanceFile edgeInACluster(String from, String to) {
    return InstanceFile.of(
        ClusteredGraph.builder().edge(from, from, to).cluster(to, null, List.of(to)).build());
  }

  @ParameterizedTest
  @EnumSource(names = {"GML", "GRAPHML", "DOT"})
  void loneSurrogatesStayApart(Format format) throws IOException {
    InstanceFile file = edgeInACluster("\ud800", "\udc00");

    assertThat(Samples.content(Samples.read(Samples.write(file, format)).problem()))
        .isEqualTo(Samples.content(file.problem()));
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 27, 30, 5000})
  void gmlLinesAreShortAndLoseNothing(int length) throws IOException {
    String name = "Я".repeat(length);
    String gml = Samples.write(edgeInACluster(name, name + "!"), Format.GML);

    assertThat(gml.lines()).allMatch(line -> line.length() <= 254);
    assertThat(Samples.read(gml).labels().of("vertex", name)).isEqualTo(name);
  }

  @Test
  void dotAvoidsTheNamesThatGraphvizWouldChange() throws IOException {
    String dot = Samples.write(edgeInACluster("%foo", "a&amp;b"), Format.DOT);

    assertThat(dot).contains("\"n0\" [label=\"%foo\"]", "\"n1\" [label=\"a&amp;amp;b\"]");
    assertThat(Samples.read(dot).labels().of("vertex", "a&amp;b")).isEqualTo("a&amp;b");
  }

  @ParameterizedTest
  @EnumSource(names = {"GML", "GRAPHML", "DOT"})
  void everyArrowKeepsItsDirection(Format format) throws IOException {
    InstanceFile file = Samples.read("digraph { a -> b; b -> c [dir=back]; c -> d [dir=none] }");

    InstanceFile again = Samples.read(Samples.write(file, format));

    assertThat(Samples.edges(again))
        .isEqualTo(format == Format.DOT ? "a-b, b-c, c-d" : "a-b, c-b, c-d");
    assertThat(Stream.of("0", "1", "2").map(id -> Arrowheads.of(again.labels(), id)))
        .containsExactly(
            Arrowheads.FORWARD,
            format == Format.DOT ? Arrowheads.BACK : Arrowheads.FORWARD,
            Arrowheads.NONE);
  }

  @Test
  void gmlGivesEachNodeALabelOfItsOwnAndKeepsTheTrueOne() throws IOException {
    String gml =
        Samples.write(
            Samples.read("graph { a [label=\"x (2)\"]; node [label=x]; b; c; d [label=\"\"] }"),
            Format.GML);
    InstanceFile again = Samples.read(gml);

    assertThat(Pattern.compile(" label \"[^\"]+\"").matcher(gml).results().map(MatchResult::group))
        .hasSize(4)
        .doesNotHaveDuplicates();
    assertThat(Stream.of("a", "b", "c", "d").map(id -> again.labels().of("vertex", id)))
        .containsExactly("x (2)", "x", "x", "");
  }

  @Test
  void aDeepTreeNeedsNoStack() throws IOException {
    PqTree tree = PqTree.q("0", "1", "2", "3");
    for (int i = 0; i < 50_000; i++) {
      tree = PqTree.p(List.of(tree));
    }
    var problem =
        PqConstrainedGraph.builder()
            .graph(Graph.of(2, 0, 1, 0, 1, 0, 1, 0, 1))
            .constraint("0", tree)
            .build();

    Problem<?> again = Samples.read(Samples.write(InstanceFile.of(problem), Format.JSON)).problem();

    assertThat(SyncPlan.create().solve(again)).isInstanceOf(Outcome.Yes.class);
  }

  @Test
  void aFormatThatCannotHoldTheInstanceWritesNothing() {
    var out = new StringWriter();
    InstanceFile sefe = InstanceFiles.read(Path.of("../examples/sefe.json"));

    assertThatThrownBy(() -> InstanceFiles.write(sefe, Format.GML, out))
        .hasMessageContaining("not a 'sefe' instance");
    assertThat(out.toString()).isEmpty();
  }

  /** Jazzer found that DOT lost the character DEL. */
  @ParameterizedTest
  @ValueSource(strings = {"a\u007f b", "graph { a -- b }", "graph [", "\u001f\u008b"})
  void theFuzzTargetHolds(String input) {
    org.junit.jupiter.api.Assertions.assertDoesNotThrow(
        () -> ReaderFuzzer.fuzzerTestOneInput(input.getBytes(StandardCharsets.ISO_8859_1)));
  }
}
