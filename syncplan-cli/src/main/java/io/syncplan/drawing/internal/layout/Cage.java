package io.syncplan.drawing.internal.layout;

import static io.syncplan.drawing.internal.layout.Grid.UNIT;

import com.google.common.primitives.Ints;
import io.syncplan.drawing.internal.figure.Box;
import io.syncplan.drawing.internal.figure.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The invisible rectangle around a vertex with more than four edges, each of which has a
 * <em>port</em> on it. The vertex sits in the middle, with a straight spoke to each port.
 *
 * <p>Arrowheads would crowd on such spokes. So at a <em>hub</em>, which has directed edges, each
 * edge takes a track of its own along its side of the cage, and meets the vertex at a right angle.
 */
final class Cage {
  /** In units of the grid, from the vertex to the cage or to the nearest track. */
  private static final int SPOKE = 3;

  /** Between two edges on a side of a hub; enough for two arrowheads. */
  private static final double PITCH = 7 / UNIT;

  /** From the first of them to the corner of the hub. */
  private static final double MARGIN = 8 / UNIT;

  /** How far they run on into it. */
  private static final double INSET = 5 / UNIT;

  private final Grid grid;
  private final boolean isHub;

  /** By direction, the pieces of a side in their order. They run clockwise: east along the top. */
  private final List<List<Grid.Piece>> sides = new ArrayList<>();

  /** The size of the vertex along each axis. */
  private final double[] size;

  Cage(Diagram diagram, int vertex, Grid grid, List<Grid.Piece> pieces) {
    this.grid = grid;
    isHub = diagram.hasArrows(vertex);
    size = new double[] {diagram.look(vertex).width() / UNIT, diagram.look(vertex).height() / UNIT};
    for (int side : new int[] {Grid.EAST, Grid.NORTH, Grid.WEST, Grid.SOUTH}) {
      sides.add(
          pieces.stream()
              .filter(piece -> piece.direction() == side)
              .sorted(Comparator.comparingInt(piece -> along(side, piece.from())))
              .toList());
      size[side % 2] = Math.max(size[side % 2], 2 * MARGIN + PITCH * (tracks(side) - 1));
    }
  }

  /** The position of a node, measured in a direction. */
  private int along(int direction, int node) {
    return ((direction & 2) == 0 ? 1 : -1) * grid.axes.get(direction & 1).position[node];
  }

  private int corner(int side) {
    return sides.get(side & 3).get(0).from();
  }

  private int[] ports(int side) {
    return sides.get(side).stream().skip(1).mapToInt(Grid.Piece::from).toArray();
  }

  private int tracks(int side) {
    return isHub ? sides.get(side & 3).size() - 1 : 0;
  }

  private int depth(int side) {
    return isHub && tracks(side) == 0 ? 0 : tracks(side) + SPOKE;
  }

  /** The side before a side is the next direction. Ports keep clear of its tracks. */
  void makeRoom() {
    for (int side = 0; side < 4; side++) {
      Axis axis = grid.axes.get(side % 2);
      List<Grid.Piece> pieces = sides.get(side);
      axis.stretch(pieces.get(0), tracks(side + 1) + 1);
      axis.stretch(pieces.get(pieces.size() - 1), tracks(side + 3) + 1);
      if (side < 2) {
        int length = depth(side + 1) + (int) Math.ceil(size[side]) + depth(side + 3);
        axis.spans.add(new Axis.Span(corner(side), corner(side + 3), length));
      }
    }
  }

  /** Measured in a direction. A hub faces the median of the ports on the two sides that run so. */
  private double middle(int direction) {
    int axis = direction & 1;
    double least = along(axis, corner(axis)) + depth(axis + 1) + size[axis] / 2;
    double most = along(axis, corner(axis + 3)) - depth(axis + 3) - size[axis] / 2;
    int[] ports = Ints.concat(ports(axis), ports(axis + 2));
    int[] places = Arrays.stream(ports).map(port -> along(axis, port)).sorted().toArray();
    double wanted =
        isHub && places.length > 0
            ? (places[places.length / 2] + places[(places.length - 1) / 2]) / 2.0
            : (least + most) / 2;
    return ((direction & 2) == 0 ? 1 : -1) * Math.max(least, Math.min(most, wanted));
  }

  /** Of the vertex, once the grid is final. */
  Box box() {
    Point centre = grid.point(middle(Grid.EAST), middle(Grid.NORTH));
    return Box.around(centre, UNIT * size[0], UNIT * size[1]);
  }

  /** The point with these positions along a side and outwards from it. */
  private Point point(int side, double ahead, double outwards) {
    double[] xs = {ahead, -outwards, -ahead, outwards};
    return grid.point(xs[side], xs[(side + 3) % 4]);
  }

  /** For each port, the corners of its edge between there and the centre of the vertex. */
  Map<Integer, List<Point>> ways() {
    var ways = new HashMap<Integer, List<Point>>();
    for (int side = 0; isHub && side < 4; side++) {
      int[] ports = ports(side);
      double first = middle(side) - size[side % 2] / 2 + MARGIN;
      double last = first + size[side % 2] - 2 * MARGIN;
      double inside = middle(side + 1) + size[1 - side % 2] / 2 - INSET;
      for (int i = 0, after = ports.length - 1; i < ports.length; i++, after--) {
        double from = along(side, ports[i]);
        double to = Math.max(first + PITCH * i, Math.min(last - PITCH * after, from));
        // An edge passes inside all those that lie ahead of it.
        double track = along(side + 1, ports[i]) - (to > from ? after : i) - 1;
        Point end = point(side, to, inside);
        List<Point> bent = List.of(point(side, from, track), point(side, to, track), end);
        ways.put(ports[i], Math.abs(to - from) < 0.01 ? List.of(end) : bent);
      }
    }
    return ways;
  }
}
