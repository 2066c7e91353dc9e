package io.syncplan.drawing.internal.layout;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.drawing.internal.plane.Stroke;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** An orthogonal drawing with a node at each bend. Directions count counter-clockwise from east. */
final class Grid {
  static final int EAST = 0;
  static final int NORTH = 1;
  static final int WEST = 2;
  static final int SOUTH = 3;

  /** Pixels in a unit. */
  static final double UNIT = 4.5;

  /** A straight piece of a line, which runs from one node in a direction to another. */
  record Piece(int from, int direction, int to, Stroke stroke) {}

  /** For each node: the vertex that it is, or {@link Plane#NONE}. */
  final IntArrayList vertices = new IntArrayList();

  final List<Piece> pieces = new ArrayList<>();

  /** The x and the y axis, once the nodes have been placed; y grows to the north. */
  final List<Axis> axes = new ArrayList<>();

  /** A node and a direction, as {@code 4 * node + direction}, with the outer face on the right. */
  private int outside;

  private int top = -1;

  static int units(double pixels) {
    return (int) Math.ceil(pixels / UNIT);
  }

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

  /** In pixels from the top left, once the axes are final. */
  Point point(double x, double y) {
    if (top < 0) {
      top = axes.get(1).length();
    }
    return new Point(UNIT * x, UNIT * (top - y));
  }

  /** The pieces of each stroke. Those of an edge come from its source on. */
  Map<Stroke, List<Piece>> byStroke() {
    var strokes = new LinkedHashMap<Stroke, List<Piece>>();
    pieces.forEach(p -> strokes.computeIfAbsent(p.stroke, stroke -> new ArrayList<>()).add(p));
    strokes.replaceAll(
        (stroke, some) -> stroke.purpose() == Stroke.Purpose.EDGE ? inOrder(some) : some);
    return strokes;
  }

  private List<Piece> inOrder(List<Piece> edge) {
    Map<Integer, Piece> leaving = Maps.uniqueIndex(edge, Piece::from);
    Set<Integer> entered = edge.stream().map(Piece::to).collect(Collectors.toSet());
    Predicate<Piece> begins = p -> !entered.contains(p.from) || vertices.get(p.from) >= 0;
    Piece first = edge.stream().filter(begins).findFirst().orElseThrow();
    return Stream.iterate(first, piece -> requireNonNull(leaving.get(piece.to)))
        .limit(edge.size())
        .collect(Collectors.toList());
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
