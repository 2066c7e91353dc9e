package io.syncplan.drawing.internal.output;

import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Mark;
import java.awt.Color;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Writes a figure as one page of PDF, with its text as text and the font embedded. */
public final class Pdf {
  private static final double POINTS_PER_PIXEL = 0.75;

  /** Some viewers open no longer page, in points. */
  private static final double LONGEST_SIDE = 14_400;

  private final PDPageContentStream out;
  private final Typeface typeface;
  private final PDFont font;

  private Pdf(PDPageContentStream out, Typeface typeface, PDFont font) {
    this.out = out;
    this.typeface = typeface;
    this.font = font;
  }

  public static byte[] of(Figure figure, Typeface typeface) throws IOException {
    float scale =
        (float)
            Math.min(POINTS_PER_PIXEL, LONGEST_SIDE / Math.max(figure.width(), figure.height()));
    var size = new PDRectangle(scale * (float) figure.width(), scale * (float) figure.height());
    try (var document = new PDDocument()) {
      var page = new PDPage(size);
      document.addPage(page);
      // The default is the time, and the same figure should give the same file.
      document.setDocumentId(0L);

      try (var out = new PDPageContentStream(document, page)) {
        out.transform(new Matrix(scale, 0, 0, -scale, 0, size.getHeight()));
        var pdf = new Pdf(out, typeface, PDType0Font.load(document, typeface.font, true));
        for (Feature feature : figure.fromBelow()) {
          for (Mark mark : feature.marks()) {
            pdf.add(mark);
          }
        }
      }
      var bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    }
  }

  private void add(Mark mark) throws IOException {
    if (mark instanceof Mark.Words words) {
      dip(Typeface.inkOf(words));
      out.beginText();
      out.setFont(font, 1);
      out.setRenderingMode(words.face().bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
      out.setTextMatrix(new Matrix(typeface.placement(words)));
      out.showText(words.text());
      out.endText();
      return;
    }
    dip(mark.ink());
    trace(Outlines.of(mark).getPathIterator(null));
    if (mark.ink().fill() == Ink.NONE) {
      out.stroke();
    } else if (mark.ink().stroke() == Ink.NONE) {
      out.fill();
    } else {
      out.fillAndStroke();
    }
  }

  private void dip(Ink ink) throws IOException {
    if (ink.fill() != Ink.NONE) {
      out.setNonStrokingColor(new Color(ink.fill()));
    }
    if (ink.stroke() != Ink.NONE) {
      out.setStrokingColor(new Color(ink.stroke()));
      out.setLineWidth((float) ink.width());
      out.setLineDashPattern(
          ink.dash() > 0 ? new float[] {(float) ink.dash(), (float) Ink.GAP} : new float[0], 0);
    }
  }

  private void trace(PathIterator path) throws IOException {
    for (float[] p = new float[6]; !path.isDone(); path.next()) {
      switch (path.currentSegment(p)) {
        case PathIterator.SEG_MOVETO -> out.moveTo(p[0], p[1]);
        case PathIterator.SEG_LINETO -> out.lineTo(p[0], p[1]);
        case PathIterator.SEG_CUBICTO -> out.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        default -> out.closePath();
      }
    }
  }
}
