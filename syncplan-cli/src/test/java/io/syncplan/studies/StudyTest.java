package io.syncplan.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.formats.InstanceWriter;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Rule;
import io.syncplan.ops.Schedulers;
import io.syncplan.reductions.ProblemKinds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
  private static final ProblemKinds KINDS = ProblemKinds.BUILT_IN;

  @TempDir Path folder;

  private final List<String> notes = new ArrayList<>();

  private Study study(String... schedulers) {
    return new Study().warmup(0).schedulers(schedulers).listener(notes::add);
  }

  private StudyReport run(Study study) throws IOException {
    return study.run(folder.resolve("study"));
  }

  private static List<String> columns(StudyReport report, String... names) {
    return report.rows().stream()
        .map(row -> Stream.of(names).map(row::get).collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void aLambdaIsComparedOnAShapeAndItsOldRowsAreNeverReused() throws IOException {
    Study study =
        study("batched")
            .generate("satellites:vertices=10,20")
            .scheduler("small-first", () -> Schedulers.lowest(PipeView::degree));

    StudyReport report = run(study);

    assertThat(columns(report, "scheduler", "verdict"))
        .containsExactly("batched yes", "small-first yes", "batched yes", "small-first yes");
    assertThat(report.gaps()).isEmpty();
    assertThat(report.page()).content().contains("satellites, against batched");
    assertThatThrownBy(() -> run(study)).hasMessageContaining("may have changed");
    assertThatThrownBy(() -> run(study.workers(1))).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void rulesAreAnAxisAndEachSetIsComparedUnderTheSameVariant() throws IOException {
    var dropStar =
        new Rule() {
          @Override
          public String name() {
            return "drop-star";
          }

          @Override
          public boolean appliesTo(PipeView pipe) {
            return pipe.u().vertex().neighbours().stream().allMatch(ray -> ray.degree() == 1);
          }

          @Override
          public void apply(PipeView pipe, Moves moves) {
            moves.dropPipe(orders -> orders.satisfy(pipe.u()));
          }
        };
    Study study =
        study("fifo").generate("hub-stars:vertices=9").rule(dropStar).variants("default", "paper");

    assertThatThrownBy(() -> run(study.ruleSets("drop"))).hasMessageContaining("[drop-star]");
    StudyReport report = run(study.ruleSets("none", "drop-star"));

    assertThat(columns(report, "variant", "ruleSet", "rules"))
        .containsExactly(
            "default none ",
            "default drop-star drop-star=1",
            "paper none ",
            "paper drop-star drop-star=1");
    assertThat(folder.resolve("study/tables/ratios-work.csv"))
        .content()
        .hasLineCount(4)
        .contains(",fifo / paper / rules drop-star,fifo / paper / rules none,");
  }

  @Test
  void eachInstanceOfAFileIsRunUnderEachName() throws IOException {
    Path graphs = Files.writeString(folder.resolve("few.g6"), "C~\nD~{\nD~\nBw\n");
    var text = new StringBuilder();
    for (String name : Generator.expand("sefe:vertices=9:seed=1..2", KINDS)) {
      text.append(InstanceWriter.of(KINDS).line(Generator.parse(name, KINDS).generate()));
    }
    Path lines = Files.writeString(folder.resolve("few.jsonl"), text);

    StudyReport report =
        run(
            study("look-ahead:depth=1,width=1", "again=fifo")
                .instances(graphs.toString(), lines.toString()));

    assertThat(columns(report, "scheduler")).containsOnly("look-ahead:depth=1,width=1", "again");
    assertThat(columns(report, "line", "verdict", "vertices").stream().distinct())
        .containsExactly("1 yes 4", "2 no 5", "3 error ", "4 yes 3", "1 yes 9", "2 yes 9");
    assertThatThrownBy(() -> run(study("fifo", "fifo=random").instances(graphs.toString())))
        .hasMessageContaining("the same name");
  }

  @Test
  void aHalfFinishedStudyOfTheFirstReleaseGoesOnAsItBegan() throws IOException {
    Path inputs = Files.createDirectory(folder.resolve("inputs"));
    Files.writeString(inputs.resolve("a.g6"), "C~\n");
    Files.writeString(inputs.resolve("b.g6"), "Bw\n");
    Study study = study("fifo", "random").instances(inputs.toString());
    study.runShard(folder.resolve("study"), 2, 2);
    Path manifest = folder.resolve("study/manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest)
            .replace("\"orderSeed\": 0,", "\"commit\": \"0000000\",")
            .replaceFirst("\"commit\": \"(?!0000000).*", ""));
    Files.writeString(inputs.resolve("unread.s6"), ":Fa@x^\n");

    StudyReport resumed = run(study);

    assertThat(notes).contains("resuming: 2 of 4 runs are done");
    assertThat(resumed.warnings()).anyMatch(line -> line.contains("in a fixed order"));
    assertThat(columns(resumed, "vertices")).containsExactly("4", "4", "3", "3");
    assertThat(columns(resumed, "position")).startsWith("1", "2");
  }

  @Test
  void noTextOfAnInputStopsAStudy() throws IOException {
    Path inputs = Files.createDirectory(folder.resolve("inputs"));
    Files.writeString(inputs.resolve("emoji.txt"), "-".repeat(39) + "😀 and so on");
    Files.writeString(inputs.resolve("surrogate.json"), "{\"problem\": \"\\ud800\"}");

    StudyReport report = run(study("fifo").instances(inputs.toString()));

    assertThat(columns(report, "verdict")).containsExactly("error", "error");
    assertThat(report.warnings()).singleElement().asString().contains("2 runs ended", "emoji.txt");
  }

  @Test
  void aDisagreementIsLoudAndANameStaysText() throws IOException {
    Files.copy(Path.of("../examples/sefe.json"), folder.resolve("=1+1,\"<b>\".json"));
    Path file =
        Files.writeString(
            folder.resolve("study.json"),
            "{\"instances\": [\"=1+1,\\\"<b>\\\".json\"], \"schedulers\": [\"fifo\", \"random\"]}");
    run(study().read(file));
    Path journal = folder.resolve("study/rows/1-of-1.jsonl");
    Files.writeString(
        journal, Files.readString(journal).replaceFirst("(\"fifo\".*)\"yes\"", "$1\"no\""));

    StudyReport report = StudyReport.write(folder.resolve("study"), null);

    assertThat(report.warnings().get(0)).contains("DISAGREEMENT", "no=[fifo]", "yes=[random]");
    assertThat(folder.resolve("study/results.csv"))
        .content()
        .contains("\n\"'=1+1,\"\"<b>\"\".json\",");
    assertThat(report.page()).content().contains("&lt;b&gt;").doesNotContain("<b>");
  }
}
