package io.syncplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedPairTest {
  private static final String GML =
      """
      graph [ node [ id 0 label "u" ] node [ id 1 label "v" ] edge [ source 0 target 1 label "e" ] ]
      """;
  private static final String GRAPHML =
      """
      <graphml><key id="k" attr.name="edgelabel"/><graph>
        <node id="v"><data key="label">u</data></node><node id="u"><data key="label">v</data></node>
        <edge source="v" target="u"><data key="k">e</data></edge>
      </graph></graphml>
      """;
  private static final String PIPE = "{\"pipes\": [[\"u\", 1, [\"e\"], [0]]]}";

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    OutputStream plain = Files.newOutputStream(folder.resolve(name));
    try (OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
      out.write(text.getBytes(UTF_8));
    }
    return folder.resolve(name);
  }

  @ParameterizedTest
  @CsvSource({
    "x.graphml, x.graphml.json",
    "x.graphml.gz, x.graphml.json",
    "x.gml, x.gml.json.gz",
    "x.gml.gz, x.gml.json.gz",
    "x.gml.gz, x.gml.gz.json"
  })
  void eitherNameOpensThePair(String graph, String constraints) throws IOException {
    for (Path file :
        List.of(write(graph, graph.contains("gml") ? GML : GRAPHML), write(constraints, PIPE))) {
      var instance = (SyncPlanInstance) InstanceFiles.read(file).problem();

      assertThat(instance.pipes()).hasSize(1);
      assertThat(instance.graph().vertexId(0)).isEqualTo("u");
    }
  }

  @Test
  void graphmlWithoutLabelsIsNamedByItsIds() throws IOException {
    write(
        "x.graphml",
        "<graphml><graph><node id='u'/><node id='v'/><edge id='e' source='u' target='v'/></graph></graphml>");

    var instance = (SyncPlanInstance) InstanceFiles.read(write("x.graphml.json", PIPE)).problem();

    assertThat(instance.pipes()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"verdict\": \"error\"}", "{\"nodes\": [], \"links\": []}"})
  void aResultOrAnotherGraphBesideItIsLeftAlone(String json) throws IOException {
    write("x.graphml.json", json);

    assertThat(InstanceFiles.read(write("x.graphml", GRAPHML)).problem())
        .isInstanceOf(ClusteredGraph.class);
  }

  @Test
  void aMistypedKeyIsRefused() throws IOException {
    write("x.graphml.json", PIPE.replace("pipes", "pipe"));
    Path graph = write("x.graphml", GRAPHML);

    assertThatThrownBy(() -> InstanceFiles.read(graph)).hasMessageContaining("unknown key 'pipe'");
  }
}
