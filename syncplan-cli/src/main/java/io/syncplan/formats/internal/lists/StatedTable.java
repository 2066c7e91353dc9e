package io.syncplan.formats.internal.lists;

import com.google.common.base.CharMatcher;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.text.FormatChoice;
import io.syncplan.formats.internal.text.Source;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the rows below a header that the file states. A row that fits the header is taken to the
 * letter, whatever its names look like. Only one with too many cells is repaired.
 */
record StatedTable(Source source, char separator, Header header) {
  private static final Predicate<String> PROSE = Cells.matching(" *+(#++|%++|//) .*+");

  List<CellRow> edges(FormatChoice choice) {
    int start = header.row().offset();
    String text = Comments.blanked(source, start, this::fits, PROSE.negate());
    List<CellRow> all = separator == Separator.BLANKS ? cutAtBlanks(text) : cut(text);
    List<CellRow> table = all.stream().filter(row -> row.offset() >= start).toList();
    if (table.size() < all.size()) {
      source.warn(all.get(0).offset(), "what stands above the header was read as a title");
    }
    table = Repairs.of(table, header.row().width(), separator, source);
    Header parsed = Header.of(table.get(0), EndColumns.usual(table.get(0).cells())).orElse(header);
    List<CellRow> rows = table.subList(1, table.size());
    if (choice == FormatChoice.DETECTED) {
      String warning = "this line fits the header, so it is an edge; remove it if it is a comment";
      Cells.warnOfFirst(rows, row -> "#%".indexOf(text.charAt(row.offset())) >= 0, source, warning);
    }
    List<CellRow> edges = parsed.edges(rows, source, choice);
    if (parsed.isAmong(Cells.values(edges, 0, 1))) {
      GuessedTable.warnOfHeader(parsed.row(), source);
    }
    return edges;
  }

  /** Whether a line could be a row. A quote may hide that it goes on in the next line. */
  private boolean fits(String line) {
    int width = header.row().width();
    int separators = CharMatcher.is(separator).countIn(line);
    int cells = new CellRow(0, Header.split(line, separator)).width();
    boolean enough = separators + 1 >= width || cells == width || line.contains(separator + "\"");
    return separators + 1 == width || (enough && cells <= width);
  }

  /** Blanks around cells are mere layout if the header has them too. Else they might be meant. */
  private List<CellRow> cut(String text) {
    String inner = "[^\\r\\n\\x{%x}]".formatted((int) separator);
    String blanks = "[\\p{javaWhitespace}&&" + inner + "]++";
    String padding = "(?<!%1$s)%2$s(?=[^\\r\\n])|(?<=\\S)%2$s(?!%1$s)".formatted(inner, blanks);
    Matcher found = Pattern.compile(Comments.QUOTED + "|(" + padding + ")").matcher(text);
    int at = found.results().mapToInt(r -> r.start(1)).filter(i -> i >= 0).findFirst().orElse(0);
    if (at > source.endOfLine(header.row().offset())) {
      source.warn(at, "blanks around a cell were dropped; quote a name that has them");
    }
    return Delimited.rows(text, separator, source);
  }

  /** A program puts one blank between two cells. People align them, and add tuples and remarks. */
  private List<CellRow> cutAtBlanks(String text) {
    int width = header.row().width();
    try {
      List<CellRow> rows = cut(text);
      if (rows.stream().allMatch(row -> row.width() == width)) {
        return rows;
      }
    } catch (FormatException otherQuoting) {
      // The other way of cutting knows backslashes too, and says what is wrong.
    }
    List<CellRow> rows = BlankSeparated.rows(text, source);
    String warning = "this line has fewer cells than the header; the last were taken to be missing";
    Cells.warnOfFirst(rows, row -> row.width() < width, source, warning);
    return rows;
  }
}
