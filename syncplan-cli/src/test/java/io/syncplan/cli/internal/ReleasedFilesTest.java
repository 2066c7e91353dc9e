package io.syncplan.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens files as releases wrote them. Those files are never changed; a new format adds a folder.
 */
class ReleasedFilesTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/released/format-1");

  @TempDir Path folder;

  /** The problems of that release, with that of its example plug-in. */
  static List<String> problems() {
    return List.of(
        "synchronized",
        "clustered",
        "sefe",
        "pq-constrained",
        "atomic",
        "level",
        "thickenable",
        "partially-embedded",
        "presentation");
  }

  @ParameterizedTest
  @MethodSource("problems")
  void anInstanceKeepsAllItsContentAndItsResultStillVerifies(String problem) throws IOException {
    Path instance = FORMAT_1.resolve(problem + ".json");

    assertThat(Invocation.of("convert", instance, "--to", "json").out())
        .isEqualTo(Files.readString(instance));
    assertThat(Invocation.of("verify", instance, FORMAT_1.resolve(problem + ".result.json")).out())
        .isEqualTo("valid\n");
  }

  /** A proof names the darts of the reduced instance, so this pins each reduction too. */
  @ParameterizedTest
  @MethodSource("problems")
  @ValueSource(strings = {"toroidal", "join-at-bond"})
  void aProofStillVerifies(String name) {
    Path proofs = FORMAT_1.resolve("proofs");

    assertThat(
            Invocation.of(
                    "verify", proofs.resolve(name + ".json"), proofs.resolve(name + ".result.json"))
                .out())
        .isEqualTo("valid\n");
  }

  @Test
  void aTraceReplays() {
    Invocation run =
        Invocation.of(
            "solve",
            "--replay",
            FORMAT_1.resolve("synchronized.trace.jsonl"),
            FORMAT_1.resolve("synchronized.json"));

    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void aStudyGivesTheSameTable() throws IOException {
    Path study = FORMAT_1.resolve("study");
    Files.createDirectory(folder.resolve("rows"));
    for (String file : List.of("manifest.json", "rows/1-of-1.jsonl")) {
      Files.copy(study.resolve(file), folder.resolve(file));
    }

    assertThat(Invocation.of("report", folder).status()).isZero();
    assertThat(folder.resolve("results.csv")).hasSameTextualContentAs(study.resolve("results.csv"));
  }
}
