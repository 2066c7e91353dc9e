package io.syncplan.cli.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Files;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.drawing.internal.figure.DrawingException;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.output.Pdf;
import io.syncplan.drawing.internal.output.Png;
import io.syncplan.drawing.internal.output.Svg;
import io.syncplan.formats.internal.dot.DotWriter;
import io.syncplan.formats.internal.graph.NestedWriter;
import io.syncplan.formats.internal.graphml.GraphmlWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats in which a drawing is written. */
public enum PictureFormat {
  SVG,
  PNG,
  PDF,
  DOT,
  GRAPHML;

  /** Endings that promise what is not written. Any other, as of a temporary file, says nothing. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "avif|bmp|docx?|drawio|emf|e?ps|fig|gexf|gif|gml|gz|heic|html?|ico|ipe|jpe?g|json|odg"
              + "|p[bgnp]m|pgf|pptx?|svgz|tex|tiff?|tikz|vsdx?|webp|wmf|xdot|zip");

  /** What a file's name and the flag {@code --to} ask for; SVG if neither asks for anything. */
  public static PictureFormat choose(@Nullable String file, @Nullable PictureFormat flag) {
    String ending = file == null ? "" : Files.getFileExtension(file).toLowerCase(Locale.ROOT);
    if (FOREIGN.matcher(ending).matches()) {
      throw Failure.usage(
          "%s: draw writes no %s; end the name in .svg, .png, .pdf, .dot or .graphml"
              .formatted(file, ending));
    }
    PictureFormat format =
        Arrays.stream(values())
            .filter(each -> each.toString().equals(ending.equals("gv") ? "dot" : ending))
            .findFirst()
            .orElse(flag == null ? SVG : flag);
    if (flag != null && flag != format) {
      throw Failure.usage(
          "%s: the name asks for %s, but --to for %s".formatted(file, format, flag));
    }
    if ((format == PNG || format == PDF) && (file == null || file.equals("-"))) {
      throw Failure.usage(format + " is not text; name a file with -o");
    }
    return format;
  }

  /** The content of the file; text is in UTF-8. */
  public byte[] encode(Figure page) {
    try {
      return switch (this) {
        case SVG -> Svg.of(page).getBytes(UTF_8);
        case PNG -> Png.of(page);
        case PDF -> Pdf.of(page);
        case DOT, GRAPHML -> withLayout(new PlacedGraph(page)).getBytes(UTF_8);
      };
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (LinkageError missing) {
      throw new DrawingException(
          "this Java lacks the graphics that %s needs (%s); write SVG".formatted(this, missing));
    }
  }

  private String withLayout(PlacedGraph placed) throws IOException {
    var out = new StringWriter();
    NestedWriter writer =
        this == DOT
            ? new DotWriter(placed.file(), new DotLayout(placed), out)
            : new GraphmlWriter(placed.file(), new YedLayout(placed), out);
    writer.write();
    return out.toString();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
