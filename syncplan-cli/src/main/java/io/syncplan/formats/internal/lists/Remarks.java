package io.syncplan.formats.internal.lists;

import io.syncplan.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Removes what people and NetworkX put after the cells of CSV and TSV. These formats have no such
 * remarks, so it takes evidence to cut anything off a name.
 */
final class Remarks {
  private final Source source;
  private final Set<String> names;
  private final boolean allEndInDictionaries;

  private Remarks(List<Row> rows, Source source) {
    this.source = source;
    names = Cells.values(rows, 0, 1);
    allEndInDictionaries =
        rows.stream()
            .map(row -> last(row).substring(last(row).indexOf(" {") + 1))
            .allMatch(Cells.DICTIONARY);
  }

  static List<Row> removed(List<Row> rows, Source source) {
    return rows.stream().map(new Remarks(rows, source)::without).toList();
  }

  private static String last(Row row) {
    return row.cell(row.width() - 1);
  }

  private Row without(Row row) {
    var cells = new ArrayList<>(row.cells());
    int end = cells.size() - 1;
    String last = last(row);
    if (end >= 2 && (Cells.DICTIONARY.test(last) || last.startsWith("# "))) {
      cells.remove(end);
    } else if (allEndInDictionaries && last.contains(" {")) {
      cells.set(end, last.substring(0, last.indexOf(" {")).strip());
    }
    for (int column = 1; column < cells.size(); column++) {
      int hash = cells.get(column).indexOf(" #");
      if (hash > 0 && isComment(row, column, hash)) {
        cells.set(column, cells.get(column).substring(0, hash).strip());
        return row.with(cells.subList(0, column + 1));
      }
    }
    return row.with(cells);
  }

  /**
   * It is one after a number, and as {@code b # note}; but {@code Flat #1} and {@code Flat # 1} are
   * names.
   */
  private boolean isComment(Row row, int column, int hash) {
    String cell = row.cell(column);
    String before = cell.substring(0, hash).strip();
    boolean spaced = cell.startsWith(" # ", hash);
    boolean known = names.contains(before);
    if (!(spaced || known || Cells.NUMBER.test(before)) || isQuoted(row, cell)) {
      return false;
    }
    boolean comment =
        Cells.NUMBER.test(before)
            || (spaced && (known || !Cells.NUMBER.test(cell.substring(hash + 3))));
    source.warn(
        row.offset(),
        comment
            ? "the end of %s was read as a comment; if it is not, quote the name"
                .formatted(Source.quote(cell))
            : "%s was read as one name; if it ends in a comment, give that its own line"
                .formatted(Source.quote(cell)));
    return comment;
  }

  private boolean isQuoted(Row row, String cell) {
    String line = source.text().substring(row.offset(), source.endOfLine(row.offset()));
    return !line.contains(cell) || line.contains('"' + cell + '"');
  }
}
