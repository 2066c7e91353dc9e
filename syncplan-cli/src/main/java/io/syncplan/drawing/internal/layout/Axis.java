package io.syncplan.drawing.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The positions of a grid's nodes along x or y, and the room that they need, in whole units. */
final class Axis {
  /** Two nodes that must stay at least this far apart, in this order. */
  record Span(int from, int to, int length) {}

  final int[] position;

  /** How far each node extends down the axis, and how far up. */
  final int[] below;

  final int[] above;

  final List<Span> spans = new ArrayList<>();

  /** The least distance between things that are not joined. */
  int gap = 1;

  Axis(int[] position) {
    this.position = position;
    below = new int[position.length];
    above = new int[position.length];
  }

  /** Lets a node extend to both sides. */
  void reach(int node, int distance) {
    below[node] = distance;
    above[node] = distance;
  }

  /** Keeps the ends of a piece along this axis apart. */
  void stretch(Grid.Piece piece, int length) {
    spans.add(
        piece.direction() < 2
            ? new Span(piece.from(), piece.to(), length)
            : new Span(piece.to(), piece.from(), length));
  }

  /** Makes each column as wide as the widest thing in it, so that all reaches and spans fit. */
  void spread(int newGap) {
    gap = newGap;
    int[] columns = Arrays.stream(position).sorted().distinct().toArray();
    Arrays.setAll(position, node -> Arrays.binarySearch(columns, position[node]));
    int[] room = new int[columns.length];
    int[] extra = new int[columns.length];
    for (int node = 0; node < position.length; node++) {
      room[position[node]] = Math.max(room[position[node]], Math.max(below[node], above[node]));
    }
    spans.forEach(
        span -> extra[position[span.to]] = Math.max(extra[position[span.to]], span.length));
    columns[0] = room[0];
    for (int i = 1; i < columns.length; i++) {
      columns[i] = columns[i - 1] + Math.max(extra[i], room[i - 1] + gap + room[i]);
    }
    Arrays.setAll(position, node -> columns[position[node]]);
  }

  /** Shifts all positions so that the first thing begins at 0. */
  void moveToOrigin() {
    int start = IntStream.range(0, below.length).map(v -> position[v] - below[v]).min().orElse(0);
    Arrays.setAll(position, node -> position[node] - start);
  }

  int length() {
    return IntStream.range(0, above.length).map(v -> position[v] + above[v]).max().orElse(0);
  }
}
