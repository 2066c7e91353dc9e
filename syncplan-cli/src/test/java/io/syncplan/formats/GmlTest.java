package io.syncplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GmlTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID 7 Source 1 TARGET \"x\" Label 3",
        "gid 101 gid 102",
        "isGroup \"False\" gid NAN",
        "Node 3 Edge \"x\" rootcluster 1",
        "graph [ name \"g\" ] Node [ shape \"box\" ] Edge [ ] cluster [ size 3 ]"
      })
  void aUsersAttributesAreNotStructure(String attributes) throws IOException {
    InstanceFile file =
        Samples.read(
            "graph [ @ node [ @ id 0 ] node [ id 1 @ ] edge [ @ source 0 target 1 ] ]"
                .replace("@", attributes));

    assertThat(Samples.content(file.problem())).containsOnly("0", "1", "0: 0-1");
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void keysInAnotherCaseServeWhereTheRightOneIsAbsent() throws IOException {
    InstanceFile file =
        Samples.read("graph [ node [ id 0 ] Node [ ID 1 ] EDGE [ Source 0 Target 1 ] ]");

    assertThat(Samples.content(file.problem())).containsOnly("0", "1", "0: 0-1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"\"", "NaN", "-1"})
  void anEmptyGidIsTheTopLevel(String none) throws IOException {
    InstanceFile file =
        Samples.read(
            "graph [ node [ id 0 gid 2.0 ] node [ id 1 isGroup 0 gid @ ] node [ id 2 isGroup 1 gid @ ] ]"
                .replace("@", none));

    assertThat(Samples.content(file.problem())).containsOnly("0 in 2", "1", "cluster 2");
  }

  @Test
  void aNoBreakSpaceSeparatesWords() throws IOException {
    assertThat(Samples.content(Samples.read("graph [ node\u00a0[ id\u00a00 ] ]").problem()))
        .containsOnly("0");
  }

  @Test
  void aGidThatNamesANodeInAFileWithoutGroupsDrawsAWarning() {
    assertThat(Samples.read("graph [ node [ id 0 gid 1 ] node [ id 1 gid 1 ] ]").warnings())
        .singleElement()
        .asString()
        .contains("no node has 'isGroup 1'");
  }

  @ParameterizedTest
  @CsvSource({
    "graph [ node [ id 0 gid 5 ] node [ id 1 isGroup 1 ] ], unknown node '5'",
    "graph [ cluster [ node [ id 0 ] ] ], is a bracket misplaced",
    "graph [ node [ id 0 graph [ node [ id 1 ] ] ] ], is a bracket misplaced"
  })
  void structureThatWouldBeLostIsRefused(String gml, String message) {
    assertThatThrownBy(() -> Samples.read(gml)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "K&ouml;ln &euro;&thetasym;, Köln €ϑ",
    "&amp;lt; &apos;&#x1F600;, &lt; '😀",
    "&nothing; &#9999999;, &nothing; &#9999999;"
  })
  void entitiesAreDecodedOnce(String written, String meant) {
    InstanceFile file = Samples.read("graph [ node [ id 0 label \"" + written + "\" ] ]");

    assertThat(file.labels().of("vertex", "0")).isEqualTo(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"C:\\\"", "\"a \\\"b\\\"\"", "\"5\\\" disk\"", "\"\\\"C:\\\\\""})
  void aBackslashBeforeAQuoteSwallowsNoNode(String label) {
    String pair = "node [ id %d label " + label + " ] node [ id %d label \" \" ] ";
    InstanceFile file = Samples.read("graph [ " + pair.repeat(2).formatted(0, 1, 2, 3) + "]");

    assertThat(file.problem().graph().vertexCount()).isEqualTo(4);
  }
}
