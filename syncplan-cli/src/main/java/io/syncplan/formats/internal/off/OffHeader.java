package io.syncplan.formats.internal.off;

import io.syncplan.formats.internal.text.Source;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an OFF file announces, as Geomview's manual defines it.
 *
 * @param hasKeyword whether it begins with OFF or a variant, which is optional
 * @param vertexWidth how many numbers the keyword gives each vertex
 * @param end where the vertices begin
 */
record OffHeader(
    boolean hasKeyword, long vertexWidth, int vertices, int faces, int edges, int end) {

  /** The counts may follow without a blank, as in ModelNet. */
  private static final Pattern KEYWORD =
      Pattern.compile("((?:ST|[CN4n]){0,5})OFF(?=\\h*+(?:[\\r\\n#\\d]|(BINARY)|\\z))");

  static boolean hasKeyword(Source source) {
    return keyword(source).lookingAt();
  }

  private static Matcher keyword(Source source) {
    int start = new OffTokens(source, 0).offset();
    return KEYWORD.matcher(source.text()).region(start, source.text().length());
  }

  static OffHeader read(Source source) {
    Matcher keyword = keyword(source);
    boolean found = keyword.lookingAt();
    if (found && keyword.group(2) != null) {
      throw source.error(keyword.start(), "binary OFF is not read; save the mesh as text");
    }
    String prefix = found ? keyword.group(1) : "";
    var tokens = new OffTokens(source, found ? keyword.end() : 0);
    long dimension = prefix.contains("n") ? tokens.count("the dimension") : 3;
    long width =
        dimension
            + (prefix.contains("4") ? 1 : 0)
            + (prefix.contains("N") ? dimension : 0)
            + (prefix.contains("C") ? 4 : 0)
            + (prefix.contains("ST") ? 2 : 0);
    int offset = tokens.offset();
    int vertices = tokens.count("the number of vertices");
    boolean oneOnEachLine = tokens.atLineBreak();
    int faces = tokens.count("the number of faces");
    if ((long) vertices + faces > source.text().length()) {
      throw source.error(
          offset,
          "the file is too short for %d vertices and %d faces; is it cut off?"
              .formatted(vertices, faces));
    }
    // Writers put anything here, or nothing.
    String edges = tokens.atLineBreak() && !oneOnEachLine ? "" : tokens.word("the number of edges");
    int edgeCount = edges.matches("\\d{1,9}") ? Integer.parseInt(edges) : 0;
    return new OffHeader(found, width, vertices, faces, edgeCount, tokens.offset());
  }
}
