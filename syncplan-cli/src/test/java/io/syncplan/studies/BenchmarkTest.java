package io.syncplan.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.formats.FormatException;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkTest {
  @TempDir Path folder;

  private final List<String> notes = new ArrayList<>();

  private Study study() {
    return new Study().warmup(0).schedulers("batched").listener(notes::add);
  }

  private static List<String> lines(Benchmark benchmark) throws IOException {
    var out = new StringWriter();
    benchmark.warmOnly().run(out);
    return out.toString().lines().toList();
  }

  /** The graph is K4 for a yes, and K5 for a no. */
  private List<String> against(String script, String verdict) throws IOException {
    Path graph =
        Files.writeString(folder.resolve("graph.g6"), verdict.equals("yes") ? "C~\n" : "D~{\n");
    return lines(
        new Benchmark(study().instances(graph.toString()), List.of("sh", "-c", script), 60));
  }

  @DisabledOnOs(OS.WINDOWS)
  @ParameterizedTest
  @CsvSource({
    "echo 12, yes, 0",
    "echo 12, no, 1",
    "echo 12; exit 1, no, 0",
    "echo no; echo 12, no, 0",
    "echo not yet; echo YES; echo 12, yes, 0",
    "echo '{\"verdict\":\"no\" \"solveMillis\":12.0}', no, 0"
  })
  void aRivalThatAgreesOrStatesNoVerdictIsTimed(String script, String verdict, int warnings)
      throws IOException {
    List<String> table = against(script, verdict);

    assertThat(table.get(1)).endsWith("baseCaseEdges\totherMillis\tspeedUp");
    assertThat(table.get(2)).matches(".*\t12\t[\\d.]+");
    assertThat(table.get(3)).startsWith("# speed-up");
    assertThat(notes).hasSize(warnings);
  }

  @DisabledOnOs(OS.WINDOWS)
  @ParameterizedTest
  @CsvSource({
    "false, yes, printed no verdict",
    "false, no, printed no verdict",
    "echo 12; exit 1, yes, says no",
    "true, no, says yes",
    "echo no; echo 12, yes, says no",
    "echo 12; exit 2, yes, status 2",
    "echo broken >&2; exit 1, no, broken"
  })
  void aRivalThatFailsOrDisagreesIsAnError(String script, String verdict, String cause) {
    assertThatThrownBy(() -> against(script, verdict))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theFamiliesAreYesInstancesOfTheirStatedSize() throws IOException {
    Study study = study();
    new Benchmark(study, List.of(), 60).families(1);
    SyncPlan library = SyncPlan.create();

    assertThat(study.plan(study.plugins(), null).instances())
        .hasSize(9)
        .allSatisfy(
            instance -> {
              Outcome<?> outcome =
                  library.solve(Generator.parse(instance.name(), library.kinds()).generate());
              assertThat(outcome).isInstanceOf(Outcome.Yes.class);
              assertThat(outcome.statistics().reducedEdges()).isBetween(14_000, 37_000);
            });
  }

  @Test
  void eachShapeGetsARowForEachScheduler() throws IOException {
    List<String> table =
        lines(
            new Benchmark(study().schedulers("fifo", "random"), List.of(), 60)
                .shapes(List.of(4, 20)));

    assertThat(table).hasSize(2 + 4 * Generator.shapes().size());
    assertThat(table.get(5)).startsWith("hub-stars:20\trandom\t40\t");
  }
}
