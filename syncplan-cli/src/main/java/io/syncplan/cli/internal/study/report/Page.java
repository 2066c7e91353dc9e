package io.syncplan.cli.internal.study.report;

import io.syncplan.cli.internal.study.exhibit.Escapes;
import io.syncplan.cli.internal.study.exhibit.Exhibit;
import io.syncplan.cli.internal.study.store.Folder;
import io.syncplan.formats.OutputFile;
import io.syncplan.plugins.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Writes {@code report.html}, which needs no script and no other file, and each exhibit's files.
 */
final class Page {
  private static final String TEMPLATE = "/io/syncplan/cli/report.html";
  private static final int MOST_LISTED = 50;
  private static final int LONGEST_NAME = 100;

  private final Path folder;
  private final StringBuilder body = new StringBuilder();
  private final Set<String> taken = new HashSet<>();

  Page(Path folder) {
    this.folder = folder;
  }

  /** A box that stands out, unless there are no lines. */
  void alert(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      body.append("<div class=\"alert\">\n");
      list(title, lines);
      body.append("</div>\n");
    }
  }

  void list(String title, List<String> lines) {
    element("h2", title);
    body.append("<ul>\n");
    lines.stream().limit(MOST_LISTED).forEach(line -> element("li", line));
    if (lines.size() > MOST_LISTED) {
      element("li", "and " + (lines.size() - MOST_LISTED) + " more");
    }
    body.append("</ul>\n");
  }

  void add(Section section) throws IOException {
    if (section.exhibits().isEmpty()) {
      return;
    }
    element("h2", section.title());
    element("p", section.explanation());
    body.append("<section>\n");
    for (Exhibit exhibit : section.exhibits()) {
      add(exhibit);
    }
    body.append("</section>\n");
  }

  private void add(Exhibit exhibit) throws IOException {
    Files.createDirectories(folder.resolve(exhibit.folder()));
    String stem = stemOf(exhibit);
    body.append(
        "<figure class=\"%s\">\n%s<figcaption>%s"
            .formatted(exhibit.folder(), exhibit.html(), Escapes.xml(exhibit.caption())));
    exhibit
        .files()
        .forEach(
            (extension, content) -> {
              OutputFile.write(folder.resolve(stem + "." + extension), out -> out.write(content));
              body.append(" <a href=\"%s.%2$s\">%2$s</a>".formatted(stem, extension));
            });
    body.append("</figcaption>\n</figure>\n");
  }

  /** A path of its own that is safe in a shell, a link and LaTeX, on any file system. */
  private String stemOf(Exhibit exhibit) {
    String name = exhibit.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String plain =
        exhibit.folder()
            + "/"
            + name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceFirst("-$", "");
    String stem = plain;
    for (int copy = 2; !taken.add(stem); copy++) {
      stem = plain + "--" + copy;
    }
    return stem;
  }

  private void element(String tag, String text) {
    body.append("<%1$s>%2$s</%1$s>\n".formatted(tag, Escapes.xml(text)));
  }

  void write() {
    String page = Release.resource(TEMPLATE).replace("<!-- body -->", body);
    OutputFile.write(folder.resolve(Folder.REPORT), out -> out.write(page));
  }
}
