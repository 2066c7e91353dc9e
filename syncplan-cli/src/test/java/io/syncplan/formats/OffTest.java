package io.syncplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.formats.internal.off.OffReader;
import io.syncplan.formats.internal.text.Source;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OffTest {
  private static final String SQUARE = "4 2 0~0 0 0~1 0 0~1 1 0~0 1 0~3 0 1 2~3 0 2 3";

  private static Source source(String lines) {
    return Source.of("in", lines.replace('~', '\n'));
  }

  private static InstanceFile read(String lines) {
    return new OffReader(source(lines)).read();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SQUARE,
        "OFF" + SQUARE,
        "# by hand~OFF # a square~4 2~0 0~1 0~1 1~0 1~3 0 1 2 255 0 0~3 0 2 3 # last",
        "OFF~4~2~0~0 0 0 1 0 0~1 1 0 0 1~0~3 0~1 2 .5 .5 .5~3~0 2 3",
        "OFF 4 2 0 0 0 0 1 0 0 1 1 0 0 1 0 3 0 1 2 3 0 2 3",
        "nOFF~1~4 2 0~0~1~2~3~3 0 1 2~3 0 2 3",
        "4nOFF 1 4 2 0~0 1 1 1 2 1 3 1~3 0 1 2~3 0 2 3",
        "NCOFF~4 2 0~0 0 0 9~1 0 0 9~1 1 0 9~0 1 0 9~3 0 1 2~3 0 2 3",
        "OFF~4 2 5~0 0 0~1 0 0~1 1 0~0 1 0~3 0 1 2~3 0 2 3~0 1~1 2~2 3~3 0~0 2"
      })
  void everyVariantAndLayoutGivesTheSameMesh(String lines) throws IOException {
    assertThat(OffReader.recognises(source(lines))).isTrue();
    assertThat(Samples.content(read(lines).problem()))
        .isEqualTo(Samples.content(read("OFF~" + SQUARE).problem()));
  }

  @Test
  void aMeshWithoutTheKeywordDrawsAWarning() {
    assertThat(read(SQUARE).warnings()).singleElement().asString().contains("begin it with 'OFF'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "OFF ON~ON OFF", "OFFICE home", "3 1 2~1 2 5~2 3 5~3 4 5~3 0 1"})
  void anEdgeListIsNoMesh(String lines) {
    assertThat(OffReader.recognises(source(lines))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "OFF BINARY~, binary OFF is not read",
    "OFF~1000000000 1 0~0 0 0, in:2:1: the file is too short for 1000000000 vertices",
    "OFF~" + SQUARE + "~3 1 2 3, in:9:1: there are more faces than the header announces",
    "OFF~4 2 0~0 0 0~1 0 0~1 1 0~0 1 0~3 0 1~3 0 2 3, is it cut off?",
    "OFF~4 1 0~0 0 0 1~0 0 1 1~0 0 1~0 4~3 0 1 2, it is unclear where the vertices end"
  })
  void aMeshThatDoesNotFitItsHeaderIsRefused(String lines, String message) {
    assertThatThrownBy(() -> read(lines)).hasMessageContaining(message);
  }
}
