package io.syncplan.formats.internal.lists;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.FormatChoice;
import io.syncplan.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads a graph as Python prints it: pairs, or a dictionary from each vertex to its neighbours. */
public final class PythonReader {
  private static final Pattern PAIRS =
      Pattern.compile("(\\w++\\s*+=\\s*+)?(\\w++\\()?[\\[{]\\s*+\\(");
  private static final Pattern BRACKET = Pattern.compile("(\\w++\\s*+=\\s*+|\\w++\\()?[(\\[{]");

  private PythonReader() {}

  /** A list of tuples may be damaged. Anything else has to parse, as it may begin with a name. */
  public static boolean recognises(Source source) {
    if (source.opensWith(PAIRS)) {
      return true;
    }
    try {
      return source.opensWith(BRACKET)
          && new LiteralParser(source)
              .values().stream()
                  .allMatch(v -> v.syntax() != Literal.Syntax.ATOM && !v.items().isEmpty());
    } catch (FormatException otherFormat) {
      return false;
    }
  }

  public static InstanceFile read(Source source, FormatChoice choice) {
    List<Literal> values = new LiteralParser(source).values();
    if (values.isEmpty()) {
      throw source.error(0, "the file is empty");
    }
    Literal first = values.get(0);
    if (values.size() == 1 && first.syntax() == Literal.Syntax.DICTIONARY) {
      return NamedGraph.ofNeighbours(lists(first, source, choice), source);
    }
    boolean enclosed =
        values.size() == 1
            && first.syntax() == Literal.Syntax.SEQUENCE
            && first.items().stream().allMatch(item -> item.syntax() != Literal.Syntax.ATOM);
    if (!enclosed && source.opensWith(PAIRS)) {
      throw source.error(first.offset(), "expected one list, with nothing but pairs in it");
    }
    List<CellRow> rows =
        (enclosed ? first.items() : values).stream().map(e -> row(e, source)).toList();
    if (rows.isEmpty()) {
      return NamedGraph.graphOf(rows, source);
    }
    if (choice == FormatChoice.DETECTED) {
      requirePairs(rows, source);
    }
    return NamedGraph.graphOf(new GuessedTable(source, choice).firstTwoColumns(rows), source);
  }

  private static CellRow row(Literal edge, Source source) {
    Predicate<Literal> isName = item -> item.syntax() != Literal.Syntax.DICTIONARY;
    List<String> cells = edge.items().stream().takeWhile(isName).map(Literal::name).toList();
    if (edge.syntax() != Literal.Syntax.SEQUENCE || cells.size() < 2 || cells.contains("")) {
      throw source.error(edge.offset(), "expected an edge: a pair of names in brackets");
    }
    return new CellRow(edge.offset(), cells);
  }

  /** Longer items may be faces, rows of a matrix, or the neighbours of each vertex in turn. */
  private static void requirePairs(List<CellRow> rows, Source source) {
    Set<String> ends = Cells.values(rows, 0, 1);
    long thirdEnds = rows.stream().filter(row -> ends.contains(row.cell(2))).count();
    boolean varied = Cells.values(rows, 2).size() > 1;
    if (rows.stream().anyMatch(row -> row.width() > 3 || row.width() != rows.get(0).width())
        || (varied && thirdEnds > 0 && Cells.all(rows, 2, Cells.NATURAL))) {
      throw source.error(
          rows.get(0).offset(),
          "these are not pairs; if the first two of each are an edge, use --format python");
    }
  }

  private static List<CellRow> lists(Literal dictionary, Source source, FormatChoice choice) {
    var lists = new ArrayList<CellRow>();
    for (int i = 0; i < dictionary.items().size(); i += 2) {
      Literal vertex = dictionary.items().get(i);
      Literal neighbours = dictionary.items().get(i + 1);
      var cells = new ArrayList<>(List.of(vertex.name()));
      int step = neighbours.syntax() == Literal.Syntax.DICTIONARY ? 2 : 1;
      for (int j = 0; j < neighbours.items().size(); j += step) {
        cells.add(neighbours.items().get(j).name());
      }
      if (neighbours.syntax() == Literal.Syntax.ATOM || cells.contains("")) {
        throw source.error(
            neighbours.offset(),
            "expected the neighbours of %s; if this is JSON, its keys need double quotes",
            vertex.name());
      }
      lists.add(new CellRow(vertex.offset(), cells));
    }
    Set<String> keys = Cells.values(lists, 0);
    for (CellRow list : lists) {
      if (choice == FormatChoice.DETECTED && !keys.containsAll(list.cells())) {
        throw source.error(
            list.offset(),
            "not all neighbours of %s are keys; if they are vertices all the same, use --format python",
            list.cell(0));
      }
    }
    return lists;
  }
}
