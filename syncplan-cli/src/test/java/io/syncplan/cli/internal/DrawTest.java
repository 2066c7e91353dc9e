package io.syncplan.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceFiles;
import io.syncplan.model.Graph;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats of {@code draw}. */
class DrawTest {
  private static final String LABEL = "Ünïcödé <b>&) words, and so many that they have to wrap";
  private static final String DOT =
      "digraph { subgraph cluster_a { label=Outer; subgraph cluster_b { x } y } x -> y -> z -> x;"
          + " z [label=\"Ünïcödé &lt;b>&amp;) words, and so many that they have to wrap\"] }";

  @TempDir Path folder;

  private Invocation draw(String content, String output, String... flags) throws IOException {
    Path input = Files.writeString(folder.resolve("input"), content);
    return Invocation.of(
        Stream.concat(
                Stream.of("draw", input.toString(), "-o", folder.resolve(output).toString()),
                Stream.of(flags))
            .toArray());
  }

  @Test
  void aPdfHoldsWholeLabelsAsText() throws IOException {
    assertThat(draw(DOT, "x.PDF").status()).isZero();

    try (PDDocument document = Loader.loadPDF(folder.resolve("x.PDF").toFile())) {
      assertThat(new PDFTextStripper().getText(document).replaceAll("\\s+", " "))
          .contains(LABEL, "Outer");
    }
  }

  @Test
  void aPngIsAPicture() throws IOException {
    assertThat(draw(DOT, "x.png").status()).isZero();

    BufferedImage image = ImageIO.read(folder.resolve("x.png").toFile());
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    assertThat(Arrays.stream(pixels).distinct().toArray()).contains(0xffffffff, 0xff1a1a1a);
  }

  @ParameterizedTest
  @CsvSource({"x.gv, pos=", "x.graphml, <y:Geometry"})
  void aFileWithCoordinatesReadsBackAsTheSameGraph(String name, String coordinates)
      throws IOException {
    assertThat(draw(DOT, name).status()).isZero();

    InstanceFile file = InstanceFiles.read(folder.resolve(name));
    var problem = (ClusteredGraph) file.problem();
    Graph graph = problem.graph();
    assertThat(folder.resolve(name)).content(UTF_8).contains(coordinates);
    assertThat(file.labels().of("vertex", "z")).isEqualTo(LABEL);
    assertThat(graph.vertexId(graph.target(graph.edge("1")))).isEqualTo("z");
    assertThat(file.labels().isDirected("1")).isTrue();
    assertThat(problem.clusterId(problem.parent(problem.clusterOf(graph.vertex("x")))))
        .isEqualTo("cluster_a");
  }

  @ParameterizedTest
  @CsvSource({
    "digraph { a -> b }, true, false",
    "digraph { a -> b [dir=back] }, false, true",
    "digraph { edge [dir=none] { a -> b } }, false, false",
    "digraph { { edge [dir=none] } a -> b }, true, false",
    "graph { edge [dir=back] a -- b [dir=both] }, true, true"
  })
  void arrowheadsStandWhereGraphvizPutsThem(String dot, boolean atTarget, boolean atSource)
      throws IOException {
    assertThat(draw(dot, "x.svg").status()).isZero();
    assertThat(draw(dot, "x.gv").status()).isZero();

    assertThat(
            Pattern.compile("class=\"arrow\"")
                .matcher(Files.readString(folder.resolve("x.svg")))
                .results())
        .hasSize((atTarget ? 1 : 0) + (atSource ? 1 : 0));
    InstanceFile placed = InstanceFiles.read(folder.resolve("x.gv"));
    assertThat(placed.labels().isDirected("0")).isEqualTo(atTarget);
    assertThat(placed.labels().pointsBack("0")).isEqualTo(atSource);
  }

