package io.syncplan.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.formats.InstanceWriter;
import io.syncplan.plugins.Release;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.studies.Generator;
import io.syncplan.studies.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What takes the command line or worker processes. The rest is in {@code StudyTest}. */
class ExperimentTest {
  private static final String PATTERN = "clustered,sefe:vertices=40,200:seed=1..2:perturb";
  private static final String INSTANCES = "--generate=" + PATTERN;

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

  private static Study study() {
    return new Study().generate(PATTERN).warmup(0);
  }

  @Test
  void shardsMergeToTheWholeAndTheReportNamesWhatIsMissing() throws IOException {
    study().run(folder.resolve("whole"));
    experiment("parts", INSTANCES, "--shard=2/2", "--jobs=2");
    Invocation partial = Invocation.of("report", folder.resolve("parts"));
    study().runShard(folder.resolve("parts"), 1, 2);
    Invocation complete = Invocation.of("report", folder.resolve("parts"), "--baseline=fifo");

    assertThat(partial.status()).isEqualTo(1);
    assertThat(partial.err())
        .contains("missing: clustered:vertices=40:seed=1:perturb with batched", "shards: 1/2");
    assertThat(complete.status()).isZero();
    assertThat(complete.out()).contains("work: ", "40 of 40 runs");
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
            "--seeds=1..3");
    Process process = new ProcessBuilder(command).start();
    Path journal = folder.resolve("killed/rows/1-of-1.jsonl");
    while (process.isAlive() && (!Files.exists(journal) || Files.size(journal) < 5000)) {
      Thread.sleep(10);
    }
    process.destroyForcibly().waitFor();
    Files.writeString(journal, "{\"run\":119,\"cel", StandardOpenOption.APPEND);
    var notes = new ArrayList<String>();

    study().seeds("1..3").listener(notes::add).run(folder.resolve("killed"));
    study().seeds("1..3").run(folder.resolve("calm"));

    assertThat(notes).anyMatch(note -> note.startsWith("resuming"));
    assertThat(verdicts("killed")).hasSize(120).isEqualTo(verdicts("calm"));
    assertThat(Files.readAllLines(journal).stream().filter(line -> line.startsWith("{\"run\"")))
        .hasSize(120)
        .extracting(line -> Integer.valueOf(line.replaceFirst(".*\"position\":\"(\\d+).*", "$1")))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aPluginThatHangsExitsOrFillsTheHeapCostsOneRow() throws IOException {
    Map<String, String> bodies =
        Map.of(
            "Hangs", "while (true) { java.util.concurrent.locks.LockSupport.park(); }",
            "Exits", "System.exit(9); return null;",
            "Fills", "throw new OutOfMemoryError();",
            "Throws", "System.out.println(\"noise\"); throw new IllegalStateException(\"why\");");
    var sources = new ArrayList<Path>();
    for (Map.Entry<String, String> body : bodies.entrySet()) {
      String source =
          "import io.syncplan.ops.*; public class %s implements Scheduler { public void pipeAdded(PipeView p) {} public PipeView nextPipe(SolverState s) { %s } }"
              .formatted(body.getKey(), body.getValue());
      sources.add(Files.writeString(folder.resolve(body.getKey() + ".java"), source));
    }
    Java.compile(folder, sources);

    Invocation run =
        experiment(
            "study",
            Invocation.example("sefe.json"),
            "--plugin",
            Java.jar(folder),
            "--timeout=2",
            "--schedulers=hangs,throws,exits,fills,fifo");

    assertThat(run.status()).isZero();
    assertThat(run.err()).containsPattern("3 runs ended in an error; the first is .*throws.*why");
    assertThat(rows("study").stream().map(row -> row.get("verdict") + " " + row.get("problem")))
        .containsExactly("timeout sefe", "error sefe", "error sefe", "error sefe", "yes sefe");
    assertThat(rows("study").get(1).get("message")).contains("scheduler 'throws'");
    assertThat(rows("study").get(3).get("message")).contains("-Xmx");
  }

  @Test
  void theWorkersReadTheNamedFormatAndAnyTextAndFlagsWinOverAFile() throws IOException {
    Path lists = Files.writeString(folder.resolve("lists"), "0 1 2\n1 2\n2\n");
    Path file =
        Files.writeString(
            folder.resolve("study.json"), "{\"schedulers\": [\"random\"], \"seeds\": [7]}");
    String schedulers = "--schedulers=look-ahead:depth=1,width=1,a😀=fifo";

    experiment("study", lists, "--study", file, schedulers, "--format=adjacency-list");

    assertThat(rows("study"))
        .extracting(row -> row.get("scheduler") + " " + row.get("seed") + " " + row.get("edges"))
        .containsExactly("look-ahead:depth=1,width=1 7 3", "a😀 7 3");
    assertThat(experiment("study", lists, "--study", file, schedulers).err())
        .contains("'inputFormat'");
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
  void generateTakesAShapeAndSettingsAsAPatternDoes() {
    InstanceWriter writer = InstanceWriter.of(ProblemKinds.BUILT_IN);
    Function<Integer, String> level =
        seed ->
            writer.line(
                Generator.parse(
                        "level:vertices=30:levels=4:radial:density=1.5:seed=" + seed,
                        ProblemKinds.BUILT_IN)
                    .generate());

    assertThat(
            Invocation.of(
                    "generate",
                    "level",
                    "--vertices=30",
                    "--levels=4",
                    "--radial",
                    "--density=1.5",
                    "--seed=-1..0")
                .out())
        .isEqualTo(level.apply(-1) + level.apply(0));
    assertThat(Invocation.of("generate", "satellites", "--vertices=5").out()).contains("pipes");
    assertThat(Invocation.of("generate", "satellites", "--vertices=5", "--perturb").status())
        .isEqualTo(2);
  }
}
