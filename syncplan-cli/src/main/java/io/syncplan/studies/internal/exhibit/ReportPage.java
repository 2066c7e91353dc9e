package io.syncplan.studies.internal.exhibit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.output.Pdf;
import io.syncplan.drawing.internal.output.Svg;
import io.syncplan.drawing.internal.output.Typeface;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.OutputFile;
import io.syncplan.plugins.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes a page that needs no script and no other file, and the files of its plots and tables. */
public final class ReportPage {
  private static final int MOST_LISTED = 50;
  private static final int LONGEST_NAME = 100;

  private final Path folder;
  private final Typeface typeface = new Typeface();
  private final StringBuilder body = new StringBuilder();
  private final Set<String> taken = new HashSet<>();

  /** The start of the present section, until something is in it. */
  private String opening = "";

  public ReportPage(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(folder.resolve("figures"));
    Files.createDirectories(folder.resolve("tables"));
  }

  /** A list in a box of some style, unless there are no lines. */
  public void list(String style, String title, List<String> lines) {
    if (!lines.isEmpty()) {
      int more = lines.size() - MOST_LISTED;
      body.append("<div class=\"" + style + "\">\n" + element("h2", title) + "<ul>\n");
      lines.stream().limit(MOST_LISTED).forEach(line -> body.append(element("li", line)));
      body.append(more > 0 ? element("li", "and " + more + " more") : "").append("</ul></div>\n");
    }
  }

  /** Begins a section, with a few words on how to read it. It is left out if it stays empty. */
  public void section(String title, String explanation) {
    opening = element("h2", title) + element("p", explanation);
  }

  public void table(String name, String caption, DataTable table) {
    if (table.size() > 0) {
      String stem = stemOf("tables", name);
      OutputFile.write(folder.resolve(stem + ".csv"), out -> out.write(table.csv()));
      OutputFile.write(folder.resolve(stem + ".tex"), out -> out.write(table.latex(caption)));
      show("tables", table.html(), caption, link(stem, "csv") + link(stem, "tex"));
    }
  }

  /** The title stands within the figure, and the caption below it on the page. */
  public void figure(String name, String title, String caption, Sheet.Chart chart) {
    String stem = stemOf("figures", name);
    String svg = Svg.of(new Sheet(text -> text).figure(title, caption, chart));
    Path file = folder.resolve(stem + ".svg");
    Path pdf = folder.resolve(stem + ".pdf");
    try {
      // A PDF takes a while, so a figure that has not changed keeps its files.
      boolean written = Files.exists(pdf) && Files.exists(file);
      if (!written || !Arrays.equals(Files.readAllBytes(file), svg.getBytes(UTF_8))) {
        Figure spelled = new Sheet(typeface::spelled).figure(title, caption, chart);
        OutputFile.write(pdf, Pdf.of(spelled, typeface));
        OutputFile.write(file, out -> out.write(svg));
      }
    } catch (IOException failure) {
      throw FormatException.of(stem, failure);
    }
    show("figures", svg, caption, link(stem, "pdf") + link(stem, "svg"));
  }

  private void show(String kind, String html, String caption, String links) {
    body.append(opening).append("<figure class=\"" + kind + "\">\n").append(html);
    body.append("<figcaption>" + Svg.escape(caption) + links + "</figcaption>\n</figure>\n");
    opening = "";
  }

  /** A path of its own that is safe in a shell, a link and LaTeX, on any file system. */
  private String stemOf(String kind, String name) {
    String safe = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String plain = safe.substring(0, Math.min(safe.length(), LONGEST_NAME)).replaceFirst("-$", "");
    String stem = kind + "/" + plain;
    for (int copy = 2; !taken.add(stem); copy++) {
      stem = kind + "/" + plain + "--" + copy;
    }
    return stem;
  }

  private static String link(String stem, String extension) {
    return " <a href=\"%s.%2$s\">%2$s</a>".formatted(stem, extension);
  }

  private static String element(String tag, String text) {
    return "<%1$s>%2$s</%1$s>\n".formatted(tag, Svg.escape(text));
  }

  public void write(Path file) {
    String page = Release.resource("/io/syncplan/studies/internal/exhibit/report.html");
    OutputFile.write(file, out -> out.write(page.replace("<!-- body -->", body)));
  }
}
