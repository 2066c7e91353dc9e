package io.syncplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.plugins.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each "sh", "java" and "python" block of the manual, and the example in each command's help.
 */
@DisabledOnOs(OS.WINDOWS)
class DocsTest {
  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(
              Stream.of(Path.of("../README.md")),
              docs.filter(page -> page.toString().endsWith(".md")))
          .toList();
    }
  }

  @BeforeEach
  void imitateACheckout() throws IOException {
    Files.createSymbolicLink(folder.resolve("examples"), Invocation.example("").toRealPath());
    String command =
        Release.command().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
    Path launcher =
        Files.writeString(folder.resolve("syncplan"), "#!/bin/sh\nexec " + command + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
  }

  @AfterEach
  void unlink() throws IOException {
    Files.delete(folder.resolve("examples"));
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** A line that ends in "# exits 1" has to; all others have to succeed. */
  private String run(String line) throws Exception {
    Process process =
        new ProcessBuilder("sh", "-c", line)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor())
        .as("%s%n%s", line, output)
        .isEqualTo(line.endsWith("# exits 1") ? 1 : 0);
    return output;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void whatAPageShowsWorks(Path page) throws Exception {
    for (String block : blocks(page, "sh")) {
      // The build is what runs this test.
      for (String line :
          block.replace("\\\n", "").lines().filter(l -> !l.startsWith("mvn ")).toList()) {
        run(line);
      }
    }
    for (String block : blocks(page, "java")) {
      runSnippet(block);
    }
    for (String block : blocks(page, "python")) {
      Files.writeString(folder.resolve("snippet.py"), block);
      assertPrintsAsClaimed(block, run("python3 snippet.py"));
    }
    Pattern.compile("]\\((?!https:)([^)#]+)")
        .matcher(Files.readString(page))
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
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
    String output =
        run(
            "'%s/bin/java' -cp '.:%s' Snippet"
                .formatted(System.getProperty("java.home"), System.getProperty("java.class.path")));
    assertPrintsAsClaimed(block, output);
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

    assertThat(commands).hasSize(13);
    for (String command : commands) {
      String help = Invocation.of(command, "--help").out();
      assertThat(help).contains("Example:");
      run(
          "PATH=.:$PATH; "
              + help.substring(help.indexOf("Example:") + "Example:".length()).strip());
    }
  }
}
