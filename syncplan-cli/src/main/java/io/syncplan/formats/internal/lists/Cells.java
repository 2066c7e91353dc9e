package io.syncplan.formats.internal.lists;

import io.syncplan.formats.internal.text.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a cell looks like, and what the cells of a column have in common. */
final class Cells {
  static final Predicate<String> NATURAL = matching("\\d{1,18}+");

  /** With a decimal point or comma. */
  static final Predicate<String> NUMBER = matching("[-+]?[\\d.,]++([eE][-+]?\\d++)?");

  private Cells() {}

  static Predicate<String> matching(String regex) {
    return Pattern.compile(regex).asMatchPredicate();
  }

  static boolean all(List<CellRow> rows, int column, Predicate<String> kind) {
    return rows.stream().allMatch(row -> kind.test(row.cell(column)));
  }

  static Set<String> values(List<CellRow> rows, int... columns) {
    var values = new HashSet<String>();
    for (CellRow row : rows) {
      for (int column : columns) {
        values.add(row.cell(column));
      }
    }
    return values;
  }

  static void warnOfFirst(
      List<CellRow> rows, Predicate<CellRow> odd, Source source, String warning) {
    rows.stream().filter(odd).findFirst().ifPresent(row -> source.warn(row.offset(), warning));
  }

  /** Whether a column numbers the rows from 0 or 1. */
  static boolean counts(List<CellRow> rows, int column) {
    int first = rows.get(0).cell(column).equals("0") ? 0 : 1;
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).cell(column).equals(Integer.toString(first + i)));
  }
}
