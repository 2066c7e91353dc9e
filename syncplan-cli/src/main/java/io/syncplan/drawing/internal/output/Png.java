package io.syncplan.drawing.internal.output;

import io.syncplan.drawing.DrawingException;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Mark;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a figure as PNG, at twice its size unless that has too many pixels. */
public final class Png {
  private static final double MOST_PIXELS = 40e6;

  /** Below this, labels cannot be read. */
  private static final double LEAST_SCALE = 0.6;

  private Png() {}

  public static byte[] of(Figure page) throws IOException {
    double scale = Math.min(2, Math.sqrt(MOST_PIXELS / (page.width() * page.height())));
    if (scale < LEAST_SCALE) {
      throw new DrawingException("the drawing is too large for a legible PNG; write SVG or PDF");
    }
    int width = (int) (scale * page.width());
    var image =
        new BufferedImage(width, (int) (scale * page.height()), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D pen = image.createGraphics();
    pen.setBackground(Color.WHITE);
    pen.clearRect(0, 0, image.getWidth(), image.getHeight());
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.scale(scale, scale);
    var typeface = new Typeface();
    for (Feature feature : page.fromBelow()) {
      for (Mark mark : feature.marks()) {
        if (mark instanceof Mark.Words words) {
          paint(pen, typeface.outline(words), Typeface.inkOf(words));
        } else {
          paint(pen, Outlines.of(mark), mark.ink());
        }
      }
    }
    pen.dispose();
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  private static void paint(Graphics2D pen, java.awt.Shape outline, Ink ink) {
    if (ink.fill() != Ink.NONE) {
      pen.setColor(new Color(ink.fill()));
      pen.fill(outline);
    }
    if (ink.stroke() != Ink.NONE) {
      float[] dashes = ink.dash() > 0 ? new float[] {(float) ink.dash(), (float) Ink.GAP} : null;
      pen.setColor(new Color(ink.stroke()));
      float width = (float) ink.width();
      pen.setStroke(
          new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4, dashes, 0));
      pen.draw(outline);
    }
  }
}
