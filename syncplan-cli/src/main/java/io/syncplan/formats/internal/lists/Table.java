package io.syncplan.formats.internal.lists;

import io.syncplan.formats.internal.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tells a table's header from its edges, and finds the two columns that hold their ends. */
final class Table {
  /** How far down a header is looked for, below lines with a title. */
  private static final int MOST_TITLES = 5;

  private static final Predicate<String> INDEX = Cells.matching("(?i)|index|unnamed: 0");

  private final Source source;
  private final boolean named;
  private final Columns columns;

  /** With {@code named}, the user has said that this is an edge list. */
  Table(Source source, boolean named) {
    this.source = source;
    this.named = named;
    columns = new Columns(source, named);
  }

  /** A row of two cells for each edge. */
  List<Row> edges(List<Row> all) {
    List<Row> rows = withoutTitle(all);
    Row top = rows.get(0);
    List<Row> below = rows.subList(1, rows.size());
    Optional<Header> header = Header.usual(top).or(() -> Header.likely(top, below));
    if (header.isPresent()) {
      // Files that were joined repeat their header.
      List<Row> body = below.stream().filter(row -> !row.cells().equals(top.cells())).toList();
      return below(top, header.get(), body);
    }
    if (!below.isEmpty() && top.width() > 2 && INDEX.test(top.cell(0)) && isKey(below)) {
      warnOfHeader(top);
      return columns.edges(withoutFirstColumn(below));
    }
    if (hasWordsAboveNumbers(top, below) || (!named && isSize(top, below))) {
      warnOfHeader(top);
      return columns.edges(top.width() + 1 == below.get(0).width() ? unindexed(below) : below);
    }
    List<Row> edges = columns.edges(rows);
    if (!named && (isApart(top, below) || countsEdges(top, below))) {
      source.warn(top.offset(), "this line was read as an edge; remove it if it is a header");
    }
    return edges;
  }

  private List<Row> withoutTitle(List<Row> rows) {
    for (int i = 0; i < Math.min(MOST_TITLES, rows.size()); i++) {
      if (i > 0 && Header.usual(rows.get(i)).isPresent()) {
        source.warn(rows.get(0).offset(), "what stands above the header was read as a title");
        return rows.subList(i, rows.size());
      }
      if (rows.get(i).width() > 1) {
        break;
      }
    }
    return rows;
  }

  private List<Row> below(Row top, Header header, List<Row> body) {
    boolean oneMore = !body.isEmpty() && body.stream().allMatch(r -> r.width() == top.width() + 1);
    List<Row> rows = oneMore ? unindexed(body) : body;
    Optional<Row> wide = rows.stream().filter(row -> row.width() > top.width()).findFirst();
    if (wide.isPresent() && !named) {
      for (Row row : rows) {
        if (row.width() > top.width() + 1
            || (row.width() > top.width() && !Cells.NUMBER.test(row.cell(top.width())))) {
          throw source.error(
              row.offset(),
              "this line has more cells than the header; quote a name that holds the separator, or give each column a title");
        }
      }
      source.warn(
          wide.get().offset(),
          "the column without a title was read as weights; if it is not, give each column a title");
    }
    List<Row> edges = columns.pick(rows, header.source(), header.target());
    Set<String> names = Cells.values(edges, 0, 1);
    if (!header.certain()
        || names.contains(top.cell(header.source()))
        || names.contains(top.cell(header.target()))) {
      warnOfHeader(top);
    }
    return edges;
  }

  /** R and pandas print the names of the rows in a first column that has no title. */
  private List<Row> unindexed(List<Row> rows) {
    Row first = rows.get(0);
    boolean quoted = source.text().startsWith("\"", first.offset());
    boolean weighted = Cells.all(rows, first.width() - 1, Cells.NUMBER);
    boolean loops = rows.stream().anyMatch(row -> row.cell(0).equals(row.cell(1)));
    boolean numbered = Cells.all(rows, 0, Cells.NATURAL) && isKey(rows);
    if (numbered && (quoted || !weighted || (loops && Cells.counts(rows, 0)))) {
      source.warn(first.offset(), "the first column has no title, so it was read as an index");
      return withoutFirstColumn(rows);
    }
    return rows;
  }

  private static boolean isKey(List<Row> rows) {
    return Cells.values(rows, 0).size() == rows.size();
  }

  private static List<Row> withoutFirstColumn(List<Row> rows) {
    return rows.stream().map(row -> row.with(row.cells().subList(1, row.width()))).toList();
  }

  private void warnOfHeader(Row top) {
    source.warn(
        top.offset(),
        "this line was read as a header; if it is an edge, put the header 'source,target' above it");
  }

  /** Above both ends, or above the weights. */
  private static boolean hasWordsAboveNumbers(Row top, List<Row> below) {
    if (below.size() < 2 || top.width() < 2 || top.cells().stream().anyMatch(Cells.NUMBER)) {
      return false;
    }
    return top.width() == 2
        ? Cells.all(below, 0, Cells.NUMBER) && Cells.all(below, 1, Cells.NUMBER)
        : isUnused(top, below)
            && IntStream.range(2, top.width()).anyMatch(i -> Cells.all(below, i, Cells.NUMBER));
  }

  private static boolean isUnused(Row top, List<Row> below) {
    Predicate<String> other = name -> !name.equals(top.cell(0)) && !name.equals(top.cell(1));
    return Cells.all(below, 0, other) && Cells.all(below, 1, other);
  }

  /** An edge between two words that touches no other, though those touch each other. */
  private static boolean isApart(Row top, List<Row> below) {
    boolean words = !Cells.NUMBER.test(top.cell(0)) && !Cells.NUMBER.test(top.cell(1));
    return words
        && !below.isEmpty()
        && isUnused(top, below)
        && (Cells.all(below, 0, Cells.NUMBER)
            || Cells.values(below, 0, 1).size() < 2 * below.size());
  }

  private static boolean countsEdges(Row top, List<Row> below) {
    return Cells.NATURAL.test(top.cell(0))
        && Long.parseLong(top.cell(0)) > 1
        && !below.isEmpty()
        && top.cell(1).equals(Integer.toString(below.size()));
  }

  /** The numbers of vertices and edges, where the second is too large to be a vertex. */
  private static boolean isSize(Row top, List<Row> below) {
    if (top.width() != 2 || !countsEdges(top, below)) {
      return false;
    }
    long order = Long.parseLong(top.cell(0));
    Predicate<String> vertex = Cells.NATURAL.and(name -> Long.parseLong(name) <= order);
    return order + 1 < below.size()
        && Cells.values(below, 0, 1).size() == order
        && Cells.all(below, 0, vertex)
        && Cells.all(below, 1, vertex);
  }
}
