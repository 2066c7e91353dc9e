package io.syncplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphmlTest {
  private static Set<Object> content(String elements) throws IOException {
    String graphml =
        """
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:x="urn:notes"
            xmlns:g="http://graphml.graphdrawing.org/xmlns"><graph>%s</graph></graphml>
        """;
    return Samples.content(Samples.read(graphml.formatted(elements)).problem());
  }

  @Test
  void aForeignAttributeReplacesNoneOfOurs() throws IOException {
    assertThat(
            content(
                "<node xml:id='c' id='a'/><node x:id='a' id='b'/>"
                    + "<edge x:id='e' undeclared:source='b' source='a' target='b'/>"))
        .containsOnly("a", "b", "0: a-b");
    assertThatThrownBy(() -> content("<node x:id='a'/>")).hasMessageContaining("has no 'id'");
  }

  @Test
  void aForeignElementIsNoPartOfTheGraph() throws IOException {
    assertThat(
            content(
                "<x:node id='x'/><notes xmlns='urn:notes'><node id='y'/></notes>"
                    + "<node id='a'><x:graph/></node><g:node g:id='b'/>"))
        .containsOnly("a", "b");
  }

  @Test
  void theLimitsOfTheXmlParserAreLifted() throws IOException {
    String attributes =
        IntStream.range(0, 20_000).mapToObj(i -> " a" + i + "=''").collect(Collectors.joining());
    String longName = "<" + "x".repeat(5000) + "/>";
    String entities = "<data>" + "&amp;&#65;".repeat(200_000) + "</data>";

    assertThat(content("<node id='a'" + attributes + ">" + longName + entities + "</node>"))
        .containsOnly("a");
  }
}
