package io.syncplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example plug-in from its sources, and uses it through the commands. */
class PluginsTest {
  private static final Path TORUS = Path.of("../example-plugin/three-torus.json");

  @TempDir static Path build;
  @TempDir Path folder;
  private static String plugin;

  @BeforeAll
  static void buildTheExample() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../example-plugin/src/main/java"))) {
      Java.compile(build, files.filter(Files::isRegularFile).toList());
    }
    plugin = "--plugin=" + Java.jar(build);
  }

  private Path presentation(String... relators) throws IOException {
    return Files.writeString(
        folder.resolve("p.json"),
        Stream.of(relators)
            .collect(
                Collectors.joining(
                    "\",\"", "{\"problem\":\"presentation\",\"relators\":[\"", "\"]}")));
  }

  @Test
  void aProblemFromAJarIsSolvedVerifiedReducedAndDrawn() throws IOException {
    Invocation solved = Invocation.of("solve", "--json", plugin, TORUS);
    Invocation reduced = Invocation.of("reduce", plugin, TORUS);

    assertThat(solved.out())
        .contains("\"problem\":\"presentation\",\"verdict\":\"yes\"", "\"relators\":3");
    assertThat(Invocation.withInput(solved.out(), "verify", plugin, TORUS, "-").status()).isZero();
    assertThat(
            Invocation.withInput(solved.out().replace("[0,", "[1,"), "verify", plugin, TORUS, "-")
                .status())
        .isOne();
    assertThat(reduced.out()).contains("\"u\": \"x+\"");
    assertThat(Invocation.withInput(reduced.out(), "solve", "-").status()).isZero();
    assertThat(Invocation.of("convert", plugin, TORUS, "--to=json").out()).contains("zxZX");
    assertThat(Invocation.of("draw", plugin, TORUS).out()).contains("<svg", "xyXY");
    assertThat(Invocation.of("solve", TORUS).err()).contains("unknown problem", "--plugin");
  }

  @Test
  void itsNoIsExplainedAndItsBadInputIsPlaced() throws IOException {
    Invocation core = Invocation.of("explain", plugin, presentation("ab", "xyyXYYY", "cc"));
    Invocation bad = Invocation.of("solve", plugin, presentation("ab", "a1"));

    assertThat(core.out()).contains("xyyXYYY").doesNotContain("\"ab\"", "\"cc\"");
    assertThat(bad.status()).isEqualTo(2);
    assertThat(bad.err()).contains("p.json:1:44", "relator '1'");
  }

  @Test
  void itIsGeneratedAndStudiedWithParameters() throws IOException {
    Path out = folder.resolve("study");
    Invocation study =
        Invocation.of(
            "experiment",
            plugin,
            "--generate=presentation:vertices=5,40:count=1,4:seed=1..10",
            "--schedulers=largest-block-first,look-ahead:depth=1,width=2",
            "--warmup=0",
            "--out=" + out);

    assertThat(study.out()).contains("80 of 80 runs {yes=80}");
    assertThat(Files.readString(out.resolve("results.csv")))
        .contains("\"look-ahead:depth=1,width=2\"");
    assertThat(Invocation.of("generate", plugin, "presentation", "--vertices=9").out())
        .contains("relators");
  }

  @Test
  void aRuleShowsInCountsTracesAndStepsAndIsReplayed() throws IOException {
    String stars =
        """
        {"problem": "synchronized", "edges": [["u",1],["u",2],["u",3],["u",4],["v",5],["v",6],["v",7],["v",8]],
         "pipes": [{"u": "u", "v": "v", "map": [[0,4],[1,6],[2,5],[3,7]]}]}""";
    Path trace = folder.resolve("trace.jsonl");
    Path steps = folder.resolve("steps.html");

    Invocation solved =
        Invocation.withInput(stars, "solve", plugin, "--trace", trace, "--steps", steps, "-");

    assertThat(solved.out()).contains("operations: drop-star 1");
    assertThat(Files.readString(trace)).contains("\"rule\":\"drop-star\"");
    assertThat(Files.readString(steps)).contains("\"case\":\"drop-star\"");
    assertThat(Invocation.withInput(stars, "solve", "--json", plugin, "--replay", trace, "-").out())
        .contains("\"drop-star\":1");
    assertThat(Invocation.withInput(stars, "solve", "--replay", trace, "-").status()).isEqualTo(2);
  }

  @Test
  void aFaultyRuleIsAFaultWithItsName() throws IOException {
    Java.compile(
        folder,
        "Liar",
        """
        public class Liar implements Rule {
          public String name() { return "liar"; }
          public boolean appliesTo(PipeView pipe) { return true; }
          public void apply(PipeView pipe, Moves moves) { moves.answerNo(); }
        }""");

    Invocation solved =
        Invocation.of(
            "solve", "--plugin", Java.jar(folder), Invocation.example("synchronized.json"));

    assertThat(solved.status()).isEqualTo(70);
    assertThat(solved.err()).contains("rule 'liar' turned a yes into a no");
  }
}
