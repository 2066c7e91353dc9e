package io.syncplan.studies.internal.exhibit;

import static java.util.stream.Collectors.joining;

import io.syncplan.drawing.internal.output.Svg;
import io.syncplan.drawing.internal.output.TexText;
import io.syncplan.studies.internal.stats.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A table that is filled row by row. A reader gets few columns, under headings, so that they fit in
 * one column of a paper; a program gets each value in a field of its own.
 */
public final class DataTable {
  private static final String LATEX =
      """
      %% %s
      {%s\\footnotesize\\setlength{\\tabcolsep}{1.5pt}\\noindent
      \\begin{tabular*}{\\linewidth}{@{\\extracolsep{\\fill}}p{0.27\\linewidth}%s@{}}
      \\hline
      \\raggedright %s \\\\
      \\hline
      %s\\hline
      \\end{tabular*}}
      """;
  private static final String LATEX_HEADING =
      "\\multicolumn{%s}{@{}l@{}}{\\rlap{\\parbox[t]{\\linewidth}{\\raggedright\\rule{0pt}{3ex}\\itshape %s\\strut}}} \\\\\n";

  /** A reader's cell, whose numbers get the precision of its column. */
  private record Amount(String text, List<Double> numbers) {}

  private final List<String> headings = new ArrayList<>();
  private final List<Map<String, Amount>> columns = new ArrayList<>();
  private final List<Map<String, String>> fields = new ArrayList<>();
  private final Map<String, Integer> decimals = new HashMap<>();

  /** Begins a row. Those in a run with the same heading stand under it. */
  public DataTable row(String heading) {
    headings.add(heading);
    columns.add(new LinkedHashMap<>());
    fields.add(new LinkedHashMap<>());
    return this;
  }

  /** Adds a cell for readers: a text, and then those numbers that are finite, joined by a dash. */
  public DataTable column(String title, String text, Double... numbers) {
    List<Double> finite = Stream.of(numbers).filter(Double::isFinite).toList();
    finite.forEach(number -> decimals.merge(title, decimalsOf(Math.abs(number)), Math::max));
    columns.get(size() - 1).put(title, new Amount(text, finite));
    return this;
  }

  /** Adds a cell for programs. */
  public DataTable field(String title, Object value) {
    String text = value instanceof Double number ? rounded(number, 6) : value.toString();
    lastFields().put(title, text);
    return this;
  }

  public DataTable both(String title, Object value) {
    field(title, value);
    return value instanceof Double number ? column(title, "", number) : column(title, "" + value);
  }

  public DataTable interval(Interval value) {
    column("interval", value.isBounded() ? "" : "too few", value.low(), value.high());
    return field("low", value.low()).field("high", value.high());
  }

  /** Those of the last row by title, for a table that is printed as it grows. */
  public Map<String, String> lastFields() {
    return fields.get(size() - 1);
  }

  public int size() {
    return headings.size();
  }

  String csv() {
    return fields.stream()
        .map(row -> Escapes.csv(row.values().stream()))
        .collect(joining("", Escapes.csv(lastFields().keySet().stream()), ""));
  }

  String html() {
    String heading = "<tr><th colspan=\"%s\">%s</th></tr>\n";
    String body = body(Svg::escape, heading, "<tr><td>", "</td><td>", "</td></tr>\n");
    String titles = titles(Svg::escape, "</th><th>");
    return "<table>\n<tr><th>" + titles + "</th></tr>\n" + body + "</table>\n";
  }

  String latex(String caption) {
    // Names of families and variants are long, and have no blanks.
    UnaryOperator<String> escape =
        text -> TexText.of(text).replaceAll("[:+/](?=[a-z])", "$0\\\\allowbreak ");
    String body = body(escape, LATEX_HEADING, "\\raggedright ", " & ", " \\\\\n");
    String alignment = "r".repeat(columns.get(0).size() - 1);
    String titles = titles(escape, " & ");
    return LATEX.formatted(TexText.of(caption), TexText.PREAMBLE, alignment, titles, body);
  }

  private String titles(UnaryOperator<String> escape, String between) {
    return columns.get(0).keySet().stream().map(escape).collect(joining(between));
  }

  private String body(
      UnaryOperator<String> escape, String heading, String before, String between, String after) {
    var text = new StringBuilder();
    for (int i = 0; i < size(); i++) {
      if (!headings.get(i).equals(i == 0 ? "" : headings.get(i - 1))) {
        text.append(heading.formatted(columns.get(i).size(), escape.apply(headings.get(i))));
      }
      Stream<String> cells = columns.get(i).entrySet().stream().map(this::shown).map(escape);
      text.append(cells.collect(joining(between, before, after)));
    }
    return text.toString();
  }

  private String shown(Map.Entry<String, Amount> cell) {
    return cell.getValue().numbers.stream()
        .map(number -> fixed(number, decimals.getOrDefault(cell.getKey(), 0)))
        .collect(joining("–", cell.getValue().text, ""));
  }

  /** Enough for about three digits, and one more where a ratio would round to 1. */
  private static int decimalsOf(double size) {
    boolean fine = (size > 0 && size < 0.1) || (size != 1 && Math.abs(size - 1) < 0.005);
    return fine ? 3 : size < 10 ? 2 : size < 100 ? 1 : 0;
  }

  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** A number with at most so many significant digits; empty if it is not finite. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : "";
  }
}
