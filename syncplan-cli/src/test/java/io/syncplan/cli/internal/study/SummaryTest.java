package io.syncplan.cli.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SummaryTest {
  private static Row row(String scheduler, int edges, double millis, String verdict) {
    var cells =
        Map.of(
            "file",
            "f" + edges,
            "scheduler",
            scheduler,
            "variant",
            "default",
            "verdict",
            verdict,
            "reducedEdges",
            "" + edges,
            "solveMillis",
            "" + millis);
    return new Row(0, cells, List.of(8L, 2L, 0L));
  }

  @Test
  void fitsTheExponentAndComparesOnlyWhatBothDecided() {
    List<Row> first =
        List.of(row("a", 10, 1, "yes"), row("a", 100, 100, "no"), row("a", 1000, 5, "timeout"));
    List<Row> second =
        List.of(
            row("b", 10, 2, "yes"),
            row("b", 10, 3, "yes"),
            row("b", 10, 90, "yes"),
            row("b", 1000, 1, "yes"));
    var summary = new Summary(Stream.concat(first.stream(), second.stream()).toList());

    assertThat(Summary.fit(Summary.points(first).values()).orElseThrow().exponent())
        .isBetween(1.999, 2.001);
    assertThat(summary.ratios(second)).containsExactly(3.0);
    assertThat(Summary.potential(first)).containsExactly(1, 0.25, 0);
    assertThat(summary.disagreements()).isEmpty();
  }
}
