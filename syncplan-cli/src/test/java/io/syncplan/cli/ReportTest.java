package io.syncplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
class ReportTest {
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

    assertThat(Invocation.of("report", study).out()).contains("work: a difference in 1 of 2");
    assertThat(ratios(study)).containsExactly("b a 4 more", "c a 1 no difference shown");
    assertThat(table(study, "ratios-time", "family", "n")).containsOnly("sefe:nested 12");
    assertThat(table(study, "work-and-time", "nanos", "factor", "r2", "agree", "of"))
        .containsExactly("1000000 1 1 12 12");

    for (String baseline : List.of("b", "b/default")) {
      Invocation.of("report", study, "--baseline", baseline);
      assertThat(ratios(study)).containsExactly("a b 0.25 less", "c b 0.25 less");
    }
    assertThat(Invocation.of("report", study, "--baseline=d").err()).contains("'d'", "[a, b, c]");
  }

  @Test
  void timeoutsBoundTheRatioAndEndTheFit() throws IOException {
    Path study = study("s", "sefe", 9, new Law("a", 1, 1), new Law("b", 1, 2));

    Invocation.of("report", study);

    assertThat(table(study, "ratios-time", "n", "candidateTimeouts", "finding"))
        .containsExactly("12 3 more");
    assertThat(study.resolve("tables/ratios-time.tex")).content().contains("$\\geq$");
    assertThat(table(study, "growth-time", "configuration", "largest", "exponent"))
        .containsExactly("a 120 1", "b 90 2");
  }

  @Test
  void twoStudiesAreComparedWhereTheyMeet() throws IOException {
    Path before = study("before", "sefe", 9, new Law("a", 2, 1), new Law("b", 2, 1));
    Path after = study("after", "sefe", 9, new Law("b", 1, 1), new Law("c", 8, 1));
    Path other = study("other", "level", 9, new Law("a", 1, 1));

    assertThat(Invocation.of("report", before, after).err()).contains("did not run interleaved");
    assertThat(ratios(after.resolve("against-before")))
        .containsExactly("after: b before: b 0.5 less");

    Invocation.of("report", before, after, "--baseline=a", "--out", folder.resolve("both"));
    assertThat(ratios(folder.resolve("both")))
        .containsExactly("after: b before: a 0.5 less", "after: c before: a 4 more");

    assertThat(Invocation.of("report", before, after, "--out", before).err())
        .contains("holds a study");
    assertThat(Invocation.of("report", before, other).err()).contains("no instance");
    assertThat(Invocation.of("report", after, other).err()).contains("--baseline");
  }
}
