package io.syncplan.formats.internal.lists;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.numbered.Arcs;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** Builds the graph of a list, and warns of names that hint at a wrong reading. */
final class NamedGraph {
  private static final Pattern BETWEEN = Pattern.compile("[\\s,;|\\[\\]()']++|--?>|--");
  private static final Predicate<String> SYNTAX =
      Cells.matching(
          "(?s).*(\\h(-{1,3}>|--|#)\\s.*|[:,;]|-->.*)|[(\\[][^)\\]]*+|\\[.*,.*|->|--|NA|NaN|nan|NULL");

  private NamedGraph() {}

  /** Each row is a vertex and its neighbours. An edge may stand at one end or at both. */
  static InstanceFile ofNeighbours(List<CellRow> lists, Source source) {
    var rows = new ArrayList<CellRow>();
    lists.forEach(list -> rows.add(list.with(List.of(list.cell(0)))));
    var numbers = new ObjectIntHashMap<String>();
    var arcs = new Arcs();
    for (CellRow list : lists) {
      int vertex = numbers.getIfAbsentPut(list.cell(0), numbers.size());
      for (String name : list.cells().subList(1, list.width())) {
        int neighbour = numbers.getIfAbsentPut(name, numbers.size());
        if (vertex == neighbour || arcs.isNew(vertex, neighbour)) {
          rows.add(list.with(List.of(list.cell(0), name)));
        }
      }
    }
    return graphOf(rows, source);
  }

  /** Each row is a vertex or an edge. */
  static InstanceFile graphOf(List<CellRow> rows, Source source) {
    var offsets = new LinkedHashMap<String, Integer>();
    ClusteredGraph.Builder graph = ClusteredGraph.builder();
    for (CellRow row : rows) {
      row.cells().forEach(name -> offsets.putIfAbsent(name, row.offset()));
      if (row.width() == 2) {
        graph.edge(row.cell(0), row.cell(1));
      } else {
        graph.vertex(row.cell(0));
      }
    }
    Set<String> names = offsets.keySet();
    String warning = "%s was read as one name; if it is none, write two names on each line";
    names.stream()
        .filter(name -> SYNTAX.test(name) || holdsOthers(name, names))
        .findFirst()
        .ifPresent(name -> source.warn(offsets.getOrDefault(name, 0), warning, name));
    return new InstanceFile(graph.build(), Labels.IDS, Map.of(), source.warnings());
  }

  /** As in {@code b;c}, {@code b #note}, or Mermaid's {@code b[label]}. */
  private static boolean holdsOthers(String name, Set<String> names) {
    List<String> parts = Arrays.stream(BETWEEN.split(name)).filter(p -> !p.isEmpty()).toList();
    boolean annotated = name.endsWith("]") || name.contains(" #");
    return parts.size() > 1 && names.containsAll(annotated ? parts.subList(0, 1) : parts);
  }
}
