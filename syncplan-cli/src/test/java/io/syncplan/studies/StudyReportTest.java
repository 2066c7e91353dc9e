package io.syncplan.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports on folders with made-up rows, whose right answers are known. */
class StudyReportTest {
  private static final int INSTANCES = 12;

  @TempDir Path folder;

  /** A run costs {@code factor * size ^ exponent}, as work and in milliseconds, up to the limit. */
  private record Law(String scheduler, double factor, double exponent) {}

  private Path study(String name, String problem, int limitSeconds, Law... laws)
      throws IOException {
    var instances = new ArrayList<String>();
    var rows = new ArrayList<String>();
    for (int i = 0; i < INSTANCES; i++) {
      int size = 10 * (i + 1);
      String file = problem + ":nested:vertices=" + size + ":seed=" + i;
      instances.add("{\"name\": \"" + file + "\"}");
      for (Law law : laws) {
        double cost = law.factor * Math.pow(size, law.exponent);
        var cells =
            new TreeMap<String, Object>(Map.of("file", file, "sha256", file, "problem", problem));
        cells.putAll(
            Map.of("scheduler", law.scheduler, "variant", "default", "reducedEdges", size));
        cells.putAll(
            cost > 1e3 * limitSeconds
                ? Map.of("verdict", "timeout")
                : Map.of("verdict", "yes", "work", cost, "solveMillis", cost));
        rows.add(
            "{\"run\": %s, \"potential\": [8, 2, 0], \"cells\": {\"%s\"}}"
                .formatted(
                    rows.size(), Joiner.on("\", \"").withKeyValueSeparator("\": \"").join(cells)));
      }
    }
    Path study = folder.resolve(name);
    Files.write(Files.createDirectories(study.resolve("rows")).resolve("1-of-1.jsonl"), rows);
    Files.writeString(
        study.resolve("manifest.json"),
        """
        {"schedulers": %s, "variants": ["default"], "seeds": [0], "repetitions": 1,
         "warmup": 0, "timeout": %s, "orderSeed": 0, "instances": %s}"""
            .formatted(
                Stream.of(laws).map(law -> '"' + law.scheduler + '"').toList(),
                limitSeconds,
                instances));
    return study;
  }

  private static List<String> table(Path study, String name, String... columns) throws IOException {
    String text = Files.readString(study.resolve("tables/" + name + ".csv"));
    List<CSVRecord> rows =
        CSVParser.parse(text, CSVFormat.RFC4180.builder().setHeader().get()).getRecords();
    return rows.stream()
        .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining(" ")))
        .toList();
  }

  private static List<String> ratios(Path study) throws IOException {
    return table(study, "ratios-work", "candidate", "baseline", "ratio", "finding");
  }

  @Test
  void ratiosAreAgainstTheChosenBaseline() throws IOException {
    Path study = study("s", "sefe", 9, new Law("a", 1, 1), new Law("b", 4, 1), new Law("c", 1, 1));

    assertThat(StudyReport.write(study, null).summary())
        .contains("work: a difference in 1 of 2 comparisons");
    assertThat(ratios(study)).containsExactly("b a 4 more", "c a 1 no difference shown");
    assertThat(table(study, "ratios-time", "family", "n")).containsOnly("sefe:nested 12");
    assertThat(table(study, "work-and-time", "nanos", "factor", "r2", "agree", "of"))
        .containsExactly("1000000 1 1 12 12");

    for (String baseline : List.of("b", "b/default")) {
      StudyReport.write(study, baseline);
      assertThat(ratios(study)).containsExactly("a b 0.25 less", "c b 0.25 less");
    }
    assertThatThrownBy(() -> StudyReport.write(study, "d"))
        .hasMessageContainingAll("'d'", "[a, b, c]");
  }

  @Test
  void timeoutsBoundTheRatioAndEndTheFit() throws IOException {
    Path study = study("s", "sefe", 9, new Law("a", 1, 1), new Law("b", 1, 2));

    StudyReport.write(study, null);

    assertThat(table(study, "ratios-time", "n", "candidateTimeouts", "finding"))
        .containsExactly("12 3 more");
    assertThat(study.resolve("tables/ratios-time.tex")).content().contains("$\\geq$");
    assertThat(table(study, "growth-time", "configuration", "largest", "exponent"))
        .containsExactly("a 120 1", "b 90 2");
  }

  @Test
  void timeThatWorkDoesNotExplainGetsAWarning() throws IOException {
    Path study = study("s", "sefe", 9, new Law("a", 1, 1), new Law("b", 8, 1), new Law("c", 8, 1));
    Path rows = study.resolve("rows/1-of-1.jsonl");
    Files.writeString(
        rows, Files.readString(rows).replaceAll("(\"c\".*\"work\": \"\\d+)0\\.0", "$1"));

    StudyReport report = StudyReport.write(study, null);

    String warning = "c takes 8 times the time, but 0.8 times the work";
    assertThat(report.warnings()).singleElement().asString().contains(warning);
    assertThat(report.page()).content().contains(warning);
  }

  @Test
  void twoStudiesAreComparedWhereTheyMeet() throws IOException {
    Path before = study("before", "sefe", 9, new Law("a", 2, 1), new Law("b", 2, 1));
    Path after = study("after", "sefe", 9, new Law("b", 1, 1), new Law("c", 8, 1));
    Path other = study("other", "level", 9, new Law("a", 1, 1));

    assertThat(StudyReport.compare(before, after, null, null).warnings().get(0))
        .contains("did not run interleaved");
    assertThat(ratios(after.resolve("against-before")))
        .containsExactly("after: b before: b 0.5 less");

    StudyReport.compare(before, after, "a", folder.resolve("both"));
    assertThat(ratios(folder.resolve("both")))
        .containsExactly("after: b before: a 0.5 less", "after: c before: a 4 more");

    assertThatThrownBy(() -> StudyReport.compare(before, after, null, before))
        .hasMessageContaining("holds a study");
    assertThatThrownBy(() -> StudyReport.compare(before, other, null, null))
        .hasMessageContaining("no instance");
    assertThatThrownBy(() -> StudyReport.compare(after, other, null, null))
        .hasMessageContaining("--baseline");
  }
}
