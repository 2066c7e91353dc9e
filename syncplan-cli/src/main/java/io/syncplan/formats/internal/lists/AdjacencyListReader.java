package io.syncplan.formats.internal.lists;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.FormatChoice;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a vertex and its neighbours from each line, as {@code 0: 1 2}. Without the colon, the lines
 * could be edges with weights, so then the user has to name the format.
 */
public final class AdjacencyListReader {
  private static final Pattern LINE =
      Pattern.compile("(\\d++(?=:[\\d, ]*+$)|[^:,;#{\\t]++(?=\\t?+:(?:\\s|$)))\\t?+:([^:]*+)");

  /** The first line in Boyer's planarity suite, which also closes each list with -1 or 0. */
  private static final Predicate<String> SIZE = Cells.matching("[Nn]\\s*+=\\s*+\\d++");

  private static final Predicate<String> EDGE = Cells.matching("\\S++\\s++:\\s++[^\\s,]++");
  private static final CharMatcher AROUND = CharMatcher.anyOf(" \t[]{};'\"");

  private AdjacencyListReader() {}

  /** Every line has a colon after a vertex of its own. */
  public static boolean recognises(Source source) {
    var heads = new HashSet<String>();
    boolean edges = true;
    for (var lines = new Lines(source, "#%"); lines.advance(); ) {
      Matcher line = LINE.matcher(lines.text());
      if (line.matches() ? !heads.add(line.group(1)) : !SIZE.test(lines.text())) {
        return false;
      }
      edges &= EDGE.test(lines.text());
    }
    return !edges && !heads.isEmpty();
  }

  public static InstanceFile read(Source source, FormatChoice choice) {
    List<CellRow> lists = withoutTerminators(lists(source));
    Set<String> heads = Cells.values(lists, 0);
    if (choice == FormatChoice.DETECTED) {
      List<String> neighbours =
          lists.stream().flatMap(list -> list.cells().stream().skip(1)).toList();
      if (neighbours.stream().noneMatch(heads::contains)) {
        throw source.error(
            lists.get(0).offset(),
            "no name after a colon has a line of its own; if these are vertices with their neighbours, use --format adjacency-list, and if they are edges, --format edge-list");
      }
      Cells.warnOfFirst(
          lists,
          row -> !heads.containsAll(row.cells()),
          source,
          "a name on this line has no line of its own, and was read as a vertex; remove it if it is a weight");
    }
    return NamedGraph.ofNeighbours(lists, source);
  }

  private static List<CellRow> lists(Source source) {
    var lists = new ArrayList<CellRow>();
    var announced = Optional.<String>empty();
    Splitter splitter = splitter(source);
    for (var lines = new Lines(source, "#%"); lines.advance(); ) {
      String text = lines.text();
      if (lists.isEmpty() && SIZE.test(text)) {
        announced = Optional.of(text.substring(text.indexOf('=') + 1).strip());
        continue;
      }
      var cells = new ArrayList<String>();
      Matcher line = LINE.matcher(text);
      if (line.matches()) {
        cells.add(AROUND.trimFrom(line.group(1)));
        text = line.group(2);
      }
      splitter.split(text.split("\\s# ", 2)[0]).forEach(cells::add);
      if (cells.isEmpty() || cells.get(0).isEmpty()) {
        throw lines.error("expected a vertex and its neighbours");
      }
      lists.add(new CellRow(lines.offset(), cells));
    }
    if (lists.isEmpty() || !announced.stream().allMatch(Integer.toString(lists.size())::equals)) {
      throw source.cutOff("the list of vertices");
    }
    return lists;
  }

  /** Names may hold blanks if the file has a stronger separator. */
  private static Splitter splitter(Source source) {
    CharMatcher between = CharMatcher.anyOf(" \t");
    for (var lines = new Lines(source, "#%"); lines.advance(); ) {
      if (CharMatcher.anyOf(",;").matchesAnyOf(AROUND.trimFrom(lines.text()))) {
        between = CharMatcher.anyOf(",;");
      }
    }
    return Splitter.on(between).trimResults(AROUND).omitEmptyStrings();
  }

  private static List<CellRow> withoutTerminators(List<CellRow> lists) {
    Set<String> heads = Cells.values(lists, 0);
    for (String end : List.of("-1", "0")) {
      if (!heads.contains(end) && lists.stream().allMatch(l -> l.cell(l.width() - 1).equals(end))) {
        return lists.stream().map(l -> l.with(l.cells().subList(0, l.width() - 1))).toList();
      }
    }
    return lists;
  }
}
