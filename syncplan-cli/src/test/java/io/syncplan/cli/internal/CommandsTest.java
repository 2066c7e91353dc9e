package io.syncplan.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.reductions.SyncPlan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final Path YES = Invocation.example("clustered.json");
  private static final Path NO = Invocation.example("not-clustered-planar.json");

  @TempDir Path folder;

  static List<String> names() {
    return SyncPlan.create().problemNames();
  }

  static List<?> violations(String schema, String json) throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(Path.of("../schema/" + schema + ".schema.json")))
        .validate(json, InputFormat.JSON);
  }

  @Test
  void aBadFileDoesNotStopTheRestAndTheHighestStatusCounts() throws IOException {
    Invocation run = Invocation.of("solve", "--json", "--augment", YES, "absent.json", NO);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out().lines().map(line -> line.replaceAll(".*\"verdict\":\"(\\w+).*", "$1")))
        .containsExactly("yes", "error", "no");
    assertThat(run.err()).isEqualTo("error: absent.json: no such file or folder\n");
    for (String line : run.out().lines().toList()) {
      assertThat(violations("result", line)).isEmpty();
    }
    assertThat(
            List.of(Invocation.of("solve", YES).status(), Invocation.of("solve", YES, NO).status()))
        .containsExactly(0, 1);
  }

  @Test
  void theExamplesFitTheSchemaAndAMistypedKeyDoesNot() throws IOException {
    try (Stream<Path> files = Files.list(Invocation.example(""))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".json")).toList()) {
        assertThat(violations("instance", Files.readString(file))).as("%s", file).isEmpty();
      }
    }
    assertThat(violations("instance", Files.readString(YES).replace("\"clusters\"", "\"pipes\"")))
        .isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("names")
  void whatIsGeneratedAndSolvedFitsTheSchemasAndVerifies(String problem) throws IOException {
    Path instance = folder.resolve("instance.json");
    Invocation.of("generate", problem, "--vertices=60", "--cells=2", "-o", instance);
    String result = Invocation.of("solve", "--json", instance).out();
    String other =
        Invocation.withInput(
                Invocation.of("generate", problem, "--vertices=60", "--seed=9").out(),
                "solve",
                "--json",
                "-")
            .out();

    assertThat(violations("instance", Files.readString(instance))).isEmpty();
    assertThat(violations("result", result)).isEmpty();
    assertThat(Invocation.of("convert", instance, "--to=json").out())
        .isEqualTo(Files.readString(instance));
    assertThat(Invocation.withInput(result, "verify", instance, "-"))
        .isEqualTo(new Invocation(0, "valid\n", ""));
    assertThat(Invocation.withInput(other, "verify", instance, "-").status()).isEqualTo(1);
  }

  @Test
  void plainOutputShowsTheFormatAndTheSize() throws IOException {
    Path single = Files.writeString(folder.resolve("single"), ":Fa@x^\n");

    assertThat(Invocation.withInput("a,b", "solve", "-").out())
        .contains("format:     csv", "vertices 2, edges 1");
    assertThat(Invocation.of("solve", single).out())
        .contains("format:     sparse6", "vertices 7, edges 4");
    assertThat(Invocation.withInput("C~\nA_", "solve", "-").err())
        .isEqualTo("-: read 2 graphs as graph6\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "draw", "explain", "reduce", "convert --to=json"})
  void aCommandReadsTheFormatThatIsNamed(String command) {
    String k5 = "0 1 2 3 4\n1 2 3 4\n2 3 4\n3 4\n4\n";
    ToIntFunction<String> status =
        flag -> Invocation.withInput(k5, (Object[]) (command + flag + " -").split(" ")).status();

    assertThat(status.applyAsInt("")).isEqualTo(2);
    assertThat(status.applyAsInt(" --format=adjacency-list")).isLessThan(2);
    assertThat(status.applyAsInt(" --format=unheard-of")).isEqualTo(2);
  }

  @Test
  void eachLineOfGraph6HasItsOwnResult() {
    Invocation run = Invocation.withInput("D~{\n\nD?\nC~\n", "solve", "-");

    assertThat(run.out()).isEqualTo("-:1: no\n-:3: error\n-:4: yes\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"synchronized", "atomic"})
  void aReducedFileKeepsTheVerdict(String target) {
    assertThat(
            Stream.of(YES, NO)
                .map(
                    file ->
                        Invocation.withInput(
                                Invocation.of("reduce", file, "--to", target).out(), "solve", "-")
                            .status()))
        .containsExactly(0, 1);
  }

  @Test
  void explainWritesACoreOnlyForANo() {
    Invocation run = Invocation.of("explain", NO);

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("minimal core", "\"ring\"").doesNotContain("tail");
    assertThat(Invocation.withInput(run.out(), "solve", "-").status()).isEqualTo(1);
    assertThat(Invocation.of("explain", YES))
        .extracting(Invocation::status, Invocation::out)
        .containsExactly(1, "");
  }

  @Test
  void aTraceReplaysToTheSameEmbedding() {
    Path trace = folder.resolve("trace.jsonl");
    String instance = Invocation.of("generate", "clustered", "--vertices=200").out();
    String recorded =
        Invocation.withInput(
                instance, "solve", "--json", "--scheduler=random", "--trace", trace, "-")
            .out();

    String replayed =
        Invocation.withInput(instance, "solve", "--json", "--replay", trace, "-").out();

    assertThat(replayed.replaceAll("\"stats.*", ""))
        .contains("rotations")
        .isEqualTo(recorded.replaceAll("\"stats.*", ""));
    Invocation foreign = Invocation.of("solve", "--replay", trace, YES);
    assertThat(foreign.status()).isEqualTo(2);
    assertThat(foreign.err()).contains("recorded on another instance").doesNotContain("Exception");
  }

  @Test
  void aRunOutOfTimeIsNoVerdict() {
    Invocation run = Invocation.of("solve", "--timeout=0.000000001", YES);

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).startsWith(YES + ": timeout");
  }

  @Test
  void aFailedCommandLeavesTheOldOutput() throws IOException {
    Path out = Files.writeString(folder.resolve("out.gml"), "old");

    assertThat(
            Invocation.of("convert", Invocation.example("sefe.json"), "--to=gml", "-o", out)
                .status())
        .isEqualTo(2);
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.gml");
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe,''", "No space left on device,error: output: No space left on device"})
  void anOutputThatFailsIsNoStackTrace(String cause, String message) throws IOException {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    var err = new ByteArrayOutputStream();

    assertThat(
            Commands.run(
                new Terminal(InputStream.nullInputStream(), out, err),
                "solve",
                "--json",
                YES.toString()))
        .isEqualTo(2);
    assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "slove",
        "solve",
        "solve --scheduler=x -",
        "solve --variant=x -",
        "solve --timeout=-1 -",
        "solve --plugin=pom.xml -",
        "generate x --vertices=1",
        "generate sefe --vertices=-1",
        "report absent"
      })
  void misuseIsStatusTwoWithAMessage(String line) {
    Invocation run = Invocation.of((Object[]) line.split(" "));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: ").doesNotContain("\tat ", "Exception");
  }

  @Test
  void drawRefusesWhatIsTooLarge() {
    assertThat(
            Invocation.withInput(
                    Invocation.of("generate", "level", "--vertices=10001").out(), "draw", "-")
                .err())
        .contains("too large to draw");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve --trace",
        "solve --steps",
        "draw -o",
        "explain -o",
        "repair -o",
        "reduce -o",
        "convert --to=dot -o"
      })
  void anInputThatIsReplacedIsKeptBesideIt(String command) throws IOException {
    Path mine = Files.copy(NO, folder.resolve("mine"));
    Path earlier = Files.writeString(folder.resolve("mine.bak"), "an earlier copy");
    var arguments = new ArrayList<Object>(List.of(command.split(" ")));
    arguments.addAll(List.of(folder.resolve(".").resolve("mine"), mine));

    Invocation run = Invocation.of(arguments.toArray());

    assertThat(run.err()).contains("the old file is kept as", "mine.2.bak");
    assertThat(folder.resolve("mine.2.bak")).hasSameTextualContentAs(NO);
    assertThat(earlier).hasContent("an earlier copy");
    assertThat(Files.mismatch(mine, NO)).isNotNegative();
  }

  @Test
  void aFailedRunReplacesNothingAndLeavesNoCopy() throws IOException {
    Path old = Files.copy(Invocation.example("ports.json"), folder.resolve("old"));

    assertThat(Invocation.of("solve", "--trace", old, "absent.json").status()).isEqualTo(2);
    assertThat(Invocation.of("convert", old, "--to=dot", "-o", old).err())
        .contains("cannot hold", "constraints");
    assertThat(old).hasSameTextualContentAs(Invocation.example("ports.json"));
    assertThat(folder.toFile().list()).containsExactly("old");
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "timeout", "error", "YES"})
  void anEmbeddingUnderAnotherVerdictIsInvalid(String verdict) {
    String result =
        Invocation.of("solve", "--json", YES).out().replace("\"yes\"", '"' + verdict + '"');

    assertThat(Invocation.withInput(result, "verify", YES, "-"))
        .isEqualTo(
            new Invocation(
                1,
                "invalid: the result has an embedding, but its verdict is '" + verdict + "'\n",
                ""));
  }

  @Test
  void aProofOfANoThatTheReductionDecidedSaysThatItCertifiesNothing() throws IOException {
    Path apart =
        Files.writeString(
            folder.resolve("apart.json"),
            """
      {"problem": "partially-embedded",
       "edges": {"1": ["p", "q"], "2": ["q", "r"], "3": ["r", "p"], "4": ["in", "out"]},
       "fixed": {"rotations": {"p": [1, 3], "q": [2, 1], "r": [3, 2], "in": [], "out": []},
                 "faces": [[["p", 1], ["in"]], [["p", 3], ["out"]]]}}""");
    String result = Invocation.of("solve", "--json", "--prove", apart).out();

    assertThat(
            List.of(
                result,
                Invocation.of("solve", "--prove", apart).out(),
                Invocation.withInput(result, "verify", apart, "-").out()))
        .allMatch(text -> text.contains("certifies nothing"));
    assertThat(Invocation.withInput(result, "verify", "--timeout=1e-9", apart, "-").status())
        .isEqualTo(3);
  }

  @Test
  void aProofIsToldInTheUsersNames() {
    String result = Invocation.of("solve", "--json", "--prove", NO).out();

    assertThat(Invocation.withInput(result, "verify", "--explain", NO, "-").out())
        .containsSubsequence("Step 1", "'ring'", "Contradiction", "valid");
  }

  @Test
  void jobsKeepTheOrderAndTheAnswers() {
    String graphs = "D~{\nCF\n!\nDQc\n".repeat(100);

    Invocation alone = Invocation.withInput(graphs, "solve", "-");
    Invocation together = Invocation.withInput(graphs, "solve", "--jobs=3", "-");

    assertThat(together.out())
        .isEqualTo(alone.out())
        .hasLineCount(400)
        .contains("-:3: error", "-:397: no");
    assertThat(together.status()).isEqualTo(2);
  }
}
