package io.syncplan.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotLabelsTest {
  @TempDir Path folder;

  private String label(String statements, String kind, String id) throws IOException {
    Path file = Files.writeString(folder.resolve("x.dot"), "graph G { " + statements + " }");
    return InstanceFiles.read(file).labels().of(kind, id);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " shows ",
      textBlock =
          """
          a [label="x < y | {z}"] shows x < y | {z}
          a [label="\\N is\\nC:\\\\dir"] shows a is C:\\dir
          a [label="{<in> top|{left|right\\|most}}", shape=record] shows top | left | right|most
          a [label="x|y"]; a [shape=Mrecord] shows x | y
          node [shape=record]; { a [label="x|y"] } shows x | y
          a; node [shape=record]; a [label="x|y"] shows x|y
          a [label=<H<SUB>2</SUB>O<br/>is &lt;wet&gt;>] shows H2O is <wet>
          a [shape=record, label=<<table><tr><td>x|</td><td>\\N</td></tr></table>>] shows x| \\N
          a [label=<<img src="a.png"/>>] shows a
          node [label="pump \\N of \\G"]; { a -- b } shows pump a of G
          node [label=x]; a [label=y] shows y
          a; node [label=x]; a -- b shows a
          { node [label=x] } a shows a
          node [label="x|y", shape=record]; a shows x | y
          """)
  void aLabelIsTheTextThatGraphvizShows(String statements, String expected) throws IOException {
    assertThat(label(statements, "vertex", "a")).isEqualTo(expected);
  }

  @Test
  void aClusterMayHaveMarkupToo() throws IOException {
    assertThat(label("subgraph cluster0 { label=<<b>main</b>()>; a }", "cluster", "cluster0"))
        .isEqualTo("main()");
  }

  @Test
  void anEmptyLabelShowsNothingButInMessages() throws IOException {
    assertThat(label("a [label=\"\"]", "vertex", "a")).isEmpty();
    assertThat(Samples.read("graph { a [label=\"\"] }").labels().quoted("vertex", "a"))
        .isEqualTo("'a'");
  }

  @Test
  void aListingGivesWayToTheId() throws IOException {
    assertThat(label("a [shape=record, label=\"" + "x = 1;|".repeat(30) + "\"]", "vertex", "a"))
        .isEqualTo("a");
  }
}
