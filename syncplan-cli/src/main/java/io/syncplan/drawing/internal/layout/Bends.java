package io.syncplan.drawing.internal.layout;

import io.syncplan.drawing.internal.layout.ConnectedPart.HalfEdge;
import io.syncplan.drawing.internal.plane.Plane;
import io.syncplan.drawing.internal.plane.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * Finds the orthogonal shape of a component with the fewest bends, as a flow of right angles from
 * nodes to faces and between faces. Rings may only turn inwards, so each is a rectangle.
 */
final class Bends {
  private static final int BEND_COST = 4;

  private final ConnectedPart component;
  private final List<List<HalfEdge>> faces;
  private final IntPredicate isHub;
  private final MinCostFlow flow;
  private final List<Runnable> readers = new ArrayList<>();

  Bends(ConnectedPart component, IntPredicate isHub) {
    this.isHub = isHub;
    this.component = component;
    faces = component.faces;
    flow = new MinCostFlow(new int[faces.size() + component.rotations.size()]);
  }

  Grid grid(List<HalfEdge> outer) {
    var grid = new Grid();
    int flowNode = faces.size();
    for (List<HalfEdge> rotation : component.rotations) {
      addAngles(flowNode++, rotation);
    }
    for (int face = 0; face < faces.size(); face++) {
      List<HalfEdge> darts = faces.get(face);
      flow.supply(face, (face == outer.get(0).face ? -4 : 4) - darts.size());
      for (int i = 0; i < darts.size(); i++) {
        addTurns(darts.get(i), i, darts.size());
      }
    }
    flow.solve();
    readers.forEach(Runnable::run);
    assignDirections();
    fill(grid, outer);
    return grid;
  }

  /** Each angle is one right angle, plus what flows into its face. Lines run straight on. */
  private void addAngles(int flowNode, List<HalfEdge> rotation) {
    flow.supply(flowNode, 4 - rotation.size());
    for (HalfEdge dart : rotation) {
      dart.angle = 1;
      dart.turns = 0;
      dart.direction = Plane.NONE;
      boolean isVertex = dart.vertex != Plane.NONE;
      boolean throughLine =
          dart.stroke.equals(dart.next.stroke) && dart.forward != dart.next.forward;
      for (int extra = 0; extra < (isVertex ? 3 : throughLine ? 1 : 0); extra++) {
        int arc = flow.addArc(flowNode, dart.next.face, 1, Math.min(extra, 1));
        readers.add(() -> dart.angle += flow.flow(arc));
      }
    }
  }

  /** A unit from the right face to the left one is a right turn. */
  private void addTurns(HalfEdge dart, int position, int faceLength) {
    if (dart.face == dart.twin.face || (dart.stroke.isRing() && !dart.forward)) {
      return;
    }
    int cost =
        switch (dart.stroke.purpose()) {
          case EDGE -> BEND_COST;
          case TETHER -> 1;
          case BOUNDARY -> 0;
          case CAGE -> cornerCost(dart.stroke.index(), position, faceLength);
        };
    int capacity = dart.stroke.purpose() == Stroke.Purpose.CAGE ? 1 : MinCostFlow.UNBOUNDED;
    int arc = flow.addArc(dart.face, dart.twin.face, capacity, cost);
    readers.add(
        () -> {
          dart.turns += flow.flow(arc);
          dart.twin.turns -= flow.flow(arc);
        });
  }

  /**
   * The corners of a large cage are best evenly spaced, and those of a large hub nearly must be.
   */
  private int cornerCost(int vertex, int position, int ports) {
    double off = Math.IEEEremainder(position, ports / 4.0);
    if (ports > 8 && isHub.test(vertex)) {
      return off > -0.5 && off <= 0.5 ? 0 : ports * BEND_COST;
    }
    return ports <= 6 ? 0 : (int) Math.abs(2 * off);
  }

  private void assignDirections() {
    var reached = new ArrayList<>(List.of(component.darts.get(0)));
    reached.get(0).direction = Grid.EAST;
    for (int i = 0; i < reached.size(); i++) {
      HalfEdge dart = reached.get(i);
      for (HalfEdge other : List.of(dart.next, dart.twin)) {
        if (other.direction == Plane.NONE) {
          int turn = other.equals(dart.twin) ? 2 - dart.turns : dart.angle;
          other.direction = (dart.direction + turn) & 3;
          reached.add(other);
        }
      }
    }
  }

  private void fill(Grid grid, List<HalfEdge> outer) {
    var nodes = new IntIntHashMap();
    for (List<HalfEdge> rotation : component.rotations) {
      int node = grid.addNode(rotation.get(0).vertex);
      rotation.forEach(dart -> nodes.put(dart.dart, node));
    }
    for (HalfEdge dart : component.darts) {
      if (dart.forward) {
        int from = nodes.get(dart.dart);
        int direction = dart.direction;
        for (int bend = 0; bend < Math.abs(dart.turns); bend++) {
          int corner = grid.addNode(Plane.NONE);
          grid.connect(from, direction, corner, dart.stroke);
          from = corner;
          direction = (direction - Integer.signum(dart.turns)) & 3;
        }
        grid.connect(from, direction, nodes.get(dart.twin.dart), dart.stroke);
      }
    }
    grid.markOutside(nodes.get(outer.get(0).dart), outer.get(0).direction);
  }
}
