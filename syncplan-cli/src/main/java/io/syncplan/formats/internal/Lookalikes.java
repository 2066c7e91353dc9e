package io.syncplan.formats.internal;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formats that are not read, have no mark at their start, and would pass for an edge list. */
final class Lookalikes {
  private static final Splitter WORDS = Splitter.on(CharMatcher.anyOf(" \t,;")).omitEmptyStrings();
  private static final Pattern MULTILINE =
      Pattern.compile("(?m)^(?:[^\\s,;#%(]++|\\([^()\\r\\n]*+\\))[ \\t,;]\\{['}]");
  private static final Pattern LGL =
      Pattern.compile("(#\\h*+)?([^\\s,;|]++)(?:\\h++([-+.]*+\\d[-+.\\deE]*+))?");

  private Lookalikes() {}

  static void refuse(Source source) {
    Matcher neighbour = MULTILINE.matcher(source.text());
    var first = new Lines(source, "#%");
    if (first.advance()
        && first.text().matches(".*[ \t,;]\\d++")
        && source.text().contains("{")
        && neighbour.find()) {
      throw source.error(
          neighbour.start(),
          "this is a multiline adjacency list of NetworkX, which is not read; use write_edgelist");
    }
    if (source.text().contains("#")) {
      refuseLgl(source);
      refuseTgf(source);
    }
  }

  /** Each node with its label, a lone {@code #}, and then edges between those nodes. */
  private static void refuseTgf(Source source) {
    var ids = new HashSet<String>();
    var labels = new HashSet<String>();
    var lines = new Lines(source, "");
    while (lines.advance() && (ids.isEmpty() || !lines.text().equals("#"))) {
      List<String> words = WORDS.splitToList(lines.text());
      if (!words.isEmpty() && !lines.text().startsWith("#")) {
        if (!ids.add(words.get(0))) {
          return;
        }
        if (words.size() > 1 && !words.get(1).equals(words.get(0))) {
          labels.add(words.get(1));
        }
      }
    }
    boolean edges = lines.advance() && labels.stream().noneMatch(ids::contains);
    for (boolean more = edges; more && edges; more = lines.advance()) {
      edges = WORDS.splitToStream(lines.text()).limit(2).allMatch(ids::contains);
    }
    if (edges) {
      throw source.error(
          0,
          "this is the Trivial Graph Format, which is not read; remove the nodes above the line '#'");
    }
  }

  /** A line {@code # vertex}, and below it one line for each neighbour, perhaps with a weight. */
  private static void refuseLgl(Source source) {
    var heads = new HashSet<String>();
    var block = new HashSet<String>();
    boolean bare = false;
    boolean unlikeEdges = false;
    for (var lines = new Lines(source, ""); lines.advance(); ) {
      Matcher line = LGL.matcher(lines.text());
      boolean isHead = line.matches() && line.group(1) != null;
      if (!line.matches()
          || (isHead ? line.group(3) != null : heads.isEmpty() || !block.add(line.group(2)))) {
        return;
      }
      if (isHead) {
        heads.add(line.group(2));
        block = new HashSet<>();
      }
      bare |= !isHead && line.group(3) == null;
      // An edge list would have words in its comments, and whole numbers at both ends.
      unlikeEdges |=
          isHead == isWhole(line.group(2)) || (line.group(3) != null && !isWhole(line.group(3)));
    }
    if (bare || (unlikeEdges && heads.size() > 1)) {
      throw source.error(
          0,
          "this is igraph's LGL, which is not read; save the graph as NCOL or GraphML, or use --format edge-list if the lines with # are comments");
    }
    if (unlikeEdges || heads.size() > 1) {
      source.warn(
          0,
          "the lines with # were read as comments; if this is igraph's LGL, save the graph as NCOL or GraphML");
    }
  }

  private static boolean isWhole(String word) {
    return Longs.tryParse(word) != null;
  }
}
