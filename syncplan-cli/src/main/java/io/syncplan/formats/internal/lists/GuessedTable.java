package io.syncplan.formats.internal.lists;

import io.syncplan.formats.internal.text.FormatChoice;
import io.syncplan.formats.internal.text.Source;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the edges of a table that states no header. Anything but two plain columns is a guess, and
 * draws a warning or an error.
 */
record GuessedTable(Source source, FormatChoice choice) {
  private static final Predicate<String> INDEX = Cells.matching("(?i)|index|unnamed: 0");
  private static final String WAYS_OUT =
      "; add a header with 'source' and 'target' above the ends, or use --format adjacency-list"
          + " for a vertex and its neighbours, or --format edge-list for the first two columns";

  /** A row of two cells for each edge. */
  List<CellRow> edges(List<CellRow> rows) {
    CellRow top = rows.get(0);
    List<CellRow> below = rows.subList(1, rows.size());
    Optional<Header> header = Header.of(top, EndColumns.all(top.cells()));
    if (header.isPresent() && standsOut(header.get(), below)) {
      warnOfHeader(top, source);
      return header.get().edges(below, source, choice);
    }
    if (top.width() > 2 && INDEX.test(top.cell(0)) && isKey(below)) {
      warnOfHeader(top, source);
      return firstTwoColumns(below.stream().map(row -> row.without(0)).toList());
    }
    if (hasWordsAboveNumbers(top, below)
        || (choice == FormatChoice.DETECTED && isSize(top, below))) {
      warnOfHeader(top, source);
      return firstTwoColumns(
          top.width() + 1 == below.get(0).width() ? unindexed(below, source) : below);
    }
    List<CellRow> edges = firstTwoColumns(rows);
    boolean odd =
        choice == FormatChoice.DETECTED && (isApart(top, below) || countsEdges(top, below));
    Cells.warnOfFirst(
        rows.subList(0, Math.min(rows.size(), Header.MOST_TITLES)),
        row -> (odd && row.offset() == top.offset()) || hasTitles(row, below),
        source,
        "this line was read as an edge; remove it if it is a header");
    return edges;
  }

  /** Whether the rows below use neither these titles as names, nor any others of their pattern. */
  private static boolean standsOut(Header header, List<CellRow> below) {
    int left = header.ends().source();
    int right = header.ends().target();
    String title = EndColumns.title(header.row().cell(left));
    if (Cells.NATURAL.test(title)) {
      // Numbers are titles only as pandas gives them.
      IntPredicate words = i -> !below.isEmpty() && Cells.all(below, i, Cells.NUMBER.negate());
      return title.equals("0") && (words.test(left) || words.test(right));
    }
    String ending = title.matches(".*\\d") ? "\\d++" : title.equals("u") ? "[uv]" : "\\p{L}\\d*+";
    Predicate<String> like = Cells.matching(title.substring(0, title.length() - 1) + ending);
    Set<String> names = Cells.values(below, left, right);
    boolean used = header.isAmong(names) || names.stream().map(EndColumns::title).anyMatch(like);
    return !names.isEmpty() && !used;
  }

  /** Opposite words, or other titles that are common. */
  private static boolean hasTitles(CellRow row, List<CellRow> below) {
    return !EndColumns.opposite(row.cells()).isEmpty()
        || row.cells().equals(List.of("u", "v"))
        || row.cell(1).equalsIgnoreCase("weight")
        || (row.cells().equals(List.of("0", "1")) && !areNumbered(below));
  }

  /** R and pandas print the names of the rows in a first column that has no title. */
  static List<CellRow> unindexed(List<CellRow> rows, Source source) {
    CellRow first = rows.get(0);
    boolean quoted = source.text().startsWith("\"", first.offset());
    boolean weighted = Cells.all(rows, first.width() - 1, Cells.NUMBER);
    if (Cells.all(rows, 0, Cells.NATURAL)
        && isKey(rows)
        && (quoted || !weighted || hasIndex(rows))) {
      source.warn(first.offset(), "the first column has no title, so it was read as an index");
      return rows.stream().map(row -> row.without(0)).toList();
    }
    return rows;
  }

  private static boolean areNumbered(List<CellRow> rows) {
    return Cells.all(rows, 0, Cells.NUMBER) && Cells.all(rows, 1, Cells.NUMBER);
  }

  private static boolean isKey(List<CellRow> rows) {
    return !rows.isEmpty() && Cells.values(rows, 0).size() == rows.size();
  }

  /** A first column that counts the rows, and would make a loop. */
  private static boolean hasIndex(List<CellRow> rows) {
    return Cells.counts(rows, 0) && rows.stream().anyMatch(row -> row.cell(0).equals(row.cell(1)));
  }

  static void warnOfHeader(CellRow top, Source source) {
    source.warn(
        top.offset(),
        "this line was read as a header; if it is an edge, put the header 'source,target' above it");
  }

  /** Above both ends, or above the weights. */
  private static boolean hasWordsAboveNumbers(CellRow top, List<CellRow> below) {
    if (below.size() < 2 || top.width() < 2 || top.cells().stream().anyMatch(Cells.NUMBER)) {
      return false;
    }
    return top.width() == 2
        ? areNumbered(below)
        : !new Header(top, EndColumns.FIRST_TWO).isAmong(Cells.values(below, 0, 1))
            && IntStream.range(2, top.width()).anyMatch(i -> Cells.all(below, i, Cells.NUMBER));
  }

