package io.syncplan.formats.internal.lists;

import io.syncplan.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * A record of a table, and where it begins.
 *
 * @param cells without their quotes, and without empty ones at the end
 */
record CellRow(int offset, List<String> cells) {
  CellRow {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    cells = List.copyOf(cells.subList(0, width));
  }

  int width() {
    return cells.size();
  }

  /** Empty beyond the end. */
  String cell(int column) {
    return column < width() ? cells.get(column) : "";
  }

  /** The cells, for a message. */
  String quoted() {
    return Source.quote(String.join(" ", cells).strip());
  }

  CellRow without(int column) {
    var rest = new ArrayList<>(cells);
    rest.remove(column);
    return with(rest);
  }

  CellRow with(List<String> other) {
    return new CellRow(offset, other);
  }
}
