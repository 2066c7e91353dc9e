package io.syncplan.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.Proof;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofsAndFacesTest {
  private static final Path NO = Invocation.example("not-clustered-planar.json");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("io.syncplan.cli.internal.CommandsTest#names")
  void aProofRefutesItsInstanceAndTheReducedOne(String name) throws IOException {
    Path instance = folder.resolve("instance.json");
    Path reduced = folder.resolve("reduced.json");
    Invocation solved;
    int seed = 0;
    do {
      Invocation.of(
          "generate", name, "--vertices=30", "--perturb", "--seed", ++seed, "-o", instance);
      solved = Invocation.of("solve", "--json", "--prove", instance);
    } while (solved.status() == 0 && seed < 100);
    Invocation.of("reduce", instance, "--to", "synchronized", "-o", reduced);

    assertThat(CommandsTest.violations("result", solved.out())).isEmpty();
    assertThat(solved.out()).contains("\"proof\"");
    assertThat(Invocation.withInput(solved.out(), "verify", instance, "-").out())
        .isEqualTo("valid\n");
    assertThat(Invocation.withInput(solved.out(), "verify", reduced, "-").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          null | expected an object
          {"steps": []} | no contradiction
          {"steps": [], "trust": true} | trust
          {"steps": [{"rule": "guess"}]} | unknown rule
          {"steps": [{"rule": "join"}]} | 'at' is missing
          {"steps": [{"rule": "join", "at": 2147483647}]} | no dart 2147483647
          {"steps": [{"rule": "join", "at": 4294967296}]} | 4294967296
          {"steps": [{"rule": "theta", "paths": [[], [], []], "to": 0}]} | a path is empty
          """)
  void aBadProofIsInvalid(String proof, String reason) {
    Invocation run =
        Invocation.withInput("{\"verdict\": \"no\", \"proof\": " + proof + "}", "verify", NO, "-");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith("invalid: ").contains(reason);
  }

  @Test
  void aProofDoesNotPassForAYes() {
    String result = Invocation.of("solve", "--json", "--prove", NO).out();

    assertThat(Invocation.withInput(result.replace("\"no\"", "\"yes\""), "verify", NO, "-").out())
        .contains("its verdict is 'yes'");
  }

  @Test
  void provingCanBeCancelled() {
    SyncPlanInstance instance = SyncPlanInstance.builder().edge("a", "b").build();

    assertThatThrownBy(() -> Proof.of(instance, () -> true))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aFaceIsAWalkOfVerticesAndEdges() {
    String path =
        "{\"problem\": \"clustered\", \"edges\": {\"e\": [\"a\", \"b\"], \"f\": [\"b\", \"c\"]}}";

    assertThat(Invocation.withInput(path, "solve", "--faces", "-").out())
        .contains("face:       'a' -e- 'b' -f- 'c' -f- 'b' -e- 'a'\n");
    assertThat(Invocation.withInput(path, "solve", "--faces", "--json", "-").out())
        .contains(
            "\"faces\":[{\"vertices\":[\"a\",\"b\",\"c\",\"b\"],\"edges\":[\"e\",\"f\",\"f\",\"e\"]}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"synchronized", "pq-constrained", "partially-embedded", "atomic", "sefe"})
  void everyProblemWithRotationsHasFaces(String name) throws IOException {
    String out =
        Invocation.of("solve", "--faces", "--json", Invocation.example(name + ".json")).out();

    assertThat(out).contains(name.equals("sefe") ? "\"faces\":[[{" : "\"faces\":[{");
    assertThat(CommandsTest.violations("result", out)).isEmpty();
  }

  @Test
  void aProblemWithoutRotationsWarnsOfFaces() {
    assertThat(Invocation.of("solve", "--faces", Invocation.example("level.json")).err())
        .contains("--faces applies only to problems with rotations");
  }
}
