package io.syncplan.formats.internal.lists;

import io.syncplan.formats.internal.numbered.Arcs;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** Turns lists of neighbours into edges. An edge may stand at one of its ends or at both. */
final class Neighbours {
  private Neighbours() {}

  /** From rows of a vertex and its neighbours, a row for each vertex and one for each edge. */
  static List<Row> verticesAndEdges(List<Row> lists) {
    var rows = new ArrayList<Row>();
    lists.forEach(list -> rows.add(list.with(List.of(list.cell(0)))));
    var numbers = new ObjectIntHashMap<String>();
    var arcs = new Arcs();
    for (Row list : lists) {
      int vertex = numbers.getIfAbsentPut(list.cell(0), numbers.size());
      for (String name : list.cells().subList(1, list.width())) {
        int neighbour = numbers.getIfAbsentPut(name, numbers.size());
        if (vertex == neighbour || arcs.isNew(vertex, neighbour)) {
          rows.add(list.with(List.of(list.cell(0), name)));
        }
      }
    }
    return rows;
  }
}
