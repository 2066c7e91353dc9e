package io.syncplan.formats.internal.lists;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.FormatChoice;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a table with one edge in each row: CSV, TSV, or names between blanks. What the file or the
 * user states is obeyed, and only the rest is guessed.
 */
public final class EdgeListReader {
  private static final Predicate<String> TWO_WORDS = Cells.matching("(?s)\\S++\\s.*+|\".*+");
  private static final Predicate<String> PUNCTUATED = Cells.matching("[^(]*?[,;].*+");
  private static final Predicate<String> ARROW_WITHIN = Cells.matching("\\S++ ?(--?>|=>|--) .++");
  private static final CharMatcher CONTROL =
      CharMatcher.inRange('\0', (char) 0x1f).and(CharMatcher.whitespace().negate());

  /** KONECT numbers each side of a bipartite graph from 1, and says so only in this comment. */
  private static final Pattern BIPARTITE = Pattern.compile("(?im)^\\h*+%\\h*+bip\\b");

  private EdgeListReader() {}

  /** Whether one of the first two lines has two words. The reader judges the rest. */
  public static boolean recognises(Source source) {
    var lines = new Lines(source, "#%");
    return !lines.advance()
        || TWO_WORDS.test(lines.text())
        || (lines.advance() && TWO_WORDS.test(lines.text()));
  }

  /** Reads the table whose cells this character separates. */
  public static InstanceFile read(Source source, char separator, FormatChoice choice) {
    if (CONTROL.matchesAnyOf(source.text())) {
      throw source.error(CONTROL.indexIn(source.text()), "this is not a text file");
    }
    List<CellRow> edges =
        Header.stated(source, separator)
            .map(header -> new StatedTable(source, separator, header).edges(choice))
            .orElseGet(() -> guess(source, separator, choice));
    return NamedGraph.graphOf(edges, source);
  }

  private static List<CellRow> guess(Source source, char separator, FormatChoice choice) {
    boolean blanks = separator == Separator.BLANKS;
    boolean literal = choice == FormatChoice.NAMED && !blanks;
    String text = Comments.blanked(source, 0, Comments.LIKE_AN_EDGE, line -> literal);
    List<CellRow> rows =
        blanks ? BlankSeparated.rows(text, source) : Delimited.rows(text, separator, source);
    if (rows.isEmpty()) {
      throw source.error(0, "the file holds no edges");
    }
    CellRow first = rows.get(0);
    if (!literal || Cells.all(rows, 0, name -> name.startsWith("("))) {
      rows = Repairs.of(rows, 0, separator, source);
    }
    Separator.warnOfRival(source, separator, first.offset());
    if (choice == FormatChoice.DETECTED) {
      checkSeparator(rows, separator, source);
    }
    String comments = source.text().substring(0, first.offset()).strip();
    if (BIPARTITE.matcher(comments).find()) {
      source.warn(0, "KONECT's '% bip' numbers each side by itself, so the names got an L or an R");
      List<CellRow> edges = EndColumns.FIRST_TWO.pick(rows, source);
      return Lists.transform(edges, row -> row.with(List.of("L" + row.cell(0), "R" + row.cell(1))));
    }
    // NumPy writes its header as a comment.
    String last = comments.substring(comments.lastIndexOf('\n') + 1);
    List<String> titles = Header.split(last.replaceFirst("^[#%]++", ""), separator);
    if (first.width() > 2
        && titles.size() == first.width()
        && !EndColumns.usual(titles).isEmpty()) {
      rows = Stream.concat(Stream.of(new CellRow(0, titles)), rows.stream()).toList();
    }
    return new GuessedTable(source, choice).edges(rows);
  }

  private static void checkSeparator(List<CellRow> rows, char separator, Source source) {
    if (Cells.all(rows, 0, ARROW_WITHIN)) {
      throw source.error(
          rows.get(0).offset(),
          "these lines have both arrows and separators; write one edge on each, or a colon before a list of neighbours");
    }
    if (separator == Separator.BLANKS) {
      Predicate<CellRow> bare = row -> !source.text().startsWith("\"", row.offset());
      Predicate<CellRow> odd = row -> PUNCTUATED.test(row.cell(0)) || PUNCTUATED.test(row.cell(1));
      String warning = "this line was cut at blanks, as the others are; use one separator in all";
      Cells.warnOfFirst(rows, bare.and(odd), source, warning);
    }
  }
}
