package io.syncplan.formats.internal.lists;

import io.syncplan.formats.internal.text.Source;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the lines of a table that are comments. A line within quotes is none. */
final class Comments {
  /** A quote opens only at the start of a cell. */
  static final String QUOTED = "(?<![^\\s,;|])\"(?:[^\"]++|\"\")*+\"";

  /** Excel's line that names the separator counts as a comment. */
  static final String LINE =
      "(?<![^\\r\\n])[ \\t]*+(?<comment>(?:[#%]|//[ \\t]|\"?sep=.\"?[,;\\t]*+(?![^\\r\\n]))[^\\r\\n]*+)";

  private static final Pattern EITHER = Pattern.compile(LINE + "|" + QUOTED);
  private static final Predicate<String> LIKE_AN_EDGE =
      Cells.matching(
          "[#%]([^\\s,;#%]++ ++\\S++( ++[\\d.]++)?\\s*+|[^\\s,;#%][^,;\\t]*+[,;\\t]++.++)");

  private Comments() {}

  /**
   * The text with blanks in place of its comments.
   *
   * @param keepsEdges whether a line such as {@code #a,b} is an edge, or a comment with a warning
   */
  static String blanked(Source source, boolean keepsEdges) {
    var text = new StringBuilder(source.text());
    for (Matcher found = EITHER.matcher(source.text()); found.find(); ) {
      String comment = found.group("comment");
      boolean doubtful = comment != null && LIKE_AN_EDGE.test(comment);
      if (comment == null || (doubtful && keepsEdges)) {
        continue;
      }
      if (doubtful) {
        source.warn(
            found.start("comment"),
            "this line was read as a comment; if it is an edge, quote its first name");
      }
      for (int at = found.start(); at < found.end(); at++) {
        text.setCharAt(at, ' ');
      }
    }
    return text.toString();
  }
}
