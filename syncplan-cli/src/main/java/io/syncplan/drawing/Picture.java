package io.syncplan.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.drawing.internal.Legend;
import io.syncplan.drawing.internal.export.PlacedGraph;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.drawing.internal.output.Ipe;
import io.syncplan.drawing.internal.output.Pdf;
import io.syncplan.drawing.internal.output.Png;
import io.syncplan.drawing.internal.output.Svg;
import io.syncplan.drawing.internal.output.Tikz;
import io.syncplan.drawing.internal.output.Typeface;
import io.syncplan.formats.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A finished drawing, which can be written in any format. {@link Illustrator} makes one. */
public final class Picture {
  /**
   * A point where two edges cross.
   *
   * @param dashed the id of a dashed edge
   * @param other the id of the other edge, which may be dashed too
   * @param x from the left, in the units of the SVG
   * @param y from the top
   */
  public record EdgeCrossing(String dashed, String other, double x, double y) {}

  private final Figure panels;
  private final Figure page;

  Picture(Figure panels, String caption, List<String> notes) {
    this.panels = panels;
    page = panels.page(Stream.concat(Stream.of(caption), notes.stream()).toList());
  }

  /** This picture without any text under it. */
  public Picture withoutCaption() {
    return new Picture(panels, "", List.of());
  }

  /** The crossings of edges, in all panels. A yes has none. */
  public List<EdgeCrossing> crossings() {
    var crossings = new ArrayList<EdgeCrossing>();
    for (Feature.Crossing mark : page.all(Feature.Crossing.class)) {
      Point at = mark.at();
      mark.other()
          .ifPresent(id -> crossings.add(new EdgeCrossing(mark.edge(), id, at.x(), at.y())));
    }
    return List.copyOf(crossings);
  }

  /** The ids of the dashed edges. A yes has none. */
  public List<String> dashedEdges() {
    return Legend.misfits(page);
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
        case PDF -> Pdf.of(page, new Typeface());
        case TIKZ -> Tikz.of(page).getBytes(UTF_8);
        case IPE -> Ipe.of(page).getBytes(UTF_8);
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
