package io.syncplan.drawing.internal.layout;

import io.syncplan.drawing.internal.plane.Stroke;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** An orthogonal drawing with a node at each bend. Directions count counter-clockwise from east. */
final class Grid {
  static final int EAST = 0;
  static final int NORTH = 1;
  static final int WEST = 2;
  static final int SOUTH = 3;

  /** A straight piece of a line, which runs from one node in a direction to another. */
  record Piece(int from, int direction, int to, Stroke stroke) {}

  /** For each node: the vertex that it is, or {@link Plane#NONE}. */
  final IntArrayList vertices = new IntArrayList();

  final List<Piece> pieces = new ArrayList<>();

  /** The x and the y axis, once the nodes have been placed; y grows to the north. */
  final List<Axis> axes = new ArrayList<>();

  /** A node and a direction, as {@code 4 * node + direction}, with the outer face on the right. */
  private int outside;

  int addNode(int vertex) {
    vertices.add(vertex);
    return vertices.size() - 1;
  }

  int nodeCount() {
    return vertices.size();
  }

  void connect(int from, int direction, int to, Stroke line) {
    pieces.add(new Piece(from, direction, to, line));
  }

  void markOutside(int node, int direction) {
    outside = 4 * node + direction;
  }

  int outside() {
    return outside;
  }

  /** A copy that is turned by a right angle, and not yet placed. */
  Grid turned() {
    var copy = new Grid();
    copy.vertices.addAll(vertices);
    pieces.forEach(p -> copy.connect(p.from, (p.direction + 1) % 4, p.to, p.stroke));
    copy.markOutside(outside / 4, (outside + 1) % 4);
    return copy;
  }
}
