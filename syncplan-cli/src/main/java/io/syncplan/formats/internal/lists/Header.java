package io.syncplan.formats.internal.lists;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.syncplan.formats.internal.text.FormatChoice;
import io.syncplan.formats.internal.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The row of a table that gives the titles of its columns, and the two that hold the ends. */
record Header(CellRow row, EndColumns ends) {
  /** How far down a header is looked for, below lines with a title. */
  static final int MOST_TITLES = 5;

  private static final Pattern LINE = Pattern.compile(Comments.LINE + "|[^\\r\\n]++");
  private static final Pattern QUOTED = Pattern.compile(Comments.QUOTED);

  /** The header that a file states: a first row with a usual pair of titles. */
  static Optional<Header> stated(Source source, char separator) {
    Matcher line = LINE.matcher(source.text());
    for (int titles = 0; titles < MOST_TITLES && line.find(); ) {
      if (line.group("comment") == null) {
        var row = new CellRow(line.start(), split(line.group(), separator));
        if (row.width() > 1) {
          return of(row, EndColumns.usual(row.cells()));
        }
        titles += row.width();
      }
    }
    return Optional.empty();
  }

  static Optional<Header> of(CellRow row, List<EndColumns> candidates) {
    return candidates.stream().findFirst().map(ends -> new Header(row, ends));
  }

  /** Cuts one line well enough to count its cells and to read titles. */
  static List<String> split(String line, char separator) {
    String plain =
        QUOTED
            .matcher(line)
            .replaceAll(found -> Matcher.quoteReplacement(found.group().replace(separator, '_')));
    Splitter splitter =
        separator == Separator.BLANKS
            ? Splitter.on(CharMatcher.whitespace()).omitEmptyStrings()
            : Splitter.on(separator);
    return splitter.trimResults(CharMatcher.anyOf(" \t\"")).splitToList(plain);
  }

  /** Whether a title of the ends is also the name of a vertex. */
  boolean isAmong(Set<String> names) {
    return names.contains(row.cell(ends.source())) || names.contains(row.cell(ends.target()));
  }

  /** The edges of the rows below this header. */
  List<CellRow> edges(List<CellRow> below, Source source, FormatChoice choice) {
    if (EndColumns.all(row.cells()).size() > 1) {
      source.warn(
          row.offset(),
          "more than one pair of columns could hold the ends; %s and %s were taken, so rename them if that is wrong",
          row.cell(ends.source()),
          row.cell(ends.target()));
    }
    // Files that were joined repeat their header.
    Predicate<CellRow> repeats = each -> each.cells().equals(row.cells());
    Cells.warnOfFirst(below, repeats, source, "this line repeats the header, and was skipped");
    List<CellRow> rows = below.stream().filter(repeats.negate()).toList();
    if (!rows.isEmpty() && rows.stream().allMatch(each -> each.width() == row.width() + 1)) {
      rows = GuessedTable.unindexed(rows, source);
    }
    for (CellRow each : rows) {
      int surplus = choice == FormatChoice.NAMED ? 0 : each.width() - row.width();
      if (surplus > 1 || (surplus == 1 && !Cells.NUMBER.test(each.cell(row.width())))) {
        throw source.error(
            each.offset(),
            "this line has more cells than the header; quote a name that holds the separator, or give each column a title");
      }
    }
    Cells.warnOfFirst(
        rows,
        each -> each.width() > row.width(),
        source,
        "the column without a title was read as weights; if it is not, give each column a title");
    return ends.pick(rows, source);
  }
}
