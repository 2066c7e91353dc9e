package io.syncplan.cli.internal.io;

import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.reductions.JsonOut;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts together a self-contained HTML page from a template, its script and its data. */
public final class Pages {
  private static final String FOLDER = "/io/syncplan/cli/";

  private Pages() {}

  /** The script finds the data as {@code data}. With every "<" escaped, no text can end it. */
  public static String fill(String name, Consumer<JsonOut> data) {
    String scripts =
        Stream.of(
                "const data = " + JsonWriter.line(data).replace("<", "\\u003c") + ";",
                Release.resource(FOLDER + name + ".js"))
            .map(script -> "<script>\n" + script + "\n</script>")
            .collect(Collectors.joining("\n"));
    return Release.resource(FOLDER + name + ".html").replace("<!-- scripts -->", scripts);
  }
}
