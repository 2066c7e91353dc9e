package io.syncplan.formats.internal.graph;

import io.syncplan.formats.internal.text.Lines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Splits a line of an edge list, whichever separator it uses. */
final class Fields {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern ARROW = Pattern.compile("[-=<>:|\u2192]++");

  private Fields() {}

  /**
   * Without an arrow, a trailing comment, NetworkX's attributes, or a spreadsheet's empty cells.
   */
  static List<String> of(Lines lines) {
    String line = lines.text();
    if (line.chars().anyMatch(c -> c < ' ' && c != '\t')) {
      throw lines.error("this is not a text file");
    }
    for (String mark : List.of(" #", "\t#", " {", "\t{")) {
      int at = line.indexOf(mark);
      boolean trailing = at >= 0 && (mark.endsWith("#") || line.endsWith("}"));
      // A second name may begin with # too.
      if (trailing
          && line.lastIndexOf('"', at) < 0
          && split(line.substring(0, at).strip(), lines).size() > 1) {
        line = line.substring(0, at).strip();
      }
    }
    var fields = new ArrayList<>(split(line.replaceFirst(";$", ""), lines));
    fields.replaceAll(String::strip);
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    if (fields.size() > 2 && ARROW.matcher(fields.get(1)).matches()) {
      fields.remove(1);
    }
    return fields;
  }

  private static List<String> split(String line, Lines lines) {
    String bare = line.indexOf('"') < 0 ? line : line.replaceAll("\"[^\"]*+\"", "");
    String separator = Stream.of("\t", ";", ",").filter(bare::contains).findFirst().orElse(" ");
    if (line.indexOf('"') < 0) {
      return List.of(separator.equals(" ") ? BLANKS.split(line, -1) : line.split(separator, -1));
    }
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.getRecords().get(0).toList();
    } catch (IOException | UncheckedIOException broken) {
      throw lines.error("the quotes on this line do not pair up");
    }
  }
}
