package io.syncplan.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each "sh", "java" and "python" block of the manual, checks each "output" block, and runs the
 * example in each command's help.
 */
@DisabledOnOs(OS.WINDOWS)
class DocsTest {
  /**
   * A block, perhaps after "as `FILE`:", which saves it, or after a link to the file that it
   * quotes.
   */
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?s)(?:(?:as `(?<saved>[\\w.]+)`|]\\((?<quoted>[^)#]+\\.(?:json|java))\\)):\n\n)?"
              + "```(?<language>\\w*)\n(?<text>.*?)```");

  @TempDir static Path folder;
  private static Checkout checkout;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(
              Stream.of(Path.of("../README.md")),
              docs.filter(page -> page.toString().endsWith(".md")))
          .toList();
    }
  }

  @BeforeAll
  static void open() throws IOException {
    checkout = new Checkout(folder);
  }

  @BeforeEach
  void reset() throws IOException {
    checkout.reset();
  }

  @AfterAll
  static void close() throws IOException {
    checkout.close();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void whatAPageShowsWorks(Path page) throws Exception {
    var printed = new StringBuilder();
    for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
      String text = block.group("text");
      if (block.group("saved") != null) {
        Files.writeString(folder.resolve(block.group("saved")), text);
      } else if (block.group("quoted") != null) {
        assertThat(Files.readString(page.resolveSibling(block.group("quoted")))).contains(text);
      } else {
        follow(block.group("language"), text, printed);
      }
    }
    try (Stream<Path> drawn = Files.list(folder.resolve("docs/figures"))) {
      drawn.forEach(
          figure ->
              assertThat(Path.of("../docs/figures").resolve(figure.getFileName()))
                  .as("draw it again, as %s says", page)
                  .hasSameTextualContentAs(figure));
    }
  }

  private void follow(String language, String text, StringBuilder printed) throws Exception {
    switch (language) {
      case "sh" -> {
        // The build is what runs this test.
        for (String line :
            text.replace("\\\n", "").lines().filter(l -> !l.startsWith("mvn ")).toList()) {
          printed.append(checkout.run(line));
        }
      }
      case "output" ->
          assertThat(printed.toString().lines()).containsSubsequence(text.lines().toList());
      case "java" -> runSnippet(text);
      case "python" -> {
        Files.writeString(folder.resolve("snippet.py"), text);
        assertPrintsAsClaimed(text, checkout.run("python3 snippet.py"));
      }
      default -> {}
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (Matcher link =
            Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)").matcher(Files.readString(page));
        link.find(); ) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(
                        line ->
                            line.toLowerCase(Locale.ROOT)
                                .replaceAll("^#+ |[^\\w -]", "")
                                .replace(' ', '-')))
            .as("%s", target)
            .contains(link.group(2));
      }
    }
  }

  /** A block may start with imports. A comment "// prints X" is checked against the output. */
  private void runSnippet(String block) throws Exception {
    Matcher named = Pattern.compile("public (?:final class|record) (\\w+)").matcher(block);
    if (named.find()) {
      Java.compile(folder, named.group(1), block);
      return;
    }
    String main = "public class Snippet { public static void main(String[] a) throws Exception {\n";
    Java.compile(folder, "Snippet", block.replaceFirst("(import .*\n+)*", "$0" + main) + "} }");
    assertPrintsAsClaimed(block, checkout.runClass("Snippet"));
  }

  private static void assertPrintsAsClaimed(String block, String output) {
    Pattern.compile("(?://|#) prints (.*)")
        .matcher(block)
        .results()
        .forEach(claim -> assertThat(output.lines()).contains(claim.group(1)));
  }

  @Test
  void everyCommandHasAnExampleThatWorks() throws Exception {
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z]+)  ")
            .matcher(Invocation.of("--help").out())
            .results()
            .map(name -> name.group(1))
            .toList();

    assertThat(commands).hasSize(14);
    for (String command : commands) {
      String help = Invocation.of(command, "--help").out();
      assertThat(help).contains("Example:");
      for (String line : help.split("Example:")[1].strip().lines().toList()) {
        checkout.run(line.strip());
      }
    }
  }
}
