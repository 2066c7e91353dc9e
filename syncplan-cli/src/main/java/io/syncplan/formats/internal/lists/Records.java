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
final class Records {
  private Records() {}

  /** The rows of a text that has the offsets of its source. */
  static List<Row> rows(String text, Separator separator, Source source) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator.symbol)
            .setIgnoreSurroundingSpaces(true)
            .get();
    var rows = new ArrayList<Row>();
    long linesRead = 0;
    try (CSVParser parser = CSVParser.parse(withoutClosers(text, separator), format)) {
      for (CSVRecord record : parser) {
        rows.add(new Row((int) record.getCharacterPosition(), cells(record, separator)));
        linesRead = parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException broken) {
      throw source.error(
          source.offsetOf((int) linesRead + 1, 1), "the quotes on this line do not pair up");
    }
    return rows;
  }

  /** A semicolon at the end of every line is no part of a name. */
  private static String withoutClosers(String text, Separator separator) {
    boolean closed =
        separator != Separator.SEMICOLON
            && text.lines().allMatch(line -> line.isBlank() || line.strip().endsWith(";"));
    return closed ? text.replaceAll(";(?=[ \\t]*+(\\R|$))", " ") : text;
  }

  /** NetworkX does not quote its tuples and dictionaries, so their pieces are joined again. */
  private static List<String> cells(CSVRecord record, Separator separator) {
    var cells = new ArrayList<String>();
    List<String> pieces = record.toList();
    boolean joins = separator == Separator.COMMA;
    for (int from = 0, to; from < pieces.size(); from = to) {
      String piece = pieces.get(from).strip();
      int open = joins && (piece.startsWith("(") || piece.startsWith("{")) ? surplus(piece) : 0;
      for (to = from + 1; open > 0 && to < pieces.size(); to++) {
        open += surplus(pieces.get(to));
      }
      if (open > 0) {
        joins = false;
        to = from + 1;
      }
      cells.add(to == from + 1 ? piece : String.join(", ", pieces.subList(from, to)));
    }
    return cells;
  }

  private static int surplus(String piece) {
    return piece.chars().map(c -> c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0).sum();
  }
}
