package io.syncplan.studies.internal.exhibit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.syncplan.drawing.internal.output.Pdf;
import io.syncplan.drawing.internal.output.Svg;
import io.syncplan.formats.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a page that needs no script and no other file, and the files of its plots and tables. */
public final class ReportPage {
  private static final String TEMPLATE = "report.html";
  private static final int MOST_LISTED = 50;
  private static final int LONGEST_NAME = 100;

  private final Path folder;
  private final UnaryOperator<String> spelling = Pdf.spelling();
  private final StringBuilder body = new StringBuilder();
  private final Set<String> taken = new HashSet<>();

  /** The start of the present section, until something is in it. */
  private String opening = "";

  private String closing = "";

  public ReportPage(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  /** A box that stands out, unless there are no lines. */
  public void alert(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      body.append("<div class=\"alert\">\n" + list(title, lines) + "</div>\n");
    }
  }

  private static String list(String title, List<String> lines) {
    int more = lines.size() - MOST_LISTED;
    return Stream.concat(
            lines.stream().limit(MOST_LISTED),
            Stream.of("and " + more + " more").limit(more > 0 ? 1 : 0))
        .map(line -> element("li", line))
        .collect(Collectors.joining("", element("h2", title) + "<ul>\n", "</ul>\n"));
  }

  /** Begins a section, with a few words on how to read it. It is left out if it stays empty. */
  public void section(String title, String explanation) {
    opening = closing + element("h2", title) + element("p", explanation) + "<section>\n";
  }

  public <T> void table(String name, String caption, DataTable<T> table, List<T> items)
      throws IOException {
    if (!items.isEmpty()) {
      byte[] csv = table.csv(items).getBytes(UTF_8);
      byte[] latex = table.latex(caption, items).getBytes(UTF_8);
      add("tables", name, caption, table.html(items), Map.of("csv", csv, "tex", latex));
    }
  }

  /** The title stands within the figure, and the caption below it on the page. */
  public void figure(String name, String title, String caption, Sheet.Chart chart)
      throws IOException {
    String svg = Svg.of(Sheet.figure(title, caption, chart, text -> text));
    byte[] pdf = Pdf.of(Sheet.figure(title, caption, chart, spelling));
    add("figures", name, caption, svg, Map.of("svg", svg.getBytes(UTF_8), "pdf", pdf));
  }

  private void add(String kind, String name, String caption, String html, Map<String, byte[]> files)
      throws IOException {
    Files.createDirectories(folder.resolve(kind));
    String stem = stemOf(kind, name);
    body.append(opening);
    opening = "";
    closing = "</section>\n";
    body.append(
        "<figure class=\"%s\">\n%s<figcaption>%s".formatted(kind, html, Svg.escape(caption)));
    for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
      OutputFile.write(folder.resolve(stem + "." + file.getKey()), file.getValue());
      body.append(" <a href=\"%s.%2$s\">%2$s</a>".formatted(stem, file.getKey()));
    }
    body.append("</figcaption>\n</figure>\n");
  }

  /** A path of its own that is safe in a shell, a link and LaTeX, on any file system. */
  private String stemOf(String kind, String name) {
    String safe = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String plain =
        kind
            + "/"
            + safe.substring(0, Math.min(safe.length(), LONGEST_NAME)).replaceFirst("-$", "");
    String stem = plain;
    for (int copy = 2; !taken.add(stem); copy++) {
      stem = plain + "--" + copy;
    }
    return stem;
  }

  private static String element(String tag, String text) {
    return "<%1$s>%2$s</%1$s>\n".formatted(tag, Svg.escape(text));
  }

  /** Ends the page with a list, and writes it. */
  public void write(Path file, String title, List<String> lines) throws IOException {
    try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(TEMPLATE))) {
      String page = new String(in.readAllBytes(), UTF_8);
      OutputFile.write(
          file,
          out -> out.write(page.replace("<!-- body -->", body + closing + list(title, lines))));
    }
  }
}
