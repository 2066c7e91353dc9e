package io.syncplan.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example plug-in from its sources, and uses it through the commands. */
class PluginsTest {
  private static final Path K4 = Path.of("../example-plugin/k4.json");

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

  /** K4 on one page, with a further edge on the other. */
  private Path crowded() throws IOException {
    return Files.writeString(
        folder.resolve("p.json"),
        """
      {"problem": "book", "edges": [["a","b"],["a","c"],["a","d"],["b","c"],["b","d"],["c","d"],["a","*"]],
       "top": [6]}""");
  }

  @Test
  void aTranslatedProblemIsSolvedVerifiedListedAndReduced() {
    Invocation solved = Invocation.of("solve", "--json", plugin, K4);

    assertThat(solved.out()).contains("\"problem\":\"book\",\"verdict\":\"yes\"");
    assertThat(Invocation.withInput(solved.out(), "verify", plugin, K4, "-").status()).isZero();
    assertThat(
            Invocation.withInput(
                    "{\"embedding\": {\"spine\": [\"a\", \"c\", \"b\", \"d\"]}}",
                    "verify",
                    plugin,
                    K4,
                    "-")
                .out())
        .contains("cross");
    assertThat(Invocation.of("enumerate", plugin, K4).out().lines()).hasSize(2);
    assertThat(Invocation.of("enumerate", "--count", plugin, K4).out())
        .contains("\"count\":\"2\",\"exact\":true");
    for (String target : List.of("sefe", "synchronized", "atomic")) {
      String reduced = Invocation.of("reduce", plugin, K4, "--to", target).out();
      assertThat(Invocation.withInput(reduced, "solve", "-").out()).contains(": yes", target);
    }
    assertThat(Invocation.of("reduce", plugin, K4, "--to=level").err())
        .contains("reduces to synchronized, atomic, sefe, not to 'level'");
    assertThat(Invocation.of("solve", K4).err()).contains("unknown problem", "--plugin");
    assertThat(Invocation.of("schedulers", plugin).out())
        .contains("largest-block-first", "rule: drop-star", "problem: book");
  }

  @Test
  void itsNoIsProvedExplainedAndRepairedWithoutAWordOfGadgets() throws IOException {
    Path no = crowded();
    String proved = Invocation.of("solve", "--json", "--prove", plugin, no).out();
    Invocation core = Invocation.of("explain", plugin, no);

    assertThat(Invocation.withInput(proved, "verify", plugin, no, "-").out()).isEqualTo("valid\n");
    assertThat(proved + core.err()).doesNotContain("**", "shared");
    assertThat(core.err()).contains("minimal core", "edges 6");
    assertThat(Invocation.of("repair", plugin, no).err()).contains("minimal repair, 1 removed");
  }

  @Test
  void whatItLacksIsAClearMessage() {
    Invocation generated = Invocation.of("generate", plugin, "book", "--vertices=9");
    Invocation drawn = Invocation.of("draw", plugin, K4);

    assertThat(List.of(generated.status(), drawn.status())).containsOnly(2);
    assertThat(generated.err()).contains("'book'", "no generator");
    assertThat(drawn.err()).contains("has no drawing");
  }

  @Test
  void itIsStudiedWithParameters() throws IOException {
    Path out = folder.resolve("study");

    Invocation study =
        Invocation.of(
            "experiment",
            plugin,
            K4,
            crowded(),
            "--schedulers=largest-block-first,look-ahead:depth=1,width=2",
            "--warmup=0",
            "--out=" + out);

    assertThat(study.out()).contains("4 of 4 runs", "yes=2", "no=2");
    assertThat(Files.readString(out.resolve("results.csv")))
        .contains("\"look-ahead:depth=1,width=2\"");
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
    assertThat(solved.err())
        .contains("rule 'liar' turned a yes into a no", "--debug")
        .doesNotContain("\tat ");
    assertThat(
            Invocation.of(
                    "solve",
                    "--debug",
                    "--plugin",
                    folder.resolve("plugin.jar"),
                    Invocation.example("synchronized.json"))
                .err())
        .contains("RuleException", "\tat io.syncplan.");
  }

  @Test
  void workThatTimedOutIsEndedBeforeTheNextInstanceBegins() throws IOException {
    Java.compile(
        folder,
        "Slow",
        """
      public class Slow implements Listener {
        volatile boolean busy;
        volatile boolean first = true;
          public void applied(Step step, SolverState state) {}
        public void started(SolverState state) {
          if (busy) { throw new IllegalStateException("two runs overlap"); }
          busy = first;
          first = false;
          while (busy && !Thread.interrupted()) { Thread.onSpinWait(); }
          for (long end = System.nanoTime() + 300_000_000; busy && System.nanoTime() < end; ) { Thread.onSpinWait(); }
          busy = false;
        }
      }""");
    Path file = Invocation.example("synchronized.json");

    Invocation run =
        Invocation.of("solve", "--timeout=2", "--plugin", Java.jar(folder), file, file);

    assertThat(run.out()).containsSubsequence(": timeout", ": yes");
    assertThat(run.err()).isEmpty();
  }
}
