package io.syncplan.formats.internal.lists;

import io.syncplan.formats.internal.text.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts CSV and TSV into cells. */
final class Delimited {
  private Delimited() {}

  /** The rows of a text that has the offsets of its source. */
  static List<CellRow> rows(String text, char separator, Source source) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    var rows = new ArrayList<CellRow>();
    long linesRead = 0;
    try (CSVParser parser = CSVParser.parse(withoutClosers(text, separator), format)) {
      for (CSVRecord record : parser) {
        rows.add(new CellRow((int) record.getCharacterPosition(), record.toList()));
        linesRead = parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException broken) {
      throw source.error(
          source.offsetOf((int) linesRead + 1, 1), "the quotes on this line do not pair up");
    }
    return rows.stream().filter(row -> row.width() > 0).toList();
  }

  /** A semicolon at the end of every line is no part of a name. */
  private static String withoutClosers(String text, char separator) {
    boolean closed =
        separator != ';'
            && text.lines().allMatch(line -> line.isBlank() || line.strip().endsWith(";"));
    return closed ? text.replaceAll(";(?=[ \\t]*+(\\R|$))", " ") : text;
  }
}
