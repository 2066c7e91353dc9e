package io.syncplan.formats.internal.lists;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** Reads a table with one edge in each row: CSV, TSV, or names between blanks. */
public final class EdgeListReader {
  private static final Predicate<String> TWO_WORDS = Cells.matching("(?s)\\S++\\s.*+|\".*+");
  private static final Predicate<String> PUNCTUATED = Cells.matching("[^(]*?[,;].*+");

  private static final Predicate<String> ARROW_WITHIN = Cells.matching("\\S++ ?(--?>|=>|--) .++");

  private EdgeListReader() {}

  /** Whether one of the first two lines has two words. The reader judges the rest. */
  public static boolean recognises(Source source) {
    var lines = new Lines(source, "#%");
    return !lines.advance()
        || TWO_WORDS.test(lines.text())
        || (lines.advance() && TWO_WORDS.test(lines.text()));
  }

  /** With {@code named}, the user has said that this is an edge list. */
  public static InstanceFile read(Source source, Separator separator, boolean named) {
    List<Row> rows = rows(source, separator, named);
    if (rows.isEmpty()) {
      throw source.error(0, "the file holds no edges");
    }
    if (!named) {
      refuseLookalikes(rows, source);
      warnOfOtherSeparator(rows, separator, source);
    }
    return Names.graphOf(new Table(source, named).edges(rows), source);
  }

  private static List<Row> rows(Source source, Separator separator, boolean named) {
    for (int at = 0; at < source.text().length(); at++) {
      char c = source.text().charAt(at);
      if (c < ' ' && !Character.isWhitespace(c)) {
        throw source.error(at, "this is not a text file");
      }
    }
    boolean blanks = separator == Separator.BLANKS;
    String text = Comments.blanked(source, named && !blanks);
    List<Row> rows =
        (blanks ? Words.rows(text, source) : Records.rows(text, separator, source))
            .stream().filter(row -> row.width() > 0).map(EdgeListReader::withoutArrow).toList();
    return blanks ? rows : Remarks.removed(rows, source);
  }

  private static Row withoutArrow(Row row) {
    if (row.width() <= 2 || !Cells.ARROW.test(row.cell(1))) {
      return row;
    }
    var cells = new ArrayList<>(row.cells());
    cells.remove(1);
    return row.with(cells);
  }

  private static void refuseLookalikes(List<Row> rows, Source source) {
    for (Row row : rows) {
      if (row.cell(1).equals("{}") || row.cell(1).startsWith("{'")) {
        throw source.error(
            row.offset(),
            "this is a multiline adjacency list of NetworkX, which is not read; use write_edgelist");
      }
    }
    if (Cells.all(rows, 0, ARROW_WITHIN)) {
      throw source.error(
          rows.get(0).offset(),
          "these lines have both arrows and separators; write one edge on each, or a colon before a list of neighbours");
    }
    if (isTgf(rows, source)) {
      throw source.error(
          rows.get(0).offset(),
          "this is the Trivial Graph Format, which is not read; remove the nodes above the line '#'");
    }
  }

  /** Each node with its label, a lone {@code #}, and then edges between those nodes. */
  private static boolean isTgf(List<Row> rows, Source source) {
    for (var lines = new Lines(source, ""); lines.advance(); ) {
      int offset = lines.offset();
      if (offset > rows.get(0).offset() && lines.text().equals("#")) {
        List<Row> nodes = rows.stream().filter(row -> row.offset() < offset).toList();
        List<Row> edges = rows.subList(nodes.size(), rows.size());
        Set<String> ids = Cells.values(nodes, 0);
        return !edges.isEmpty()
            && ids.size() == nodes.size()
            && ids.containsAll(Cells.values(edges, 0, 1))
            && nodes.stream()
                .noneMatch(n -> ids.contains(n.cell(1)) && !n.cell(1).equals(n.cell(0)));
      }
    }
    return false;
  }

  private static void warnOfOtherSeparator(List<Row> rows, Separator separator, Source source) {
    separator
        .rival(source)
        .ifPresent(
            rival ->
                source.warn(
                    rows.get(0).offset(),
                    "names were cut at each %s; if '%s' separates them, quote them"
                        .formatted(separator.name().toLowerCase(Locale.ROOT), rival.symbol)));
    if (separator == Separator.BLANKS) {
      rows.stream()
          .filter(row -> !source.text().startsWith("\"", row.offset()))
          .filter(row -> PUNCTUATED.test(row.cell(0)) || PUNCTUATED.test(row.cell(1)))
          .findFirst()
          .ifPresent(
              row ->
                  source.warn(
                      row.offset(),
                      "this line was cut at blanks, as the others are; use one separator in all"));
    }
  }
}
