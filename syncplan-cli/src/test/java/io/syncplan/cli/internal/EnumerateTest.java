package io.syncplan.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnumerateTest {
  private static final String STAR =
      "{\"problem\": \"clustered\", \"edges\": [[0,1],[0,2],[0,3],[0,4]]}";
  private static final Path NO = Invocation.example("not-clustered-planar.json");

  /** A cycle whose vertices lie in and out of a cluster by turns. */
  private static String meander(int order) {
    return "{\"problem\": \"clustered\", \"edges\": %s, \"clusters\": [{\"id\": \"in\", \"vertices\": %s}]}"
        .formatted(
            IntStream.range(0, 2 * order).mapToObj(i -> List.of(i, (i + 1) % (2 * order))).toList(),
            IntStream.range(0, order).mapToObj(i -> 2 * i).toList());
  }

  @Test
  void eachLineFitsTheSchemaAndVerifies() throws IOException {
    Path file = Invocation.example("tanglegram.json");
    Invocation run = Invocation.of("enumerate", file);

    assertThat(run.out().lines()).hasSize(2);
    for (String line : run.out().lines().toList()) {
      assertThat(CommandsTest.violations("result", line)).isEmpty();
      assertThat(Invocation.withInput(line, "verify", file, "-").status()).isZero();
    }
  }

  @Test
  void aNoIsOneLineAndABadFileDoesNotStopTheRest() throws IOException {
    Invocation listed =
        Invocation.withInput(STAR, "enumerate", "--limit=4", NO, "absent.json", "-");
    Invocation counted = Invocation.withInput(STAR, "enumerate", "--count", NO, "-");

    assertThat(listed.out().lines().map(line -> line.replaceAll(".*\"verdict\":\"(\\w+).*", "$1")))
        .containsExactly("no", "error", "yes", "yes", "yes", "yes");
    assertThat(List.of(listed.status(), counted.status())).containsExactly(2, 1);
    assertThat(counted.out())
        .containsSubsequence("\"count\":\"0\",\"exact\":true", "\"count\":\"6\",\"exact\":true");
    for (String line : counted.out().lines().toList()) {
      assertThat(CommandsTest.violations("result", line)).isEmpty();
    }
  }

  @Test
  void aCountAtItsLimitIsALowerBound() {
    assertThat(Invocation.withInput(meander(4), "enumerate", "--count", "--limit=41", "-").out())
        .contains("\"count\":\"41\",\"exact\":false");
    assertThat(Invocation.withInput(meander(4), "enumerate", "--count", "--limit=42", "-").out())
        .contains("\"count\":\"42\",\"exact\":true");
  }

  @Test
  void aSearchThatRunsOutOfTimeSaysSo() {
    Invocation counted =
        Invocation.withInput(meander(20), "enumerate", "--count", "--timeout=1", "-");
    Invocation listed = Invocation.withInput(meander(20), "enumerate", "--timeout=0.3", "-");

    assertThat(counted.out()).contains("\"exact\":false");
    assertThat(listed.out().lines().reduce((earlier, later) -> later).orElseThrow())
        .contains("\"verdict\":\"timeout\"");
    assertThat(List.of(counted.status(), listed.status())).containsOnly(3);
  }
}
