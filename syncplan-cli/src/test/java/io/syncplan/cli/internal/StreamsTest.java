package io.syncplan.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.cli.internal.io.Terminal;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
  @Test
  void aListThatIsReadWholeMayCloseItsInput() {
    byte[] twoTriangles =
        ">>planar_code<<".concat("\3\2\3\0\3\1\0\1\2\0".repeat(2)).getBytes(UTF_8);
    var out = new ByteArrayOutputStream();
    var terminal =
        new Terminal(
            new BufferedInputStream(new ByteArrayInputStream(twoTriangles)),
            out,
            new ByteArrayOutputStream());

    assertThat(Commands.run(terminal, "solve", "-")).isZero();
    assertThat(out.toString(UTF_8).lines()).containsExactly("-:1: yes", "-:2: yes");
  }

  private static final String PATH = "{\"problem\":\"clustered\",\"edges\":[[1,2],[2,3]]}";

  @TempDir Path folder;

  private static List<String> verdicts(Invocation run) {
    return run.out()
        .lines()
        .map(line -> line.replaceAll(".*?\"line\":(\\d+).*?\"verdict\":\"(\\w+)\".*", "$1 $2"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"@", "C~", PATH})
  void eachLineIsAnsweredBeforeTheNextIsAwaited(String line) {
    var out = new ByteArrayOutputStream();
    var answeredAtEachWait = new ArrayList<Long>();
    var script =
        new InputStream() {
          private InputStream sent = InputStream.nullInputStream();

          @Override
          public int read() throws IOException {
            return readNBytes(1)[0];
          }

          @Override
          public int read(byte[] bytes, int from, int length) throws IOException {
            if (sent.available() == 0 && answeredAtEachWait.size() < 4) {
              answeredAtEachWait.add(out.toString(UTF_8).lines().count());
              sent = new ByteArrayInputStream((line + "\n").getBytes(UTF_8));
            }
            return sent.read(bytes, from, length);
          }
        };

    int status = Commands.run(new Terminal(script, out, out), "solve", "--json", "-");

    assertThat(status).isZero();
    assertThat(answeredAtEachWait).containsExactly(0L, 1L, 2L, 3L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aBadLineSpoilsOnlyItself(String lineBreak) throws IOException {
    String lines =
        String.join(
            lineBreak, PATH, "", "{\"problem\":\"clustered\",\"edg", "?", PATH, "# the end");
    Path file = Files.writeString(folder.resolve("many"), lines);

    for (Invocation run :
        List.of(
            Invocation.of("solve", "--json", file),
            Invocation.withInput(lines, "solve", "--json", "-"))) {
      assertThat(verdicts(run)).containsExactly("1 yes", "3 error", "4 error", "5 yes");
      assertThat(run.err()).contains(":3:", ":4:");
      assertThat(run.status()).isEqualTo(2);
    }
  }

  @Test
  void theFirstLineMayBeBad() {
    Invocation run = Invocation.withInput("{\"probl\n" + PATH + "\n", "solve", "--json", "-");

    assertThat(verdicts(run)).containsExactly("1 error", "2 yes");
  }

  @Test
  void oneInstanceMayHaveBracesAtTheStartOfItsLines() {
    String spread =
        "\n{\"problem\":\"clustered\",\"edges\":[[1,2]],\"clusters\":[\n{\"id\":\"a\",\"vertices\":[1]}\n]}";

    assertThat(Invocation.withInput(spread, "solve", "-").out())
        .startsWith("-: yes")
        .contains("clusters 1");
  }

  @Test
  void aPackedStreamThatIsCutOffEndsInAnError() throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var zip = new GZIPOutputStream(packed)) {
      zip.write("C~\nC~\n".getBytes(UTF_8));
    }
    var in = new ByteArrayInputStream(Arrays.copyOf(packed.toByteArray(), packed.size() - 4));
    var out = new ByteArrayOutputStream();

    assertThat(Commands.run(new Terminal(in, out, out), "solve", "-")).isEqualTo(2);
    assertThat(out.toString(UTF_8)).contains("-:2: yes", "cut off");
  }

  @Test
  void aRangeOfSeedsGivesTheInstancesOfEachSeed() {
    List<String> lines =
        Invocation.of("generate", "sefe", "--vertices", 9, "--seed", "4..6").out().lines().toList();

    assertThat(lines).hasSize(3);
    for (int i = 0; i < 3; i++) {
      assertThat(lines.get(i))
          .isEqualToIgnoringWhitespace(
              Invocation.of("generate", "sefe", "--vertices", 9, "--seed", 4 + i).out());
    }
    assertThat(Invocation.of("generate", "sefe", "--vertices", 9, "--seed", "6..4").err())
        .contains("empty");
  }

  @Test
  void onlyPassesOnTheLinesWithThatVerdict() {
    String graphs = "C~\nD~{\nD~\nBw\n";

    assertThat(Invocation.withInput(graphs, "solve", "--only", "yes", "-").out())
        .isEqualTo("C~\nBw\n");
    Invocation run = Invocation.withInput(graphs, "solve", "--only", "no", "-");
    assertThat(run.out()).isEqualTo("D~{\n");
    assertThat(run.err().lines()).singleElement().asString().contains("-:3:");
  }

  @Test
  void anInstanceInAFolderIsKeptWhenATraceReplacesIt() throws IOException {
    Path instance = Files.writeString(folder.resolve("a.json"), PATH);

    Invocation run = Invocation.of("solve", "--trace", instance, folder);

    assertThat(run.err()).contains("a.json.bak");
    assertThat(folder.resolve("a.json.bak")).hasContent(PATH);
  }

  @Test
  void aFolderStandsForItsInstanceFiles() throws IOException {
    Path empty = Files.createDirectory(folder.resolve("empty"));
    Path below =
        Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("x.g6"), "C~");
    Path first = Files.writeString(folder.resolve("a.json"), PATH);
    Files.writeString(folder.resolve("README.md"), "no instance");

    Invocation run = Invocation.of("solve", "--only", "yes", empty, folder);

    assertThat(run.out().lines()).containsExactly(first.toString(), Files.readString(below));
    assertThat(run.err()).contains("holds no instance files");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2"})
  void aClosedOutputEndsAnEndlessStreamQuietly(String jobs) {
    var endless =
        new InputStream() {
          private int count;

          @Override
          public int read() {
            return "C~\n".charAt(count++ % 3);
          }
        };
    var closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    var err = new ByteArrayOutputStream();

    assertThat(Commands.run(new Terminal(endless, closed, err), "solve", "--jobs", jobs, "-"))
        .isEqualTo(2);
    assertThat(err.size()).isZero();
  }
}
