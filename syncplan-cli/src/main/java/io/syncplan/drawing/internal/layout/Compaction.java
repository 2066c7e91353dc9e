package io.syncplan.drawing.internal.layout;

import static io.syncplan.drawing.internal.layout.MinCostFlow.UNBOUNDED;

import com.google.common.collect.Multimaps;
import io.syncplan.drawing.internal.plane.Stroke;
import io.syncplan.model.internal.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Shortens an orthogonal drawing along one axis at a time. Nodes that are joined across the axis
 * move together as a <em>bar</em>, whatever faces each other keeps its order and its distance, and
 * the total length is minimised as the dual of a flow.
 */
final class Compaction {
  private static final int MOST_ROUNDS = 4;

  /** A node or a piece of a bar, with the rows that it covers and its reach along the axis. */
  private record Obstacle(int bar, int firstRow, int lastRow, int below, int above) {}

  private final Grid grid;
  private final List<Grid.Piece> lengthwise;
  private final List<Grid.Piece> crosswise;
  private final Axis along;
  private final Axis across;
  private final UnionFind bars;

  private Compaction(Grid grid, int axis) {
    this.grid = grid;

    along = grid.axes.get(axis);
    across = grid.axes.get(1 - axis);
    bars = new UnionFind(grid.nodeCount());
    lengthwise = grid.pieces.stream().filter(piece -> piece.direction() % 2 == axis).toList();
    crosswise = grid.pieces.stream().filter(piece -> piece.direction() % 2 != axis).toList();
    crosswise.forEach(piece -> bars.union(piece.from(), piece.to()));
  }

  static void compact(Grid grid) {
    long before = Long.MAX_VALUE;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      long length = new Compaction(grid, 1).shorten() + new Compaction(grid, 0).shorten();
      if (length >= 0.98 * before) {
        break;
      }
      before = length;
    }
  }

  /** Returns the length of all pieces along the axis. */
  private long shorten() {
    int[] position = along.position;
    int[] potential = Arrays.stream(position).map(value -> -value).toArray();
    var flow = new MinCostFlow(potential);
    keepApart(flow);
    for (Axis.Span span : along.spans) {
      flow.addArc(bars.find(span.from()), bars.find(span.to()), UNBOUNDED, -span.length());
    }
    for (Grid.Piece piece : lengthwise) {
      int sign = piece.direction() < 2 ? 1 : -1;
      int weight = piece.stroke().purpose() == Stroke.Purpose.CAGE ? 2 * sign : sign;
      flow.supply(bars.find(piece.from()), weight);
      flow.supply(bars.find(piece.to()), -weight);
    }
    flow.solve();
    Arrays.setAll(position, node -> -potential[bars.find(node)]);
    along.moveToOrigin();
    return lengthwise.stream()
        .mapToLong(piece -> Math.abs(position[piece.from()] - position[piece.to()]))
        .sum();
  }

  /** Sweeps along the axis, remembering for each row the last obstacle that covers it. */
  private void keepApart(MinCostFlow flow) {
    var last = new Obstacle[across.length() + across.gap];
    for (List<Obstacle> obstacles : obstaclesByBar()) {
      for (Obstacle obstacle : obstacles) {
        int bar = -1;
        int above = -1;
        for (int row = obstacle.firstRow; row <= obstacle.lastRow; row++) {
          Obstacle before = last[row];
          if (before != null && (before.bar != bar || before.above != above)) {
            bar = before.bar;
            above = before.above;
            flow.addArc(bar, obstacle.bar, UNBOUNDED, -(above + along.gap + obstacle.below));
          }
        }
      }
      obstacles.forEach(each -> Arrays.fill(last, each.firstRow, each.lastRow + 1, each));
    }
  }

  /** The bars in their order, each with its widest obstacles last. */
  private Collection<List<Obstacle>> obstaclesByBar() {
    var obstacles = new ArrayList<Obstacle>();
    for (int node = 0; node < grid.nodeCount(); node++) {
      int first = across.position[node] - across.below[node];
      int last = across.position[node] + across.above[node] + across.gap - 1;
      obstacles.add(
          new Obstacle(bars.find(node), first, last, along.below[node], along.above[node]));
    }
    for (Grid.Piece piece : crosswise) {
      int a = across.position[piece.from()];
      int b = across.position[piece.to()];
      // A ring is thick between two thick nodes: its label or its numbers stand there.
      int thinner = Math.min(along.above[piece.from()], along.above[piece.to()]);
      int reach = piece.stroke().isRing() ? thinner : 0;
      int last = Math.max(a, b) + across.gap - 1;
      obstacles.add(new Obstacle(bars.find(piece.from()), Math.min(a, b), last, reach, reach));
    }
    obstacles.sort(Comparator.comparingLong(o -> ((long) along.position[o.bar] << 32) + o.above));
    return Multimaps.asMap(Multimaps.index(obstacles, Obstacle::bar)).values();
  }
}
