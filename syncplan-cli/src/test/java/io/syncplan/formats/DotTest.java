package io.syncplan.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DotTest {
  private static Set<Object> content(String statements) throws IOException {
    return Samples.content(Samples.read("graph {" + statements + "}").problem());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "subgraph s { cluster=true; a }",
        "subgraph s { a; graph [cluster=\"Yes\"] }",
        "subgraph s { a } subgraph s { cluster=1 }",
        "cluster=true; subgraph s { a }"
      })
  void anAttributeMakesACluster(String statements) throws IOException {
    assertThat(content(statements)).containsOnly("cluster s", "a in s");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "subgraph s { a } cluster=true",
        "cluster=true; subgraph s { a; cluster=false }",
        "subgraph s { cluster=0; a }",
        "subgraph s { a [cluster=true] }",
        "subgraph s { node [cluster=true]; a }"
      })
  void anAttributeThatIsFalseLateOrANodesMakesNone(String statements) throws IOException {
    assertThat(content(statements)).containsOnly("a");
  }

  @Test
  void theNameMakesAClusterInAnyCase() throws IOException {
    assertThat(content("subgraph CLUSTER_s { cluster=false; a }")).contains("a in CLUSTER_s");
  }

  @Test
  void bareBracesInheritTheAttributeWithAWarning() throws IOException {
    InstanceFile file = Samples.read("graph { subgraph s { cluster=true; { rank=same; a } } }");

    assertThat(Samples.content(file.problem())).contains("a in #1", "cluster #1 in s");
    assertThat(file.warnings()).singleElement().asString().contains("without a name");
  }

  @Test
  void ofUnrelatedClustersTheOneThatOpensFirstWins() throws IOException {
    assertThat(content("subgraph cluster1 {} subgraph cluster2 { a } subgraph cluster1 { a }"))
        .contains("a in cluster1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "subgraph cluster1 { a } cluster1 -- b",
        "{ cluster1 } -- b; subgraph cluster1 { a }",
        "layout=fdp; cluster1 [color=red]; subgraph cluster1 { a } cluster1 -- b"
      })
  void anEdgeMayEndAtACluster(String statements) throws IOException {
    assertThat(content(statements))
        .containsOnly(
            "cluster cluster1", "a in cluster1", "b", "cluster1@3 in cluster1", "0: cluster1@3-b");
  }

  @ParameterizedTest
  @CsvSource({
    "cluster1, subgraph cluster1 { cluster1 [shape=point] }",
    "db, subgraph db { cluster=true }"
  })
  void aNodeMayShareAClustersNameWithAWarning(String name, String cluster) throws IOException {
    InstanceFile file = Samples.read("graph { " + cluster + name + " -- b }");

    assertThat(Samples.content(file.problem())).contains("0: " + name + "-b");
    assertThat(file.warnings()).singleElement().asString().contains("both a node and a cluster");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "graph { a -- b [key=k]; b -- a [key=k] } | 1",
        "digraph { a -> b [key=k]; b -> a [key=k]; {a -> b [key=k]} } | 2",
        "graph { a -- b [key=k]; a -- b [key=l]; a -- c [key=k]; a -- b } | 4",
        "graph { edge [key=k]; a -- b; a -- b } | 2",
        "strict graph { a -- b [key=k]; a -- b [key=l] } | 1"
      })
  void twoNodesHaveOneEdgeForEachKey(String dot, int edges) {
    assertThat(Samples.read(dot).problem().graph().edgeCount()).isEqualTo(edges);
  }

  @Test
  void aNoBreakSpaceOutsideQuotesDrawsAWarning() {
    assertThat(Samples.read("graph { a\u00a0-- b; \"c\u00a0d\" }").warnings())
        .singleElement()
        .asString()
        .contains("no-break");
  }

  @Test
  void quotedAndHtmlStringsJoin() throws IOException {
    assertThat(content("<a> + \"b\"; \"a\" + <b>; <a> + <b>; ab")).containsOnly("ab");
  }
}
