package io.syncplan.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats of nauty, plantri, DIMACS and Matrix Market. In the tables, / is a line break. */
class NumberedTest {
  private static final String TRIANGLE = "\3\2\3\0\3\1\0\1\2\0";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          :Fa@x^ ! 0-1, 0-2, 1-2, 5-6, 3, 4
          >>sparse6<<:Ab ! 0-1, 0-1
          :@^ ! 0-0
          &DI?AO? ! 0-2, 0-4, 3-1, 3-4
          >>digraph6<<&AW ! 0-1, 1-0
          3 bc,ca,ab ! a-b, a-c, b-c
          2 baab,aa ! a-b, a-a, a-b
          c graph [ x/p edge 3 1/n 1 5/e 1 2 ! 1-2, 3
          p sp 2 2/a 1 2 7/c back/a 2 1 7 ! 1-2, 2-1
          p tw 3 2/1 2/2 3 ! 1-2, 2-3
          %%MatrixMarket matrix coordinate pattern symmetric/% x/3 3 2/2 1/2 2 ! 2-1, 2-2, 3
          %%MatrixMarket matrix coordinate real general/3 3 3/1 2 1/2 1 1/3 1 -2e3 ! 1-2, 3-1
          %%MatrixMarket matrix array real symmetric/3 3/0/1/0/0/2.5/0 ! 2-1, 3-2
          %%MatrixMarket matrix array integer general/2 2/0/1/1/0 ! 2-1
          """)
  void aGraphIsReadAsItsFormatDefinesIt(String text, String edges) {
    InstanceFile file = Samples.read(text.replace('/', '\n'));

    assertThat(Samples.edges(file)).isEqualTo(edges);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          :~~?zekg? ! more than the limit
          &~~?zekg? ! more than the limit
          p edge 1000000000 0 ! more than the limit
          p edge 5 1000000000 ! more edges than the limit
          %%MatrixMarket matrix array real general/1000000000 1000000000 ! more than the limit
          &DI? ! needs 6 characters
          3 bc,ca,a ! only one of its ends
          p edge 3 3/e 1 2 ! cut off
          p edge 2 1/e 0 1 ! in:2:1: unknown vertex 0
          %%MatrixMarket matrix coordinate pattern general/2 3 0 ! not square
          %%MatrixMarket matrix coordinate pattern general/2 2 2/1 2 ! cut off
          %%MatrixMarket matrix coordinate pattern general/2 2 0/1 2 ! more entries
          >>planar_code<< ! no graph
          """)
  void aDamagedOrHugeGraphIsRefused(String text, String message) {
    assertThatThrownBy(() -> Samples.read(text.replace('/', '\n')))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "p edge 2 2/e 1 2, announces 2 edges",
    "%%MatrixMarket matrix coordinate real general/2 2 1/1 2 0.0, a listed 0"
  })
  void anOddCountOrEntryDrawsAWarning(String text, String warning) {
    assertThat(Samples.read(text.replace('/', '\n')).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  private Path file(String bytes) throws IOException {
    return Files.writeString(folder.resolve("graphs"), bytes, ISO_8859_1);
  }

  @Test
  void planarCodeHoldsSeveralGraphsAndMayBeJoined() throws IOException {
    String one = ">>planar_code<<" + TRIANGLE;

    assertThat(InstanceFiles.readAll(file(one + "\1\1\1\0" + one)).stream().map(Samples::edges))
        .containsExactly("1-2, 1-3, 2-3", "1-1", "1-2, 1-3, 2-3");
    assertThatThrownBy(() -> InstanceFiles.readAll(file(one + "\3\2")))
        .hasMessageContaining("byte 25: graph 2: the file ends inside it");
  }

  @Test
  void planarCodeWithoutAHeaderNeedsItsName() throws IOException {
    Path file = file(TRIANGLE);

    assertThatThrownBy(() -> InstanceFiles.read(file)).hasMessageContaining("--format planar_code");
    assertThat(InstanceFiles.readAll(file, "planar_code")).hasSize(1);
    assertThat(Samples.edges(InstanceFiles.read(file, "planar_code"))).isEqualTo("1-2, 1-3, 2-3");
  }

  @ParameterizedTest
  @CsvSource({"' le',false", "' be',true", "'',false", "'',true"})
  void planarCodeMayHaveWideEntriesInEitherOrder(String declared, boolean big) throws IOException {
    int n = 300;
    var cycle = ByteBuffer.allocate(3 + 6 * n);
    cycle.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    cycle.put((byte) 0).putShort((short) n);
    for (int v = 0; v < n; v++) {
      cycle.putShort((short) ((v + 1) % n + 1)).putShort((short) ((v + n - 1) % n + 1));
      cycle.putShort((short) 0);
    }
    Path file = file(">>planar_code" + declared + "<<" + new String(cycle.array(), ISO_8859_1));

    assertThat(Samples.edges(InstanceFiles.read(file)))
        .startsWith("1-2, 1-300, 2-3")
        .endsWith("299-300");
  }
}