  @ParameterizedTest
  @CsvSource({
    "a, x.jpg, svg, writes no jpg",
    "a, x.pdf, dot, the name asks for pdf",
    "漢, x.pdf, pdf, has no U+6F22",
    "漢, x.png, png, has no U+6F22"
  })
  void whatCannotBeWrittenIsRefusedAndTheOldFileStays(
      String vertex, String name, String format, String cause) throws IOException {
    Path old = Files.writeString(folder.resolve(name), "old");

    Invocation refused = draw("graph { " + vertex + " -- b }", name, "--to", format);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
    assertThat(old).hasContent("old");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | digraph { a -> b }",
        "0 | graph { a -- b }",
        "1 | graph [ directed 1 node [ id 1 ] edge [ source 1 target 1 ] ]",
        "0 | graph [ node [ id 1 ] edge [ source 1 target 1 ] ]",
        "1 | <graphml><graph edgedefault=\"directed\"><node id=\"a\"/><edge source=\"a\" target=\"a\"/>"
            + "<edge source=\"a\" target=\"a\" directed=\"false\"/></graph></graphml>",
        "1 | {\"directed\": true, \"links\": [[1, 2]]}",
        "0 | {\"directed\": false, \"links\": [[1, 2]]}",
        "1 | 'p sp 2 2\na 1 2\ne 1 2\n'"
      })
  void directedEdgesGetArrowheads(int arrows, String content) throws IOException {
    assertThat(draw(content, "x.svg").status()).isZero();

    assertThat(Files.readAllLines(folder.resolve("x.svg")))
        .filteredOn(line -> line.contains("class=\"arrow\""))
        .hasSize(arrows);
  }

  @Test
  void aRepairShowsWhatTheCoreLeavesOut() throws IOException {
    String no = "graph { {a b c} -- {x y z}; a -- leaf }";

    assertThat(draw(no, "core.svg").status()).isOne();
    assertThat(draw(no, "all.svg", "--repair").status()).isOne();

    assertThat(folder.resolve("core.svg")).content().doesNotContain("leaf");
    assertThat(folder.resolve("all.svg"))
        .content()
        .contains(">leaf<", "is not planar", "One crossing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yes | {\"links\": [{\"source\": 1, \"target\": 2, \"label\": \"yes\"}]}",
        "yes | digraph { edge [label=yes] { a -> b [color=red] } }",
        "1 / a to b / n | digraph { a -> b [label=\"\\T to\\n\\H\", taillabel=1, headlabel=<<b>n</b>>] }",
        "yes | graph [ node [ id 1 ] edge [ source 1 target 1 LabelGraphics [ text \"yes\" ] ] ]",
        "yes | <graphml><graph><node id=\"a\"/><edge source=\"a\" target=\"a\"><data key=\"label\">yes</data></edge></graph></graphml>",
        "so be it | <graphml><graph><node id=\"a\"/><edge source=\"a\" target=\"a\"><data key=\"d\"><y:Line><y:EdgeLabel>so be<y:Model/></y:EdgeLabel><y:EdgeLabel>it</y:EdgeLabel></y:Line></data></edge></graph></graphml>"
      })
  void theLabelOfAnEdgeIsShownAndKept(String label, String content) throws IOException {
    for (String name : List.of("x.svg", "x.gv", "x.graphml")) {
      assertThat(draw(content, name).status()).isZero();
    }

    assertThat(folder.resolve("x.svg")).content().contains(">" + label + "</text>");
    assertThat(List.of("x.gv", "x.graphml"))
        .map(name -> InstanceFiles.read(folder.resolve(name)).labels().textAlong("0"))
        .containsOnly(label);
  }

  @Test
  void aGivenEmbeddingIsCheckedAndDrawn() throws IOException {
    String star = "graph { hub -- {a b c} }";
    String line =
        "{\"embedding\": {\"boundaries\": {}, \"rotations\": {\"hub\": %s, \"a\": [0], \"b\": [1], \"c\": [2]}}}";
    for (List<Integer> rotation : List.of(List.of(0, 1, 2), List.of(0, 2, 1), List.of(0, 1))) {
      Path result = Files.writeString(folder.resolve("result"), line.formatted(rotation));

      Invocation run = draw(star, rotation + ".svg", result.toString());

      assertThat(run.status()).isEqualTo(rotation.size() == 3 ? 0 : 2);
      assertThat(run.err().contains("not valid for")).isEqualTo(rotation.size() < 3);
    }
    assertThat(Files.mismatch(folder.resolve("[0, 1, 2].svg"), folder.resolve("[0, 2, 1].svg")))
        .isPositive();
    assertThat(folder.resolve("[0, 1].svg")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b,c,d | has no face",
        "a,b,c | the clusters forbid",
        "a,z | is the id of no vertex",
        "a,b,Far | "
      })
  void anOuterFaceIsChosenOrRefusedWithItsCause(String outer, @Nullable String cause)
      throws IOException {
    Invocation run =
        draw(
            "graph { subgraph cluster_x { a -- b -- c -- a } d -- {a b c} d [label=Far] }",
            "x.svg",
            "--outer",
            outer);

    assertThat(run.status()).isEqualTo(cause == null ? 0 : 2);
    assertThat(run.err()).contains(cause == null ? "" : cause);
  }

  @ParameterizedTest
  @CsvSource({"x.tex, sp vertex/.style", "x.ipe, <pen name=\"edge\""})
  void forAPaperStylesHaveNamesAndTextStaysText(String name, String style) throws IOException {
    String no = "graph { {a b c} -- {x y z}; a [label=\"\\\\input{x} 5% é\"] }";

    assertThat(draw(no, name, "--no-caption").status()).isOne();

    assertThat(folder.resolve(name))
        .content(UTF_8)
        .contains(style, "\\textbackslash{}input\\{x\\} 5\\% ")
        .doesNotContain("dashed edge", "subdivision", "é");
  }

  @Test
  void theStepsOfANonPlanarGraphShowItsCrossing() {
    Path page = folder.resolve("steps.html");

    Invocation run =
        Invocation.withInput("graph { {a b c} -- {x y z} }", "solve", "--steps", page, "-");

    assertThat(run.status()).isOne();
    assertThat(page).content(UTF_8).contains("One crossing is circled");
  }
}
