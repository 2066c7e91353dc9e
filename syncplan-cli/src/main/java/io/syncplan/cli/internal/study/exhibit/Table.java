package io.syncplan.cli.internal.study.exhibit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/**
 * A table with a row for each item. A reader gets few columns, under headings, so that they fit in
 * one column of a paper; a program gets each value in a field of its own, as CSV.
 */
public final class Table<T> implements Exhibit {
  private final String name;
  private final String caption;
  private final List<T> items;
  private final Map<String, Function<T, Object>> columns = new LinkedHashMap<>();
  private final Map<String, Function<T, Object>> fields = new LinkedHashMap<>();
  private Function<T, String> heading = item -> "";

  public Table(String name, String caption, List<T> items) {
    this.name = name;
    this.caption = caption;
    this.items = items;
  }

  /** Rows in a run with the same heading stand under it. */
  public Table<T> under(Function<T, String> itsHeading) {
    heading = itsHeading;
    return this;
  }

  /** Adds a column for readers. */
  public Table<T> column(String title, Function<T, Object> value) {
    columns.put(title, value);
    return this;
  }

  /** Adds a field for programs. */
  public Table<T> field(String title, Function<T, Object> value) {
    fields.put(title, value);
    return this;
  }

  public Table<T> both(String title, Function<T, Object> value) {
    return column(title, value).field(title, value);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String caption() {
    return caption;
  }

  @Override
  public String folder() {
    return "tables";
  }

  @Override
  public Map<String, String> files() {
    return new TreeMap<>(Map.of("csv", csv(), "tex", latex()));
  }

  @Override
  public String html() {
    return "<table>\n"
        + htmlRow("th", columns.keySet().stream())
        + body(
            title ->
                "<tr><th colspan=\"%s\">%s</th></tr>\n"
                    .formatted(columns.size(), Escapes.xml(title)),
            cells -> htmlRow("td", cells))
        + "</table>\n";
  }

  private static String htmlRow(String tag, Stream<String> cells) {
    return cells
        .map(cell -> "<%1$s>%2$s</%1$s>".formatted(tag, Escapes.xml(cell)))
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  private String latex() {
    String span =
        "\\multicolumn{%s}{@{}l@{}}{\\rlap{\\parbox[t]{\\linewidth}{\\raggedright\\rule{0pt}{3ex}\\itshape %s\\strut}}} \\\\\n";
    return """
        %% %s
        {\\footnotesize\\setlength{\\tabcolsep}{1.5pt}\\noindent
        \\begin{tabular*}{\\linewidth}{@{\\extracolsep{\\fill}}p{0.27\\linewidth}%s@{}}
        \\hline
        %s\\hline
        %s\\hline
        \\end{tabular*}}
        """
        .formatted(
            Escapes.latex(caption),
            "r".repeat(columns.size() - 1),
            latexRow(columns.keySet().stream()),
            body(title -> span.formatted(columns.size(), breakable(title)), Table::latexRow));
  }

  private static String latexRow(Stream<String> cells) {
    return cells
        .map(Table::breakable)
        .collect(Collectors.joining(" & ", "\\raggedright ", " \\\\\n"));
  }

  /** Names of families and variants are long, and have no blanks. */
  private static String breakable(String text) {
    return Escapes.latex(text).replaceAll("[:+/](?=[a-z])", "$0\\\\allowbreak ");
  }

  private String body(Function<String, String> headingRow, Function<Stream<String>, String> row) {
    var text = new StringBuilder();
    String above = "";
    for (T item : items) {
      if (!heading.apply(item).equals(above)) {
        above = heading.apply(item);
        text.append(headingRow.apply(above));
      }
      text.append(row.apply(columns.values().stream().map(column -> shown(column.apply(item)))));
    }
    return text.toString();
  }

  private static String shown(Object value) {
    return value instanceof Double number ? Numbers.brief(number) : value.toString();
  }

  private String csv() {
    Stream<Object[]> rows =
        items.stream()
            .map(
                item -> fields.values().stream().map(field -> stored(field.apply(item))).toArray());
    return Stream.concat(Stream.<Object[]>of(fields.keySet().toArray()), rows)
        .map(row -> CSVFormat.RFC4180.format(row) + "\n")
        .collect(Collectors.joining());
  }

  private static String stored(Object value) {
    return value instanceof Double number
        ? Numbers.rounded(number, 6)
        : Escapes.spreadsheet(value.toString());
  }
}
