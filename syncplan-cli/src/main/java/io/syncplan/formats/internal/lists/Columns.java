package io.syncplan.formats.internal.lists;

import io.syncplan.formats.internal.text.Source;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Takes two columns as the ends of the edges, if the others are not likely to hold ends too. */
final class Columns {
  private static final String WAYS_OUT =
      "; add a header with 'source' and 'target' above the ends, or use --format adjacency-list"
          + " for a vertex and its neighbours, or --format edge-list for the first two columns";

  private final Source source;
  private final boolean named;

  /** With {@code named}, the user has said that this is an edge list. */
  Columns(Source source, boolean named) {
    this.source = source;
    this.named = named;
  }

  /** The edges of rows without a header. */
  List<Row> edges(List<Row> rows) {
    if (!named) {
      requireOneWidth(rows);
      if (rows.get(0).width() > 2) {
        requireAttributes(rows);
      }
    }
    return pick(rows, 0, 1);
  }

  List<Row> pick(List<Row> rows, int one, int other) {
    for (Row row : rows) {
      if (row.cell(one).isEmpty() || row.cell(other).isEmpty()) {
        throw source.error(
            row.offset(), "all lines need two names, but this has " + quoted(row) + " only");
      }
    }
    return rows.stream()
        .map(row -> row.width() == 2 ? row : row.with(List.of(row.cell(one), row.cell(other))))
        .toList();
  }

  /** Lines of different lengths could be adjacency lists, whose edges must not be dropped. */
  private void requireOneWidth(List<Row> rows) {
    for (Row row : rows) {
      if (row.width() != rows.get(0).width()) {
        throw source.error(
            row.offset(),
            "all lines need two names and the same number of columns, but %s has %d, and line %d has %d"
                    .formatted(
                        quoted(row),
                        row.width(),
                        source.lineOf(rows.get(0).offset()),
                        rows.get(0).width())
                + WAYS_OUT);
      }
    }
  }

  private void requireAttributes(List<Row> rows) {
    Row first = rows.get(0);
    if (isMatrix(rows)) {
      throw source.error(
          first.offset(),
          "this looks like an adjacency matrix; save it as Matrix Market or as an edge list");
    }
    boolean weighted = first.width() == 3 && Cells.all(rows, 2, Cells.NUMBER);
    if (hasTagAmongEnds(rows) || hasIndex(rows) || !(weighted || areAttributes(rows))) {
      throw source.error(
          first.offset(),
          "it is not clear which columns of "
              + quoted(first)
              + " are the ends of an edge"
              + WAYS_OUT);
    }
    source.warn(
        first.offset(),
        (weighted
                ? "the third column was read as weights, and ignored"
                : "all columns after the second were ignored")
            + (rows.size() > 2 && Cells.counts(rows, 0) ? ", though the first may be an index" : "")
            + "; if that is wrong, add a header with 'source' and 'target' above the ends");
  }

  /** A square of numbers with zeros on its diagonal, or whose first row is its first column. */
  private static boolean isMatrix(List<Row> rows) {
    int order = rows.size();
    Row first = rows.get(0);
    if (first.width() != order
        || !rows.stream().allMatch(row -> row.cells().stream().allMatch(Cells.NUMBER))) {
      return false;
    }
    boolean mirrored =
        order > 3
            && IntStream.range(0, order).allMatch(i -> first.cell(i).equals(rows.get(i).cell(0)));
    return mirrored
        || IntStream.range(0, order).allMatch(i -> rows.get(i).cell(i).matches("[0.,]++(e\\+00)?"));
  }

  /** As in {@code e 1 2} and {@code 1 pp 2}: one word throughout, beside two columns of ends. */
  private static boolean hasTagAmongEnds(List<Row> rows) {
    return IntStream.of(0, 1)
        .anyMatch(
            tag ->
                Cells.values(rows, tag).size() == 1
                    && !Cells.NUMBER.test(rows.get(0).cell(tag))
                    && Cells.values(rows, 1 - tag).size() < rows.size()
                    && Cells.all(rows, 1 - tag, Cells.NATURAL)
                    && Cells.all(rows, 2, Cells.NATURAL));
  }

  /** A first column that counts the rows, and would make a loop where the next two make none. */
  private static boolean hasIndex(List<Row> rows) {
    return rows.size() > 2
        && Cells.counts(rows, 0)
        && Cells.all(rows, 2, Cells.NATURAL)
        && rows.stream().anyMatch(row -> row.cell(0).equals(row.cell(1)))
        && rows.stream().noneMatch(row -> row.cell(1).equals(row.cell(2)));
  }

  /** The first two columns are of one kind, and some other one is plainly of another. */
  private static boolean areAttributes(List<Row> rows) {
    boolean numbered = Cells.all(rows, 0, Cells.NATURAL) && Cells.all(rows, 1, Cells.NATURAL);
    boolean indexed = rows.size() > 2 && Cells.counts(rows, 0) && Cells.overlap(rows, 1, 2);
    if (indexed) {
      return false;
    }
    Set<String> ends = Cells.values(rows, 0, 1);
    boolean weightFollows = !numbered && Cells.all(rows, 2, Cells.NUMBER);
    boolean linked = weightFollows || Cells.overlap(rows, 0, 1);
    boolean foreign = false;
    for (int column = 2; column < rows.get(0).width(); column++) {
      boolean apart = Cells.all(rows, column, Predicate.not(ends::contains));
      boolean numbers = Cells.all(rows, column, Cells.NUMBER);
      boolean sameKind = numbered ? Cells.all(rows, column, Cells.NATURAL) : !numbers;
      if (!numbers && !(apart && (linked || numbered))) {
        return false;
      }
      foreign |= !sameKind || (apart && linked);
    }
    return foreign && (numbered || !Cells.all(rows, 1, Cells.NUMBER));
  }

  private static String quoted(Row row) {
    return Source.quote(String.join(" ", row.cells()).strip());
  }
}
