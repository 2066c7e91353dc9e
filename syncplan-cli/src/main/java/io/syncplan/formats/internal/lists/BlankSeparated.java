package io.syncplan.formats.internal.lists;

import io.syncplan.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts lines at blanks. Quotes hold a name together, and so do the brackets of a tuple. */
final class BlankSeparated {
  /** What may close a line, as in {@code a b;}. */
  private static final String CLOSING = "[,;][ \\t]*+(?![^\\r\\n#])";

  private static final String END = "(?=" + CLOSING + "|(?!\\S))";
  private static final Pattern WORD =
      Pattern.compile(
          ("\"(?<quoted>(?:[^\"]++|\"\")*+)\"" + END)
              + ("|\"(?<escaped>(?:[^\"\\\\]++|\\\\.)*+)\"" + END)
              + ("|\\((?:[^()\\r\\n]++|\\([^()\\r\\n]*+\\))*+\\)" + END)
              + ("|(?<closing>" + CLOSING + ")")
              + ("|(?:(?!" + CLOSING + ")\\S)++"));

  private BlankSeparated() {}

  /** The rows of a text that has the offsets of its source. */
  static List<CellRow> rows(String text, Source source) {
    var rows = new ArrayList<CellRow>();
    Matcher word = WORD.matcher(text);
    for (int at = 0; word.find(at); ) {
      int offset = word.start();
      var words = new ArrayList<String>();
      int end = offset;
      do {
        end = word.end() > end ? source.endOfLine(word.end()) : end;
        if (words.size() >= 2 && "#{".indexOf(text.charAt(word.start())) >= 0) {
          String rest = text.substring(word.start(), end).strip();
          if (rest.startsWith("#") || rest.endsWith("}") || rest.contains("} #")) {
            break;
          }
          throw source.error(word.start(), "this brace is not closed");
        }
        if (word.group("closing") == null) {
          words.add(nameOf(word, source));
        }
      } while (word.find() && word.start() < end);
      rows.add(new CellRow(offset, words));
      at = end;
    }
    return rows.stream().filter(row -> row.width() > 0).toList();
  }

  private static String nameOf(Matcher word, Source source) {
    if (word.group("quoted") != null) {
      return word.group("quoted").replace("\"\"", "\"");
    }
    if (word.group("escaped") != null) {
      return word.group("escaped").replace("\\\"", "\"");
    }
    if (word.group().startsWith("\"")) {
      throw source.error(word.start(), "the quotes on this line do not pair up");
    }
    return word.group();
  }
}