  /** An edge between two words that touches no other, though those touch each other. */
  private static boolean isApart(CellRow top, List<CellRow> below) {
    if (below.isEmpty() || Cells.NUMBER.test(top.cell(0)) || Cells.NUMBER.test(top.cell(1))) {
      return false;
    }
    Set<String> names = Cells.values(below, 0, 1);
    return !new Header(top, EndColumns.FIRST_TWO).isAmong(names)
        && (Cells.all(below, 0, Cells.NUMBER) || names.size() < 2 * below.size());
  }

  private static boolean countsEdges(CellRow top, List<CellRow> below) {
    return Cells.NATURAL.test(top.cell(0))
        && Long.parseLong(top.cell(0)) > 1
        && !below.isEmpty()
        && top.cell(1).equals(Integer.toString(below.size()));
  }

  /** The numbers of vertices and edges, where the second is too large to be a vertex. */
  private static boolean isSize(CellRow top, List<CellRow> below) {
    if (top.width() != 2 || !countsEdges(top, below)) {
      return false;
    }
    long order = Long.parseLong(top.cell(0));
    Set<String> names = Cells.values(below, 0, 1);
    return order + 1 < below.size()
        && names.size() == order
        && names.stream().allMatch(Cells.NATURAL.and(name -> Long.parseLong(name) <= order));
  }

  /** Takes the first two columns as the ends, if the others are not likely to hold ends too. */
  List<CellRow> firstTwoColumns(List<CellRow> rows) {
    if (choice == FormatChoice.DETECTED) {
      requirePlain(rows);
    }
    return EndColumns.FIRST_TWO.pick(rows, source);
  }

  private void requirePlain(List<CellRow> rows) {
    CellRow first = rows.get(0);
    int at = first.offset();
    for (CellRow row : rows) {
      if (row.width() != first.width()) {
        throw source.error(
            row.offset(),
            "all lines need two names and the same number of columns, but %s has %d, and line %d has %d%s"
                .formatted(row.quoted(), row.width(), source.lineOf(at), first.width(), WAYS_OUT));
      }
    }
    if (first.width() > 2 && isMatrix(rows)) {
      throw source.error(at, "this looks like an adjacency matrix; save it as Matrix Market");
    } else if (first.width() > 2 && !areAttributes(rows)) {
      throw source.error(at, "it is not clear which columns are the ends of an edge" + WAYS_OUT);
    } else if (first.width() > 2) {
      source.warn(
          at,
          "all columns after the second were read as weights or attributes, and ignored"
              + (Cells.counts(rows, 0) ? ", though the first may be an index" : "")
              + "; if that is wrong, add a header with 'source' and 'target' above the ends");
    }
  }

  /** A square of numbers with zeros on its diagonal, or whose first row is its first column. */
  private static boolean isMatrix(List<CellRow> rows) {
    int order = rows.size();
    CellRow first = rows.get(0);
    IntPredicate mirrored = i -> order > 3 && first.cell(i).equals(rows.get(i).cell(0));
    IntPredicate zero = i -> rows.get(i).cell(i).matches("[0.,]++(e\\+00)?");
    return first.width() == order
        && rows.stream().allMatch(row -> row.cells().stream().allMatch(Cells.NUMBER))
        && Stream.of(mirrored, zero).anyMatch(test -> IntStream.range(0, order).allMatch(test));
  }

  /** As in {@code e 1 2}, in {@code 1 pp 2}, and after an index: the third column holds ends. */
  private static boolean endsInThirdColumn(List<CellRow> rows) {
    IntPredicate natural = column -> Cells.all(rows, column, Cells.NATURAL);
    IntPredicate tag =
        i -> !natural.test(i) && natural.test(1 - i) && Cells.values(rows, i).size() == 1;
    boolean loops = rows.stream().anyMatch(row -> row.cell(1).equals(row.cell(2)));
    boolean indexed = rows.size() > 2 && hasIndex(rows) && !loops;
    return natural.test(2) && (tag.test(0) || tag.test(1) || indexed);
  }

  /** Whether the later columns are plainly of another kind than the first two. */
  private static boolean areAttributes(List<CellRow> rows) {
    boolean numbered = Cells.all(rows, 0, Cells.NATURAL) && Cells.all(rows, 1, Cells.NATURAL);
    Set<String> ends = Cells.values(rows, 0, 1);
    boolean weighted = Cells.all(rows, 2, Cells.NUMBER);
    boolean linked =
        numbered || weighted || !Collections.disjoint(Cells.values(rows, 0), Cells.values(rows, 1));
    boolean foreign = rows.get(0).width() == 3 && weighted;
    for (int column = 2; column < rows.get(0).width(); column++) {
      boolean apart = linked && Cells.all(rows, column, Predicate.not(ends::contains));
      if (!apart && !Cells.all(rows, column, Cells.NUMBER)) {
        return false;
      }
      foreign |= apart || !(numbered && Cells.all(rows, column, Cells.NATURAL));
    }
    return foreign && !endsInThirdColumn(rows);
  }
}
