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

  /** What a comment looks like that may be an edge, where no header says what a row is. */
  static final Predicate<String> LIKE_AN_EDGE =
      Cells.matching(
          "\\s*+[#%]([^\\s,;#%]++ ++\\S++( ++[\\d.]++)?\\s*+|([^\\s,;|#%][^,;|\\t]*+[,;|\\t]|[,;|]\\b).++)");

  private static final Pattern EITHER = Pattern.compile(LINE + "|" + QUOTED);

  private Comments() {}

  /**
   * The text without its comments, at the same offsets. A comment from {@code start} on that {@code
   * fits} the table stays if it {@code isEdge}, and otherwise draws a warning.
   */
  static String blanked(
      Source source, int start, Predicate<String> fits, Predicate<String> isEdge) {
    var text = new StringBuilder(source.text());
    for (Matcher found = EITHER.matcher(source.text()); found.find(); ) {
      boolean comment = found.start("comment") >= 0;
      boolean doubtful = comment && found.start() >= start && fits.test(found.group());
      if (!comment || (doubtful && isEdge.test(found.group()))) {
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
