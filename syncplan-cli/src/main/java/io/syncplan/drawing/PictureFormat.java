package io.syncplan.drawing;

import com.google.common.io.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats in which a drawing is written. */
public enum PictureFormat {
  /** For browsers. */
  SVG,
  /** Pixels. */
  PNG,
  /** For a paper, with its font embedded. */
  PDF,
  /** The graph with its coordinates, for Graphviz. */
  DOT,
  /** The graph with its coordinates, for yEd. */
  GRAPHML,
  /** For LaTeX, in a file that ends in {@code .tex}. */
  TIKZ,
  /** For the editor Ipe. */
  IPE;

  private static final Map<String, String> ALIASES = Map.of("gv", "dot", "tex", "tikz");

  /** Endings that promise what is not written. Any other, as of a temporary file, says nothing. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "avif|bmp|docx?|drawio|emf|e?ps|fig|gexf|gif|gml|gz|heic|html?|ico|jpe?g|json|odg"
              + "|p[bgnp]m|pgf|pptx?|svgz|tiff?|vsdx?|webp|wmf|xdot|zip");

  /**
   * What a file's name and a stated format ask for; SVG if neither asks for anything.
   *
   * @throws DrawingException if they disagree, or the name promises a format that is not written
   */
  public static PictureFormat choose(@Nullable String file, @Nullable PictureFormat flag) {
    String ending = file == null ? "" : Files.getFileExtension(file).toLowerCase(Locale.ROOT);
    if (FOREIGN.matcher(ending).matches()) {
      throw new DrawingException(
          "%s: draw writes no %s; end the name in .svg, .png, .pdf, .tex, .ipe, .dot or .graphml"
              .formatted(file, ending));
    }
    PictureFormat format =
        Arrays.stream(values())
            .filter(each -> each.toString().equals(ALIASES.getOrDefault(ending, ending)))
            .findFirst()
            .orElse(flag == null ? SVG : flag);
    if (flag != null && flag != format) {
      throw new DrawingException(
          "%s: the name asks for %s, but --to for %s".formatted(file, format, flag));
    }

    return format;
  }

  /** Whether a file of this format is text. */
  public boolean isText() {
    return this != PNG && this != PDF;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
