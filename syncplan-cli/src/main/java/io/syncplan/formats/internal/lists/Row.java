package io.syncplan.formats.internal.lists;

import java.util.List;

/**
 * A record of a table, and where it begins.
 *
 * @param cells without quotes, blanks around them, and empty ones at the end
 */
record Row(int offset, List<String> cells) {
  Row {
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

  Row with(List<String> other) {
    return new Row(offset, other);
  }
}
