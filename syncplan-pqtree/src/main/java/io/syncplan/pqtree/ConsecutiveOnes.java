package io.syncplan.pqtree;

import java.util.Arrays;
import java.util.Optional;

/**
 * Orders the columns of a 0/1-matrix so that the ones of each row stand together. A row is given as
 * the columns of its ones, counted from 0.
 *
 * <p>Each row is one restriction of a {@link PcTree}, so the time is near-linear in the number of
 * columns, rows and ones.
 */
public final class ConsecutiveOnes {
  private ConsecutiveOnes() {}

  /**
   * An order of the columns in which the ones of each row are an interval, if there is one.
   *
   * @throws IllegalArgumentException if a row names an unknown column
   */
  public static Optional<int[]> linearOrder(int columnCount, int[]... rows) {
    requireColumns(columnCount, rows);
    // No row wraps around a column of zeros, so the cycle can be cut there.
    return order(columnCount + 1, rows).map(cycle -> cutAt(cycle, columnCount));
  }

  /**
   * An order of the columns in which the ones of each row are an interval that may wrap around, if
   * there is one.
   *
   * @throws IllegalArgumentException if a row names an unknown column
   */
  public static Optional<int[]> circularOrder(int columnCount, int[]... rows) {
    requireColumns(columnCount, rows);
    return order(columnCount, rows);
  }

  /**
   * Rows that have no {@link #linearOrder}, as ascending indices, or empty if all rows have one.
   * The set is minimal, though not always the smallest: without any one of its rows it has an
   * order.
   *
   * <p>Finding k of m rows takes O(log m) passes over the matrix, and O(k log(2m / k)) copies of a
   * tree over the columns.
   *
   * @throws IllegalArgumentException if a row names an unknown column
   */
  public static Optional<int[]> linearConflict(int columnCount, int[]... rows) {
    requireColumns(columnCount, rows);
    return ConflictSearch.find(PcTree.unrestricted(columnCount + 1), rows);
  }

  /**
   * As {@link #linearConflict}, for rows that have no {@link #circularOrder}.
   *
   * @throws IllegalArgumentException if a row names an unknown column
   */
  public static Optional<int[]> circularConflict(int columnCount, int[]... rows) {
    requireColumns(columnCount, rows);
    return ConflictSearch.find(PcTree.unrestricted(columnCount), rows);
  }

  private static Optional<int[]> order(int columnCount, int[][] rows) {
    var tree = PcTree.unrestricted(columnCount);
    for (int[] row : rows) {
      if (!tree.restrict(row)) {
        return Optional.empty();
      }
    }
    return Optional.of(tree.anyOrder());
  }

  private static int[] cutAt(int[] cycle, int column) {
    int cut = 0;
    while (cycle[cut] != column) {
      cut++;
    }
    int first = cut + 1;
    int[] order = new int[cycle.length - 1];
    Arrays.setAll(order, i -> cycle[(first + i) % cycle.length]);
    return order;
  }

  private static void requireColumns(int columnCount, int[][] rows) {
    if (columnCount < 0) {
      throw new IllegalArgumentException("a matrix cannot have " + columnCount + " columns");
    }
    for (int row = 0; row < rows.length; row++) {
      for (int column : rows[row]) {
        if (column < 0 || column >= columnCount) {
          throw new IllegalArgumentException(
              "row %d names column %d, but there are %d".formatted(row, column, columnCount));
        }
      }
    }
  }
}
