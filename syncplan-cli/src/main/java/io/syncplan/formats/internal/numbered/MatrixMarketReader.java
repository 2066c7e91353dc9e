package io.syncplan.formats.internal.numbered;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import java.util.HashSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a square matrix in Matrix Market's format as an adjacency matrix. An entry and its mirror
 * image are one edge, and an entry on the diagonal is a loop unless it is 0.
 */
public final class MatrixMarketReader {
  private static final Pattern MARK =
      Pattern.compile("(?i)%++\\h*+MatrixMarket\\h++(matrix|vector)");
  private static final Pattern BANNER =
      Pattern.compile(
          "%++\\h*+matrixmarket\\h++matrix\\h++(?<layout>coordinate|array)"
              + "\\h++(?<field>real|double|(unsigned-)?integer|complex|pattern)"
              + "\\h++(?<symmetry>general|(skew-|a|un)?symmetric|hermitian)");

  private final Source source;
  private final Lines lines;
  private final Arcs arcs = new Arcs();

  public MatrixMarketReader(Source source) {
    this.source = source;
    lines = new Lines(source, "%");
  }

  public static boolean recognises(Source source) {
    return source.opensWith(MARK);
  }

  public InstanceFile read() {
    int start = source.afterComments(0);
    String first = source.text().substring(start, source.endOfLine(start));
    Matcher banner = BANNER.matcher(first.toLowerCase(Locale.ROOT));
    if (!banner.lookingAt()) {
      throw source.error(
          start, "expected a banner such as '%%MatrixMarket matrix coordinate pattern symmetric'");
    }
    NumberLine size = next();
    long order = size.natural(0, "the number of rows");
    var graph = new NumberedGraph(order, 1, lines::error);
    if (order != size.natural(1, "the number of columns")) {
      throw lines.error("the matrix is not square, so it is no adjacency matrix");
    }
    int values =
        switch (banner.group("field")) {
          case "pattern" -> 0;
          case "complex" -> 2;
          default -> 1;
        };
    if (banner.group("layout").equals("coordinate")) {
      readEntries(graph, size.natural(2, "the number of entries"), values);
    } else {
      readColumns(graph, (int) order, banner.group("symmetry"), Math.max(1, values));
    }
    if (lines.advance()) {
      throw lines.error("there are more entries than the header announces");
    }
    return graph.build(source.warnings());
  }

  private void readEntries(NumberedGraph graph, long count, int values) {
    graph.requireRoomFor(count);
    var warnings = new HashSet<String>();
    for (long i = 0; i < count; i++) {
      NumberLine entry = next();
      int row = graph.vertex(entry.natural(0, "a row"));
      int column = graph.vertex(entry.natural(1, "a column"));
      boolean zero = values > 0 && isZero(entry, 2, values);
      if (!zero || row != column) {
        add(graph, row, column);
      }
      String warning =
          row == column
              ? "a 0 on the diagonal was not read as a loop"
              : "a listed 0 was read as an edge; remove those that are none";
      if (zero && warnings.add(warning)) {
        source.warn(lines.offset(), warning);
      }
    }
  }

  /** A matrix with a symmetry lists only its lower triangle. */
  private void readColumns(NumberedGraph graph, int order, String symmetry, int values) {
    for (int column = 1; column <= order; column++) {
      int top =
          switch (symmetry) {
            case "symmetric", "hermitian" -> column;
            case "skew-symmetric" -> column + 1;
            default -> 1;
          };
      for (int row = top; row <= order; row++) {
        NumberLine entry = next();
        entry.requireEndAt(values);
        if (!isZero(entry, 0, values)) {
          add(graph, row, column);
        }
      }
    }
  }

  private static boolean isZero(NumberLine entry, int index, int values) {
    return entry.real(index) == 0 && entry.real(index + values - 1) == 0;
  }

  private void add(NumberedGraph graph, int row, int column) {
    if (row == column || arcs.isNew(row, column)) {
      graph.edge(row, column);
    }
  }

  private NumberLine next() {
    if (!lines.advance()) {
      throw source.cutOff("the matrix");
    }
    return NumberLine.of(lines);
  }
}
