package io.syncplan.formats.internal.lists;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a cell looks like, and what the cells of a column have in common. */
final class Cells {
  static final Predicate<String> NATURAL = matching("\\d{1,18}+");

  /** With a decimal point or comma. */
  static final Predicate<String> NUMBER = matching("[-+]?[\\d.,]++([eE][-+]?\\d++)?");

  static final Predicate<String> ARROW = matching("[-=<>:|\u2192\u2194\u2013\u2014]++");

  /** The attributes of an edge, as NetworkX writes them. */
  static final Predicate<String> DICTIONARY = matching("(?s)\\{(\\s*+|\\s*+['\"].*)\\}");

  private Cells() {}

  static Predicate<String> matching(String regex) {
    return Pattern.compile(regex).asMatchPredicate();
  }

  static boolean all(List<Row> rows, int column, Predicate<String> kind) {
    return rows.stream().allMatch(row -> kind.test(row.cell(column)));
  }

  static Set<String> values(List<Row> rows, int... columns) {
    var values = new HashSet<String>();
    for (Row row : rows) {
      for (int column : columns) {
        values.add(row.cell(column));
      }
    }
    return values;
  }

  static boolean overlap(List<Row> rows, int one, int other) {
    return !all(rows, other, Predicate.not(values(rows, one)::contains));
  }

  /** Whether a column numbers the rows from 0 or 1. */
  static boolean counts(List<Row> rows, int column) {
    int first = rows.get(0).cell(column).equals("0") ? 0 : 1;
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).cell(column).equals(Integer.toString(first + i))) {
        return false;
      }
    }
    return true;
  }
}
