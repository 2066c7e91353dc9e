package io.syncplan.drawing.internal.layout;

import io.syncplan.model.internal.UnionFind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shortens an orthogonal drawing along one axis at a time. Whatever faces each other along the axis
 * keeps its order, and the total length is minimised as the dual of a flow.
 */
final class Compaction {
  private static final int MOST_ROUNDS = 5;

  private Compaction() {}

  static void assignCoordinates(Grid grid) {
    Rectangles.place(grid);
    grid.pieces.removeIf(piece -> piece.line().kind() == Line.Kind.TETHER);
    long before = Long.MAX_VALUE;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      long length = shorten(grid, 1) + shorten(grid, 0);
      if (length >= 0.99 * before) {
        break;
      }
      before = length;
    }
  }

  private static long shorten(Grid grid, int axis) {
    int[] along = grid.coordinates[axis];
    var aligned = new UnionFind(grid.nodeCount());
    grid.pieces.stream()
        .filter(piece -> piece.direction() % 2 != axis)
        .forEach(piece -> aligned.union(piece.from(), piece.to()));
    int[] potential = Arrays.stream(along).map(position -> -position).toArray();
    var flow = new MinCostFlow(potential);
    keepOrder(grid, axis, aligned, flow);
    for (Grid.Piece piece : grid.pieces) {
      if (piece.direction() % 2 == axis) {
        int weight =
            (piece.direction() < 2 ? 1 : -1) * (piece.line().kind() == Line.Kind.CAGE ? 2 : 1);
        flow.supply(aligned.find(piece.from()), weight);
        flow.supply(aligned.find(piece.to()), -weight);
      }
    }
    flow.solve();
    Arrays.setAll(along, node -> -potential[aligned.find(node)]);
    int[] used = Arrays.stream(along).sorted().distinct().toArray();
    Arrays.setAll(along, node -> Arrays.binarySearch(used, along[node]));
    return grid.pieces.stream()
        .mapToLong(piece -> Math.abs(along[piece.from()] - along[piece.to()]))
        .sum();
  }

  /**
   * Sweeps along the axis, remembering for each row the last bar of aligned nodes that covers it.
   */
  private static void keepOrder(Grid grid, int axis, UnionFind aligned, MinCostFlow flow) {
    int[] across = grid.coordinates[1 - axis];
    int[] low = across.clone();
    int[] high = across.clone();
    for (int node = 0; node < across.length; node++) {
      int bar = aligned.find(node);
      low[bar] = Math.min(low[bar], across[node]);
      high[bar] = Math.max(high[bar], across[node]);
    }
    int[] last = new int[Arrays.stream(across).max().orElse(0) + 1];
    Arrays.fill(last, -1);
    List<Integer> bars =
        IntStream.range(0, across.length)
            .filter(node -> aligned.find(node) == node)
            .boxed()
            .sorted(Comparator.comparingInt(bar -> grid.coordinates[axis][bar]))
            .toList();
    for (int bar : bars) {
      for (int row = low[bar], seen = -1; row <= high[bar]; row++) {
        if (last[row] >= 0 && last[row] != seen) {
          seen = last[row];
          flow.addArc(seen, bar, MinCostFlow.UNBOUNDED, -1);
        }
        last[row] = bar;
      }
    }
  }
}
