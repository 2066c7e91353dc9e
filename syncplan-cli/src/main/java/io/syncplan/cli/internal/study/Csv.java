package io.syncplan.cli.internal.study;

import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** The lines of {@code results.csv}. */
final class Csv {
  private Csv() {}

  static String header(List<String> columns) {
    return String.join(",", columns) + "\n";
  }

  static String line(Row row, List<String> columns) {
    return CSVFormat.RFC4180.format(columns.stream().map(column -> cell(row, column)).toArray())
        + "\n";
  }

  /** A spreadsheet would take these beginnings for a formula; an apostrophe keeps them text. */
  private static String cell(Row row, String column) {
    String value = row.get(column);
    boolean risky = !value.isBlank() && "=+-@".indexOf(value.strip().charAt(0)) >= 0;
    return risky && Row.TEXT_COLUMNS.contains(column) ? "'" + value : value;
  }
}
