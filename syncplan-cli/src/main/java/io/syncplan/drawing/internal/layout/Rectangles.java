package io.syncplan.drawing.internal.layout;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Cuts all faces of an orthogonal shape into rectangles, which makes coordinates easy to find. */
final class Rectangles {
  private static final int NONE = -1;

  /** The neighbour of a node in a direction, at {@code 4 * node + direction}. */
  private final IntArrayList neighbours = new IntArrayList();

  private Rectangles(Grid grid) {
    for (int node = 0; node < grid.nodeCount(); node++) {
      addNode();
    }
    grid.pieces.forEach(piece -> connect(piece.from(), piece.direction(), piece.to()));
  }

  /** Gives the grid coordinates at which nothing crosses. */
  static void place(Grid grid) {
    var rectangles = new Rectangles(grid);
    if (!grid.pieces.isEmpty()) {
      rectangles.frame(grid.outside() / 4, grid.outside() % 4);
    }
    for (int port = 0; port < 4 * grid.nodeCount(); port++) {
      if (rectangles.at(port / 4, port + 2) != NONE && rectangles.turn(port / 4, port % 4) < 0) {
        rectangles.cutFrom(port / 4, port % 4);
      }
    }
    for (int axis = 0; axis < 2; axis++) {
      grid.axes.add(new Axis(Arrays.copyOf(rectangles.longestPaths(axis), grid.nodeCount())));
    }
  }

  private int addNode() {
    neighbours.addAll(NONE, NONE, NONE, NONE);
    return neighbours.size() / 4 - 1;
  }

  private int at(int node, int direction) {
    return neighbours.get(4 * node + (direction & 3));
  }

  private void connect(int from, int direction, int to) {
    neighbours.set(4 * from + (direction & 3), to);
    neighbours.set(4 * to + ((direction + 2) & 3), from);
  }

  /** The right turns, from 1 down to -2, of a face on the right that arrives in a direction. */
  private int turn(int node, int direction) {
    int turn = 1;
    while (at(node, direction - turn) == NONE) {
      turn--;
    }
    return turn;
  }

  /** Makes the outer face an inner one, by tying one of its reflex corners to a rectangle. */
  private void frame(int start, int heading) {
    int node = at(start, heading);
    int direction = heading;
    while (turn(node, direction) >= 0) {
      direction -= turn(node, direction);
      node = at(node, direction);
    }
    int tie = addNode();
    connect(node, direction, tie);
    int corner = tie;
    for (int side = 1; side <= 5; side++) {
      int following = side == 5 ? tie : addNode();
      connect(corner, direction - side, following);
      corner = following;
    }
  }

  /**
   * Walks on from a reflex corner until the face has turned right once in sum, and extends the edge
   * that led into the corner up to there. Reflex corners on the way are cut off first.
   */
  private void cutFrom(int corner, int heading) {
    // Pairs of a corner and the direction into it. Directions are not reduced, so they sum turns.
    var pending = new IntArrayList();
    int node = corner;
    int direction = heading;
    do {
      int turn = turn(node, direction);
      if (turn < 0) {
        pending.addAll(node, direction);
      }
      direction -= turn;
      while (pending.notEmpty() && direction == pending.getLast() - 1) {
        int arrival = pending.removeAtIndex(pending.size() - 1);
        int hit = addNode();
        connect(hit, direction, at(node, direction));
        connect(node, direction, hit);
        connect(pending.removeAtIndex(pending.size() - 1), arrival, hit);
        node = hit;
      }
      node = at(node, direction);
    } while (pending.notEmpty());
  }

  /** Nodes that are joined across the axis share a coordinate, and each edge along it adds 1. */
  private int[] longestPaths(int axis) {
    int count = neighbours.size() / 4;
    var aligned = new UnionFind(count);
    IntFunction<IntStream> leaving = to -> IntStream.range(0, count).filter(v -> at(v, to) != NONE);
    leaving.apply(1 - axis).forEach(v -> aligned.union(v, at(v, 1 - axis)));
    IntStream ends = leaving.apply(axis).flatMap(v -> IntStream.of(v, at(v, axis)));
    Graph order = Graph.of(count, ends.map(aligned::find).toArray());
    int[] waiting = new int[count];
    IntStream.range(0, order.edgeCount()).forEach(edge -> waiting[order.target(edge)]++);
    var ready =
        IntArrayList.newListWith(IntStream.range(0, count).filter(v -> waiting[v] == 0).toArray());
    int[] position = new int[count];
    for (int i = 0; i < ready.size(); i++) {
      for (int dart : order.darts(ready.get(i))) {
        int after = order.target(Graph.edgeOf(dart));
        if (dart % 2 == 0) {
          position[after] = Math.max(position[after], position[ready.get(i)] + 1);
          if (--waiting[after] == 0) {
            ready.add(after);
          }
        }
      }
    }
    return IntStream.range(0, count).map(v -> position[aligned.find(v)]).toArray();
  }
}
