package io.syncplan.drawing.internal.output;

import static java.util.Objects.requireNonNull;

import io.syncplan.drawing.DrawingException;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Mark;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Liberation Sans, which comes with PDFBox. So PNG and PDF need no font on the machine. */
public final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final double SLANT = 0.2;

  private static final double BOLD_STROKE = 0.045;

  final TrueTypeFont font;
  private final CmapLookup glyphs;

  /** Parses the font, which takes a while. One may serve many figures, on one thread. */
  public Typeface() throws IOException {
    try (InputStream in = requireNonNull(PDDocument.class.getResourceAsStream(FILE))) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(in));
    }
    font.setEnableGsub(false);
    glyphs = font.getUnicodeCmapLookup();
  }

  /** Bold letters are plain ones with a stroke around them. */
  static Ink inkOf(Mark.Words words) {
    int colour = words.ink().fill();
    return words.face().bold()
        ? new Ink(colour, colour, BOLD_STROKE * words.face().size(), 0)
        : words.ink();
  }

  /**
   * Takes text of size 1 that begins at the origin, with y upwards, to its place in the figure.
   *
   * @throws DrawingException if a letter is missing
   */
  AffineTransform placement(Mark.Words words) throws IOException {
    double size = words.face().size();
    double width = 0;
    for (int glyph : glyphsOf(words)) {
      width += size * font.getAdvanceWidth(glyph) / font.getUnitsPerEm();
    }
    double before =
        switch (words.anchor()) {
          case START -> 0;
          case MIDDLE, UPWARDS -> width / 2;
          case END -> width;
        };
    double slant = words.face().italic() ? SLANT * size : 0;
    var place = AffineTransform.getTranslateInstance(words.at().x(), words.at().y());
    place.quadrantRotate(words.anchor() == Mark.Anchor.UPWARDS ? -1 : 0);
    place.concatenate(new AffineTransform(size, 0, slant, -size, -before, 0));
    return place;
  }

  /** Makes any text fit for this font, by putting "U+8A9E" for a letter that it lacks. */
  public String spelled(String text) {
    return text.codePoints()
        .mapToObj(c -> glyphs.getGlyphId(c) == 0 ? "U+%04X".formatted(c) : Character.toString(c))
        .collect(Collectors.joining());
  }

  Shape outline(Mark.Words words) throws IOException {
    AffineTransform pen = placement(words);
    pen.scale(1.0 / font.getUnitsPerEm(), 1.0 / font.getUnitsPerEm());
    var outline = new Path2D.Double();
    for (int glyph : glyphsOf(words)) {
      outline.append(font.getGlyph().getGlyph(glyph).getPath().getPathIterator(pen), false);
      pen.translate(font.getAdvanceWidth(glyph), 0);
    }
    return outline;
  }

  private int[] glyphsOf(Mark.Words words) {
    return words.text().codePoints().map(letter -> glyphOf(letter, words.text())).toArray();
  }

  private int glyphOf(int letter, String text) {
    int glyph = glyphs.getGlyphId(letter);
    if (glyph == 0) {
      throw new DrawingException(
          "the font of PNG and PDF has no U+%04X, which '%s' needs; SVG holds any text"
              .formatted(letter, text));
    }
    return glyph;
  }
}
