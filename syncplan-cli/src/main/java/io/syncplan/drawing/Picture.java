package io.syncplan.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.drawing.internal.Legend;
import io.syncplan.drawing.internal.export.PlacedGraph;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.output.Pdf;
import io.syncplan.drawing.internal.output.Png;
import io.syncplan.drawing.internal.output.Svg;
import io.syncplan.formats.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A finished drawing, which can be written in any format. {@link Illustrator} makes one. */
public final class Picture {
  private final Figure page;

  Picture(Figure page) {
    this.page = page;
  }

  /** What the marks of a no mean; empty if all edges fit. */
  public String legend() {
    return Legend.of(page);
  }

  /** This picture as an SVG document. */
  public String svg() {
    return Svg.of(page);
  }

  /**
   * The content of a file; text is in UTF-8.
   *
   * @throws DrawingException if the format cannot hold this picture
   */
  public byte[] encode(PictureFormat format) {
    try {
      return switch (format) {
        case SVG -> svg().getBytes(UTF_8);
        case PNG -> Png.of(page);
        case PDF -> Pdf.of(page);
        case DOT -> new PlacedGraph(page).dot().getBytes(UTF_8);
        case GRAPHML -> new PlacedGraph(page).graphml().getBytes(UTF_8);
      };
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (LinkageError missing) {
      throw new DrawingException(
          "this Java lacks the graphics that %s needs (%s); write SVG".formatted(format, missing));
    }
  }

  /** Writes a file, whole or not at all, in the format that its name asks for. */
  public void write(Path file) {
    OutputFile.write(file, encode(PictureFormat.choose(file.toString(), null)));
  }
}
