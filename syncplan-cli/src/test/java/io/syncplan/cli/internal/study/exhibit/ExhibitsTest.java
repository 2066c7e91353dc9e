package io.syncplan.cli.internal.study.exhibit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ExhibitsTest {
  private static final String NAME = "=<b>&\"\\x{%s}";

  private static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  @Test
  void aNameStaysTextInFigures() throws Exception {
    var axis = new Plot.Axis("x", true);
    var series = new Plot.Series(0, NAME, List.of(new Point(1, 1, "\0\ud800")), List.of());
    var entry = new Forest.Entry("\0", NAME, Double.NaN, Double.NaN, Double.NaN, true);

    for (Figure figure :
        List.of(
            new Plot(axis, axis, List.of(series)).figure("", "<i>"),
            new Forest("x", List.of(entry)).figure("", "<i>"))) {
      assertThat(parse(figure.svg()).getDocumentElement().getTextContent()).contains(NAME, "<i>");
      assertThat(figure.svg()).doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void aNameStaysTextInTables() throws Exception {
    Table<String> table =
        new Table<>("t", "a\nb", List.of(NAME))
            .under(name -> "[語_")
            .both("name", name -> name)
            .both("x", name -> -0.5);

    assertThat(parse(table.html()).getDocumentElement().getTextContent()).contains(NAME);
    assertThat(table.files().get("csv")).isEqualTo("name,x\n\"'=<b>&\"\"\\x{%s}\",-0.5\n");
    assertThat(table.files().get("tex"))
        .startsWith("% a b\n")
        .contains("{[}U+8A9E\\_", "=$<$b$>$\\&\\texttt{\\char34}\\textbackslash{}x\\{\\%s\\}");
  }

  @Test
  void everyRangeGetsAFewTicksWithinIt() {
    var random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double least = Math.pow(10, 8 * random.nextDouble() - 3);
      double most = least * Math.pow(10, 8 * Math.pow(random.nextDouble(), 3));
      Scale scale = Scale.covering(Arrays.stream(new double[] {least, most}), i % 2 == 0);

      assertThat(scale.ticks())
          .as("%s", scale)
          .hasSizeBetween(2, 7)
          .allMatch(tick -> Math.abs(scale.share(tick) - 0.5) < 0.501);
      assertThat(scale.ticks().stream().map(Scale::label)).doesNotHaveDuplicates();
    }
  }
}
