package io.syncplan.drawing.internal.layout;

import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * Finds the orthogonal shape of a component with the fewest bends, as a flow of right angles from
 * nodes to faces and between faces. Rings may only turn inwards, so each is a rectangle.
 */
final class Bends {
  private static final int BEND_COST = 4;

  private final Component component;
  private final List<List<Plane.Dart>> faces;
  private final Map<Integer, List<Plane.Dart>> rotations = new LinkedHashMap<>();
  private final MinCostFlow flow;
  private final List<Runnable> readers = new ArrayList<>();

  Bends(Component component) {
    this.component = component;
    faces = component.faces();
    component
        .darts()
        .forEach(dart -> rotations.computeIfAbsent(dart.node, node -> dart.orbit(d -> d.next)));
    flow = new MinCostFlow(new int[faces.size() + rotations.size()]);
  }

  Grid grid() {
    var grid = new Grid();
    if (component.darts().isEmpty()) {
      grid.addNode(component.someNode());
      return grid;
    }
    List<Plane.Dart> outer = component.longestFace(ClusteredGraph.ROOT);
    int flowNode = faces.size();
    for (List<Plane.Dart> rotation : rotations.values()) {
      addAngles(flowNode++, rotation);
    }
    for (int face = 0; face < faces.size(); face++) {
      List<Plane.Dart> darts = faces.get(face);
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
  private void addAngles(int flowNode, List<Plane.Dart> rotation) {
    flow.supply(flowNode, 4 - rotation.size());
    for (Plane.Dart dart : rotation) {
      dart.angle = 1;
      boolean isVertex = dart.node < component.vertexCount();
      boolean throughLine = dart.line.equals(dart.next.line) && dart.forward != dart.next.forward;
      for (int extra = 0; extra < (isVertex ? 3 : throughLine ? 1 : 0); extra++) {
        int arc = flow.addArc(flowNode, dart.next.face, 1, Math.min(extra, 1));
        readers.add(() -> dart.angle += flow.flow(arc));
      }
    }
  }

  /** A unit from the right face to the left one is a right turn. */
  private void addTurns(Plane.Dart dart, int position, int faceLength) {
    if (dart.face == dart.twin.face || (dart.line.isRing() && !dart.forward)) {
      return;
    }
    int cost =
        switch (dart.line.kind()) {
          case EDGE -> BEND_COST;
          case TETHER -> 1;
          case BOUNDARY -> 0;
          // The corners of a large cage are best evenly spaced.
          case CAGE ->
              faceLength <= 6
                  ? 0
                  : (int) Math.abs(Math.IEEEremainder(position, faceLength / 4.0) * 2);
        };
    int capacity = dart.line.kind() == Line.Kind.CAGE ? 1 : MinCostFlow.UNBOUNDED;
    int arc = flow.addArc(dart.face, dart.twin.face, capacity, cost);
    readers.add(
        () -> {
          dart.turns += flow.flow(arc);
          dart.twin.turns -= flow.flow(arc);
        });
  }

  private void assignDirections() {
    var reached = new ArrayList<>(List.of(component.darts().get(0)));
    reached.get(0).direction = Grid.EAST;
    for (int i = 0; i < reached.size(); i++) {
      Plane.Dart dart = reached.get(i);
      for (Plane.Dart other : List.of(dart.next, dart.twin)) {
        if (other.direction == Plane.NONE) {
          int turn = other.equals(dart.twin) ? 2 - dart.turns : dart.angle;
          other.direction = (dart.direction + turn) & 3;
          reached.add(other);
        }
      }
    }
  }

  private void fill(Grid grid, List<Plane.Dart> outer) {
    var nodes = new IntIntHashMap();
    for (int node : rotations.keySet()) {
      nodes.put(node, grid.addNode(node < component.vertexCount() ? node : Plane.NONE));
    }
    for (Plane.Dart dart : component.darts()) {
      if (dart.forward) {
        int from = nodes.get(dart.node);
        int direction = dart.direction;
        for (int bend = 0; bend < Math.abs(dart.turns); bend++) {
          int corner = grid.addNode(Plane.NONE);
          grid.connect(from, direction, corner, dart.line);
          from = corner;
          direction = (direction - Integer.signum(dart.turns)) & 3;
        }
        grid.connect(from, direction, nodes.get(dart.twin.node), dart.line);
      }
    }
    grid.markOutside(nodes.get(outer.get(0).node), outer.get(0).direction);
  }
}
