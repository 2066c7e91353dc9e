package io.syncplan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyncPlanInstanceTest {
  private static final List<String> AT_U = List.of("0", "1", "2");
  private static final List<String> AT_V = List.of("3", "4", "5");

  private static SyncPlanInstance.Builder stars() {
    return SyncPlanInstance.builder().graph(Graph.of(8, 0, 2, 0, 3, 0, 4, 1, 5, 1, 6, 1, 7));
  }

  private static Optional<String> judge(
      SyncPlanInstance instance, boolean reverseU, boolean reverseV) {
    int[] next = IntStream.range(0, 12).toArray();
    for (int i = 0; i < 3; i++) {
      next[2 * i] = 2 * ((i + (reverseU ? 2 : 1)) % 3);
      next[6 + 2 * i] = 6 + 2 * ((i + (reverseV ? 2 : 1)) % 3);
    }
    return instance.violation(RotationSystem.of(instance.graph(), next));
  }

  @ParameterizedTest
  @CsvSource({"false,false", "false,true", "true,false", "true,true"})
  void aPipeWantsOppositeRotationsAndACellEqualOnes(boolean reverseU, boolean reverseV) {
    SyncPlanInstance piped = stars().pipe("0", "1", AT_U, AT_V).build();
    SyncPlanInstance celled = stars().cell(Map.of("0", AT_U, "1", AT_V)).build();

    assertThat(judge(piped, reverseU, reverseV).isEmpty()).isEqualTo(reverseU != reverseV);
    assertThat(judge(celled, reverseU, reverseV).isEmpty()).isEqualTo(reverseU == reverseV);
  }

  @Test
  void anEmbeddingMustBePlanarAndOfTheSameGraph() {
    Graph theta = Graph.of(2, 0, 1, 0, 1, 0, 1);
    var torus = RotationSystem.of(theta, new int[] {2, 3, 4, 5, 0, 1});

    assertThat(SyncPlanInstance.of(theta, List.of(), List.of()).violation(torus))
        .contains("the rotations are not planar");
    assertThat(stars().build().violation(torus)).contains("the embedding is of another graph");
  }

  @Test
  void theBuilderNamesWhatIsWrong() {
    Map<String, SyncPlanInstance.Builder> faults =
        Map.of(
            "both ends are vertex '0'", stars().pipe("0", "0", AT_U, AT_U),
            "edge '2' at vertex '0' is missing", stars().cell(Map.of("0", List.of("0", "1"))),
            "edge '0' at vertex '0' is listed twice",
                stars().cell(Map.of("0", List.of("0", "0", "1"))),
            "edge '3' does not end at vertex '0'", stars().pipe("0", "1", AT_V, AT_V),
            "unknown vertex 'x'", stars().pipe("0", "x", AT_U, AT_V),
            "differ in length", stars().pipe("0", "1", AT_U, List.of()),
            "already has a pipe or a cell",
                stars().pipe("0", "1", AT_U, AT_V).cell(Map.of("1", AT_V)),
            "has the loop '6'", stars().edge("0", "0").cell(Map.of("0", AT_U)));

    faults.forEach(
        (cause, builder) ->
            assertThatThrownBy(builder::build)
                .isInstanceOf(InvalidInstanceException.class)
                .hasMessageContaining(cause));
  }
}
