package io.syncplan.formats.internal.lists;

import io.syncplan.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes out of a table what people and NetworkX add to its cells: arrows, remarks, attributes. */
final class Repairs {
  private static final Predicate<String> ARROW =
      Cells.matching("[-=<>:|\u2192\u2194\u2013\u2014]++");
  private static final Pattern ATTRIBUTES = Pattern.compile("(^| )\\{(\\s*+\\}$|['\"])");

  /**
   * As in {@code b # note} and {@code 2 #note}; but {@code Flat #1} and {@code Flat # 1} are names.
   */
  private static final Pattern REMARK =
      Pattern.compile("(^| )# (?!\\d++$)|(?<=^[-\\d.]{1,20}) ++#");

  private Repairs() {}

  /** Repairs the rows that have more than {@code width} cells. */
  static List<CellRow> of(List<CellRow> rows, int width, char separator, Source source) {
    if (separator == Separator.BLANKS) {
      return withoutArrows(rows, ARROW);
    }
    // A single sign between separators is more likely a name.
    return withoutArrows(rows, cell -> cell.equals("->") || cell.equals("--")).stream()
        .map(row -> row.width() > width ? withoutRemark(withTuples(row), source) : row)
        .toList();
  }

  /** The second cell is an arrow only where the row is wider than all rows without one. */
  private static List<CellRow> withoutArrows(List<CellRow> rows, Predicate<String> arrow) {
    Stream<CellRow> others = rows.stream().filter(row -> !arrow.test(row.cell(1)));
    int plain = others.mapToInt(CellRow::width).reduce(2, Math::max);
    return rows.stream().map(row -> row.width() > plain ? row.without(1) : row).toList();
  }

  /** NetworkX does not quote a tuple, so its pieces are joined again. */
  private static CellRow withTuples(CellRow row) {
    var cells = new ArrayList<String>();
    int open = 0;
    for (int from = 0, to = 0; to < row.width(); to++) {
      if (row.cell(from).startsWith("(")) {
        open += row.cell(to).chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
      }
      if (open <= 0) {
        cells.add(from == to ? row.cell(to) : String.join(", ", row.cells().subList(from, to + 1)));
        from = to + 1;
        open = 0;
      }
    }
    return open > 0 || cells.size() < 2 ? row : row.with(cells);
  }

  private static CellRow withoutRemark(CellRow row, Source source) {
    for (int column = 1; column < row.width(); column++) {
      String cell = row.cell(column);
      if (cell.indexOf('#') < 0 && cell.indexOf('{') < 0) {
        continue;
      }
      String line = source.text().substring(row.offset(), source.endOfLine(row.offset()));
      boolean quoted = !line.contains(cell) || line.contains('"' + cell + '"');
      Matcher end = ATTRIBUTES.matcher(cell);
      boolean attributes = end.find();
      if ((attributes || end.usePattern(REMARK).find(0))
          && (end.start() > 0 ? !quoted : column > 1)) {
        if (!attributes && end.start() > 0) {
          source.warn(
              row.offset(),
              "the end of %s was read as a comment; if it is not, quote the name",
              cell);
        }
        var cells = new ArrayList<>(row.cells().subList(0, column));
        cells.add(cell.substring(0, end.start()).strip());
        return row.with(cells);
      }
    }
    return row;
  }
}
