package io.syncplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds across formats, and the JSON of other tools. In the tables, ~ is a line break. */
class DetectionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          graph TD~A --> B ! Mermaid
          graph LR;~A{x} --> B; ! Mermaid
          %% note~flowchart LR~A --> B ! Mermaid
          ---~title: x~---~flowchart LR~A --> B ! Mermaid
          @startuml~a -> b~@enduml ! PlantUML
          *Vertices 2~*Edges~1 2 ! Pajek
          ply~format ascii 1.0 ! PLY
          solid cube~facet normal 0 0 1 ! STL
          o cube~v 0 0 0~v 0 0 1~v 0 1 0~f 1 2 3 ! Wavefront OBJ
          <?xml version="1.0"?><gexf/> ! GEXF
          p cnf 2 1~1 2 0 ! a DIMACS formula
          {"elements": {"nodes": []}} ! Cytoscape
          """)
  void aFormatThatIsNotReadIsRefusedByName(String text, String name) {
    assertThatThrownBy(() -> Samples.read(text.replace('~', '\n')))
        .hasMessageContaining("this is " + name);
  }

  @Test
  void binaryStlIsRefusedByName() {
    var mesh = new byte[84 + 50];
    mesh[80] = 1;

    assertThatThrownBy(() -> Samples.read(mesh)).hasMessageContaining("binary STL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"graph TD {a -- b}", "graph LR\n{a -- b}", "STRICT Graph/**/{a--b}"})
  void dotIsNotTakenForAnotherFormat(String text) {
    assertThat(Samples.edges(Samples.read(text))).isEqualTo("a-b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s %s",
        "graph { \"%s\" -- \"%s\" }",
        "{\"problem\": \"clustered\", \"edges\": [[\"%s\", \"%s\"]]}"
      })
  void twoSpellingsOfOneNameDrawAWarning(String template) {
    assertThat(Samples.read(template.formatted("Z\u00fcrs", "Zu\u0308rs")).warnings())
        .singleElement()
        .asString()
        .contains("NFC and NFD");
    assertThat(Samples.read(template.formatted("Z\u00fcrs", "Zurs")).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"%s\",\"%s\"",
        "[('%s', '%s')]",
        "graph { \"%s\" -- \"%s\" }",
        "graph [ node [ id \"%s\" ] node [ id \"%s\" ] ]",
        "<graphml><graph><node id='%s'/><node id='%s'/></graph></graphml>",
        "[{\"source\": \"%s\", \"target\": \"%s\"}]",
        "{\"problem\": \"level\", \"edges\": [], \"levels\": [[\"%s\", \"%s\"]]}",
        "{\"problem\": \"clustered\", \"edges\": [], \"clusters\": [{\"id\": \"%s\"}, {\"id\": \"%s\"}]}"
      })
  void idsThatDifferInOuterBlanksOrInTheCaseOfAWordDrawAWarning(String template) {
    assertThat(Samples.read(template.formatted("x", "x ")).warnings())
        .singleElement()
        .asString()
        .contains("outer blanks");
    assertThat(Samples.read(template.formatted("Öl", "ÖL")).warnings())
        .singleElement()
        .asString()
        .contains("lower case");
    assertThat(Samples.read(template.formatted("x1", "X1")).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          [{"source": "a", "target": ["b", "c"]}] ! 1 ! one link for each
          [{"from": 1991, "to": 2011, "source": "a", "target": "b"}] ! 1 ! more than one pair
          digraph { subgraph cluster0 { a } b -> a [lhead=cluster0] } ! 1 ! write 'cluster0' in place
          digraph { subgraph cluster0 { a } edge [ltail=cluster0] a -> b -> c } ! 2 ! write 'cluster0' in place
          %%MatrixMarket matrix coordinate real general~2 2 3~1 1 0.0~1 2 1~2 2 5 ! 2 ! diagonal
          """)
  void structureThatIsSkippedDrawsAWarning(String text, int edges, String warning) {
    InstanceFile file = Samples.read(text.replace('~', '\n'));

    assertThat(file.problem().graph().edgeCount()).isEqualTo(edges);
    assertThat(file.warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void linksMayStandOneOnEachLine() {
    String text = "{\"source\":\"a\",\"target\":\"b\"}\r\n\n{\"to\":\"c\",\"from\":\"b\"}\n";

    assertThat(Samples.edges(Samples.read(text))).isEqualTo("a-b, b-c");
    assertThat(Samples.edges(Samples.read(text, "jsonl"))).isEqualTo("a-b, b-c");
    assertThatThrownBy(() -> Samples.read(text + "{\"source\":1}")).hasMessageContaining("in:4:1");
  }

  @Test
  void aNodeShowsItsLabelOrElseItsName() {
    InstanceFile file =
        Samples.read(
            """
        {"nodes": [{"id": 1, "name": "x", "label": "Port"}, {"id": 2, "name": "Fort", "label": null}, {"id": 3}], "links": []}""");

    assertThat(Stream.of("1", "2", "3").map(id -> file.labels().of("vertex", id)))
        .containsExactly("Port", "Fort", "3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          {"nodes": [{"id": 5}, {"id": "b", "x": NaN}, {"id": 1}], "links": [{"source": 5, "target": "b"}]} ! 5-b, 1
          {"edges": [{"from": 1, "to": 2, "problem": 0}], "nodes": [{"id": 1}, {"id": 2}]} ! 1-2
          {"nodes": [{"name": "a"}, {"name": "a"}, {}], "links": [{"source": 0, "target": 2}]} ! a-2, a@1
          {"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0}]} ! b-a
          {"nodes": [{"id": "a"}], "links": [{"source": {"id": "a"}, "target": {"id": "a"}}]} ! a-a
          {"links": [{"source": [[0, 1], "x"], "target": 0.5}]} ! [[0, 1], "x"]-0.5
          [{"source": "a", "target": "b"}] ! a-b
          [{"source": "survey", "from": "a", "to": "b"}] ! a-b
          {"problem": "clustered", "edges": [[1.0, 2e0], [1, "2"]]} ! 1-2, 1-2
          """)
  void jsonOfOtherToolsIsRead(String text, String edges) {
    assertThat(Samples.edges(Samples.read(text))).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          {"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "b"}]} ! unknown node 'b'
          {"nodes": [{"id": 1}, {"id": "1"}], "links": []} ! two nodes
          {"source": ["a", "b"], "target": ["b", "c"]} ! one link for each
          {"nodes": [], "adjacency": []} ! needs either
          {"nodes": ["a", "b"], "links": [{"source": "a", "target": ["a", "b"]}]} ! one link for each
          {"nodes": [], "edges": [], "clusters": []} ! a plain graph
          {"edges": [[0, 1]], "pipes": []} ! 'problem' is missing
          {"problem": "clustered", "edges": [[1e300, 2]]} ! expected an id
          """)
  void jsonThatMayMeanMoreIsRefused(String text, String message) {
    assertThatThrownBy(() -> Samples.read(text)).hasMessageContaining(message);
  }

  @Test
  void theJsonLibraryHasNoLimitsOfItsOwn() {
    String name = "n".repeat(60_000);
    String number = "7".repeat(2_000);
    InstanceFile file =
        Samples.read(
            "{\"problem\": \"clustered\", \"edges\": {\"%s\": [%s, \"%s\"]}}"
                .formatted(name, number, "s".repeat(21_000_000)));

    assertThat(file.problem().graph().edgeId(0)).isEqualTo(name);
    assertThat(file.problem().graph().vertexId(0)).isEqualTo(number);
  }

  @Test
  void aMessageIsCutBetweenCharacters() {
    assertThatThrownBy(() -> Samples.read("-".repeat(39) + "😀😀")).hasMessageContaining("-😀...'");
  }
}
