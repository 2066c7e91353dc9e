package io.syncplan.studies.internal.exhibit;

import com.google.common.primitives.Doubles;
import io.syncplan.drawing.internal.output.Svg;
import io.syncplan.studies.internal.stats.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table with a row for each item. A reader gets few columns, under headings, so that they fit in
 * one column of a paper; a program gets each value in a field of its own.
 */
public final class DataTable<T> {
  private static final String LATEX =
      """
      %% %s
      {\\footnotesize\\setlength{\\tabcolsep}{1.5pt}\\noindent
      \\begin{tabular*}{\\linewidth}{@{\\extracolsep{\\fill}}p{0.27\\linewidth}%s@{}}
      \\hline
      %s\\hline
      %s\\hline
      \\end{tabular*}}
      """;
  private static final String LATEX_HEADING =
      "\\multicolumn{%s}{@{}l@{}}{\\rlap{\\parbox[t]{\\linewidth}{\\raggedright\\rule{0pt}{3ex}\\itshape %s\\strut}}} \\\\\n";

  /** A cell of text and then numbers, which a dash joins. They get the precision of the column. */
  public record Amount(String text, List<Double> numbers) {
    public static Amount range(Interval interval) {
      return interval.isBounded()
          ? new Amount("", List.of(interval.low(), interval.high()))
          : of("too few");
    }

    private static Amount of(Object value) {
      if (value instanceof Double number) {
        return new Amount("", List.of(number));
      }
      return value instanceof Amount amount ? amount : new Amount(value.toString(), List.of());
    }

    private Stream<Double> finite() {
      return numbers.stream().filter(Double::isFinite);
    }
  }

  private final Map<String, Function<T, Object>> columns = new LinkedHashMap<>();
  private final Map<String, Function<T, Object>> fields = new LinkedHashMap<>();
  private Function<T, String> heading = item -> "";

  /** Rows in a run with the same heading stand under it. */
  public DataTable<T> under(Function<T, String> itsHeading) {
    heading = itsHeading;
    return this;
  }

  /** Adds a column for readers. */
  public DataTable<T> column(String title, Function<T, Object> value) {
    columns.put(title, value);
    return this;
  }

  /** Adds a field for programs. */
  public DataTable<T> field(String title, Function<T, Object> value) {
    fields.put(title, value);
    return this;
  }

  public DataTable<T> both(String title, Function<T, Object> value) {
    return column(title, value).field(title, value);
  }

  public List<String> titles() {
    return List.copyOf(fields.keySet());
  }

  /** An item's fields, for a table that is printed as it grows. */
  public List<String> fieldsOf(T item) {
    return fields.values().stream()
        .map(field -> field.apply(item))
        .map(value -> value instanceof Double number ? rounded(number, 6) : value.toString())
        .toList();
  }

  String csv(List<T> items) {
    return Stream.concat(Stream.of(titles()), items.stream().map(this::fieldsOf))
        .map(
            row ->
                Escapes.csv(
                    row.stream()
                        .map(
                            cell ->
                                Doubles.tryParse(cell) == null ? Escapes.spreadsheet(cell) : cell)))
        .collect(Collectors.joining());
  }

  String html(List<T> items) {
    String span = "<tr><th colspan=\"" + columns.size() + "\">";
    return "<table>\n"
        + htmlRow("th", columns.keySet().stream())
        + body(items, title -> span + Svg.escape(title) + "</th></tr>\n", row -> htmlRow("td", row))
        + "</table>\n";
  }

  private static String htmlRow(String tag, Stream<String> cells) {
    return cells
        .map(cell -> "<%1$s>%2$s</%1$s>".formatted(tag, Svg.escape(cell)))
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  String latex(String caption, List<T> items) {
    return LATEX.formatted(
        Escapes.latex(caption),
        "r".repeat(columns.size() - 1),
        latexRow(columns.keySet().stream()),
        body(
            items,
            title -> LATEX_HEADING.formatted(columns.size(), breakable(title)),
            DataTable::latexRow));
  }

  private static String latexRow(Stream<String> cells) {
    return cells
        .map(DataTable::breakable)
        .collect(Collectors.joining(" & ", "\\raggedright ", " \\\\\n"));
  }

  /** Names of families and variants are long, and have no blanks. */
  private static String breakable(String text) {
    return Escapes.latex(text).replaceAll("[:+/](?=[a-z])", "$0\\\\allowbreak ");
  }

  private String body(
      List<T> items, UnaryOperator<String> headingRow, Function<Stream<String>, String> row) {
    List<List<String>> cells =
        columns.values().stream()
            .map(column -> shown(items.stream().map(column).map(Amount::of).toList()))
            .toList();
    var text = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      int at = i;
      String title = heading.apply(items.get(i));
      if (!title.equals(i == 0 ? "" : heading.apply(items.get(i - 1)))) {
        text.append(headingRow.apply(title));
      }
      text.append(row.apply(cells.stream().map(column -> column.get(at))));
    }
    return text.toString();
  }

  private static List<String> shown(List<Amount> column) {
    String format =
        "%."
            + column.stream().flatMap(Amount::finite).mapToInt(DataTable::decimals).max().orElse(0)
            + "f";
    return column.stream()
        .map(
            cell ->
                cell.finite()
                    .map(number -> String.format(Locale.ROOT, format, number))
                    .collect(Collectors.joining("–", cell.text, "")))
        .toList();
  }

  /** Enough for about three digits, and one more where a ratio would round to 1. */
  private static int decimals(double value) {
    double size = Math.abs(value);
    if (size > 0 && size < 0.1) {
      return Math.min(4, 1 - (int) Math.floor(Math.log10(size)));
    }
    return value != 1 && Math.abs(value - 1) < 0.005 ? 3 : size < 10 ? 2 : size < 100 ? 1 : 0;
  }

  /** A number with at most so many significant digits; empty if it is not finite. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
        : "";
  }
}
