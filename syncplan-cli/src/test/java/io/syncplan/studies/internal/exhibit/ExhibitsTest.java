package io.syncplan.studies.internal.exhibit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.drawing.internal.output.Svg;
import io.syncplan.studies.internal.stats.Datum;
import io.syncplan.studies.internal.stats.Finding;
import io.syncplan.studies.internal.stats.Interval;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ExhibitsTest {
  private static final String NAME = "=<b>&\"\\x{%s}";

  @TempDir Path folder;

  private static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  private static Plot plot(String name) {
    var dot = new Datum(1, 1, "\0\ud800");
    return new Plot(
        new Scale("x"),
        new Scale("y").logarithmic(),
        List.of(new Plot.Series(name, List.of(dot), List.of())));
  }

  @Test
  void aNameStaysTextInFigures() throws Exception {
    var row = new Forest.Estimate("\0", NAME, Interval.unbounded(Double.NaN), Finding.LESS);
    for (Sheet.Chart chart : List.of(plot(NAME), Forest.of("x", List.of(row)).get(0))) {
      String svg = Svg.of(new Sheet(text -> text).figure("<u>", "<i>", chart));
      assertThat(parse(svg).getDocumentElement().getTextContent()).contains(NAME, "<i>", "<u>");
      assertThat(svg).doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void aPdfIsOneColumnWideAndSpellsALetterThatItsFontLacks() throws IOException {
    new ReportPage(folder).figure("f", "the family", "", plot("é語😀\ud800"));

    try (PDDocument pdf = Loader.loadPDF(folder.resolve("figures/f.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(240);
      assertThat(new PDFTextStripper().getText(pdf)).contains("the family", "éU+8A9EU+1F600U+D800");
    }
    assertThat(folder.resolve("figures/f.svg")).content(UTF_8).contains("é語😀");
  }

  @Test
  void manyRowsAreSpreadOverFiguresThatFitAPage() {
    List<Forest.Estimate> rows =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    new Forest.Estimate(
                        "h" + Math.min(i / 8, 15), "r" + i, Interval.unbounded(2), Finding.LESS))
            .toList();

    List<Forest> figures = Forest.of("x", rows);

    assertThat(figures).flatMap(Forest::rows).isEqualTo(rows);
    assertThat(figures)
        .allMatch(each -> 0.75 * new Sheet(text -> text).figure("t", "", each).height() < 450);
  }

  @Test
  void aNameStaysTextInTables() throws Exception {
    DataTable table = new DataTable().row("[語_").both("name", NAME).both("x", -0.5);

    assertThat(parse(table.html()).getDocumentElement().getTextContent()).contains(NAME);
    assertThat(table.csv()).isEqualTo("name,x\n\"'=<b>&\"\"\\x{%s}\",-0.5\n");
    assertThat(table.latex("a\nb"))
        .startsWith("% a b\n")
        .contains(
            "{[}\\syncplanletter{8A9E}{語}\\texttt{\\string_}",
            "=\\textless{}b\\textgreater{}\\&\\texttt{\\string\"}\\textbackslash{}x\\{\\%s\\}");
  }

  @Test
  void aColumnHasOnePrecision() {
    var table = new DataTable();
    for (double x : List.of(1.002, 19.5, Double.NaN)) {
      table.row("").both("x", x).column("y", "≥", 10 * x, 20 * x);
    }

    assertThat(table.html().replaceAll("(<[^>]*>|\\s)+", " ").strip())
        .isEqualTo("x y 1.002 ≥10.0–20.0 19.500 ≥195.0–390.0 ≥");
  }

  @Test
  void everyRangeGetsAFewTicksWithinIt() {
    var random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double least = Math.pow(10, 8 * random.nextDouble() - 3);
      double most = least * Math.pow(10, 8 * Math.pow(random.nextDouble(), 3));
      Scale scale = i % 2 == 0 ? new Scale("x").logarithmic() : new Scale("x");
      scale.cover(DoubleStream.of(least, most), 0, 1);

      assertThat(scale.ticks())
          .as("%s to %s", least, most)
          .hasSizeBetween(2, 7)
          .allMatch(tick -> Math.abs(scale.place(tick) - 0.5) < 0.501);
      assertThat(scale.ticks().stream().map(Scale::label)).doesNotHaveDuplicates();
    }
  }
}
