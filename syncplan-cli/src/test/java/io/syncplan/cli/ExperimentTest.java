package io.syncplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.plugins.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentTest {
  private static final String INSTANCES =
      "--generate=clustered,sefe:vertices=40,200:seed=1..2:perturb";

  @TempDir Path folder;

  private Invocation experiment(String out, Object... more) {
    return Invocation.of(
        Stream.concat(
                Stream.of("experiment", "--warmup=0", "--out", folder.resolve(out)),
                Stream.of(more))
            .toArray());
  }

  private List<CSVRecord> rows(String out) throws IOException {
    String text = Files.readString(folder.resolve(out).resolve("results.csv"));
    return CSVParser.parse(text, CSVFormat.RFC4180.builder().setHeader().get()).getRecords();
  }

  /** What is the same however a study is cut up: each run, its verdict, work and position. */
  private List<String> verdicts(String out) throws IOException {
    return rows(out).stream()
        .map(row -> row.toList().subList(0, 7) + row.get("work") + " " + row.get("position"))
        .toList();
  }

  private List<String> column(String out, String name) throws IOException {
    return rows(out).stream().map(row -> row.get(name)).toList();
  }

  @Test
  void shardsMergeToTheWholeAndTheReportNamesWhatIsMissing() throws IOException {
    experiment("whole", INSTANCES, "--jobs=2");
    experiment("parts", INSTANCES, "--shard=2/2");

    Invocation partial = Invocation.of("report", folder.resolve("parts"));
    experiment("parts", INSTANCES, "--shard=1/2");

    assertThat(partial.status()).isEqualTo(1);
    assertThat(partial.err())
        .contains("missing: clustered:vertices=40:seed=1:perturb with batched", "shards: 1/2");
    assertThat(Invocation.of("report", folder.resolve("parts")).status()).isZero();
    assertThat(verdicts("parts")).hasSize(40).isEqualTo(verdicts("whole"));
    assertThat(experiment("parts", INSTANCES, "--seeds=5").err())
        .contains("another study", "'seeds'");
  }

  @Test
  void aKilledStudyResumesToTheSameRows() throws Exception {
    List<String> command =
        Release.command(
            "experiment",
            "--warmup=0",
            "--out=" + folder.resolve("killed"),
            INSTANCES,
            "--seeds=1..10");
    Process process = new ProcessBuilder(command).start();
    Path journal = folder.resolve("killed/rows/1-of-1.jsonl");
    while (process.isAlive() && (!Files.exists(journal) || Files.size(journal) < 5000)) {
      Thread.sleep(10);
    }
    process.destroyForcibly().waitFor();
    Files.writeString(journal, "{\"run\":399,\"cel", StandardOpenOption.APPEND);

    Invocation resumed = experiment("killed", INSTANCES, "--seeds=1..10");
    experiment("calm", INSTANCES, "--seeds=1..10");

    assertThat(resumed.err()).contains("resuming");
    assertThat(verdicts("killed")).hasSize(400).isEqualTo(verdicts("calm"));
    assertThat(Files.readAllLines(journal).stream().filter(line -> line.startsWith("{\"run\"")))
        .hasSize(400)
        .extracting(line -> Integer.valueOf(line.replaceFirst(".*\"position\":\"(\\d+).*", "$1")))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void eachInstanceOfAFileIsRunUnderEachName() throws IOException {
    Path graphs = Files.writeString(folder.resolve("few.g6"), "C~\nD~{\nD~\nBw\n");
    Path lines = folder.resolve("few.jsonl");
    Invocation.of("generate", "sefe", "--vertices=9", "--seed=1..2", "-o", lines);

    experiment("study", graphs, lines, "--schedulers=look-ahead:depth=1,width=1,again=fifo");

    assertThat(column("study", "scheduler")).containsOnly("look-ahead:depth=1,width=1", "again");
    assertThat(rows("study"))
        .filteredOn(row -> row.get("scheduler").equals("again"))
        .extracting(row -> row.get("line") + " " + row.get("verdict") + " " + row.get("vertices"))
        .containsExactly("1 yes 4", "2 no 5", "3 error ", "4 yes 3", "1 yes 9", "2 yes 9");
    assertThat(experiment("twice", graphs, "--schedulers=fifo,fifo=random").err())
        .contains("the same name");
  }

  @Test
  void aHalfFinishedStudyOfTheFirstReleaseGoesOnAsItBegan() throws IOException {
    Path inputs = Files.createDirectory(folder.resolve("inputs"));
    Files.writeString(inputs.resolve("a.g6"), "C~\n");
    Files.writeString(inputs.resolve("b.g6"), "Bw\n");
    experiment("study", inputs, "--schedulers=fifo,random", "--shard=2/2");
    Path manifest = folder.resolve("study/manifest.json");
    Files.writeString(manifest, Files.readString(manifest).replace("\"orderSeed\": 0,", ""));
    Files.writeString(inputs.resolve("unread.s6"), ":Fa@x^\n");

    Invocation resumed = experiment("study", inputs, "--schedulers=fifo,random");

    assertThat(resumed.err()).contains("resuming: 2 of 4", "in a fixed order");
    assertThat(column("study", "vertices")).containsExactly("4", "4", "3", "3");
    assertThat(column("study", "position")).startsWith("1", "2");
  }

  @Test
  void aPluginThatHangsExitsOrFillsTheHeapCostsOneRow() throws IOException {
    Map<String, String> bodies =
        Map.of(
            "Hangs",
            "while (true) {}",
            "Exits",
            "System.exit(9); return null;",
            "Fills",
            "throw new OutOfMemoryError();",
            "Throws",
            "System.out.println(\"noise\"); throw new IllegalStateException();");
    for (Map.Entry<String, String> body : bodies.entrySet()) {
      Java.compile(
          folder,
          body.getKey(),
          "public class %s implements Scheduler { public void pipeAdded(PipeView p) {} public PipeView nextPipe(SolverState s) { %s } }"
              .formatted(body.getKey(), body.getValue()));
    }

    Invocation run =
        experiment(
            "study",
            Invocation.example("sefe.json"),
            "--plugin",
            Java.jar(folder),
            "--timeout=3",
            "--schedulers=hangs,exits,fills,throws,fifo");

    assertThat(run.status()).isZero();
    assertThat(rows("study").stream().map(row -> row.get("verdict")))
        .containsExactly("timeout", "error", "error", "error", "yes");
    assertThat(rows("study").get(2).get("message")).contains("-Xmx");
    assertThat(rows("study").get(3).get("message")).contains("scheduler 'throws'");
  }

  @Test
  void theWorkersReadTheNamedFormatAndItBelongsToTheStudy() throws IOException {
    Path lists = Files.writeString(folder.resolve("lists"), "0 1 2\n1 2\n2\n");

    experiment("study", lists, "--schedulers=fifo", "--format=adjacency-list");

    assertThat(rows("study").get(0).get("edges")).isEqualTo("3");
    assertThat(experiment("study", lists, "--schedulers=fifo").err()).contains("'inputFormat'");
  }

  @Test
  void noTextOfAnInputStopsAStudy() throws IOException {
    Path inputs = Files.createDirectory(folder.resolve("inputs"));
    Files.writeString(inputs.resolve("emoji.txt"), "-".repeat(39) + "😀 and so on");
    Files.writeString(inputs.resolve("surrogate.json"), "{\"problem\": \"\\ud800\"}");

    assertThat(experiment("study", inputs, "--schedulers=fifo").status()).isZero();
    assertThat(rows("study").stream().map(row -> row.get("verdict")))
        .containsExactly("error", "error");
  }

  @Test
  void aTaskOrAnArrayOutsideTheShardsIsRefused() {
    assertThat(experiment("study", INSTANCES, "--slurm", "--slurm-task=0").err())
        .contains("task 0 is none of the shards");
    assertThat(experiment("study", INSTANCES, "--slurm", "--sbatch=--array=0-7%2").err())
        .contains("--throttle");
    assertThat(folder.resolve("study")).doesNotExist();
  }

  @Test
  void aDisagreementIsLoudAndANameStaysText() throws IOException {
    Files.copy(Invocation.example("sefe.json"), folder.resolve("=1+1,\"<b>\".json"));
    Path study =
        Files.writeString(
            folder.resolve("study.json"),
            "{\"instances\": [\"=1+1,\\\"<b>\\\".json\"], \"schedulers\": [\"fifo\", \"random\"]}");
    experiment("study", "--study", study);
    Path journal = folder.resolve("study/rows/1-of-1.jsonl");
    Files.writeString(
        journal, Files.readString(journal).replaceFirst("(\"fifo\".*)\"yes\"", "$1\"no\""));

    assertThat(Invocation.of("report", folder.resolve("study")).err())
        .contains("DISAGREEMENT", "no=[fifo]", "yes=[random]");
    assertThat(rows("study").get(0).get("file")).isEqualTo("'=1+1,\"<b>\".json");
    assertThat(Files.readString(folder.resolve("study/report.html")))
        .contains("&lt;b&gt;")
        .doesNotContain("<b>");
  }
}
