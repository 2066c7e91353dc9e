package io.syncplan.studies.internal.shapes;

import io.syncplan.model.Problem;
import io.syncplan.reductions.partial.Corner;
import io.syncplan.reductions.partial.PartiallyEmbeddedGraph;
import io.syncplan.reductions.pq.PqConstrainedGraph;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The {@link Shapes} with F-nodes or a fixed part. Each has about as many edges as is asked. */
final class FixedShapes {
  private final PartiallyEmbeddedGraph.Builder builder = PartiallyEmbeddedGraph.builder();

  /** Fixed edges stand in the order in which they were added. */
  private final Map<String, List<String>> rotations = new LinkedHashMap<>();

  private final List<List<Corner>> faces = new ArrayList<>();
  private int edgeCount;

  private FixedShapes() {}

  static Map<String, IntFunction<Problem<?>>> all() {
    var shapes = new LinkedHashMap<String, IntFunction<Problem<?>>>();
    shapes.put("ports-grid", edges -> gridWithPorts((int) Math.sqrt(edges / 2.0)));
    shapes.put("ports-deep", edges -> fanUnderDeepTree(edges / 2));
    shapes.put("fixed-islands", edges -> new FixedShapes().islands(Math.max(1, edges / 5)));
    shapes.put("fixed-rings", edges -> new FixedShapes().rings(edges / 5));
    shapes.put("fixed-flower", edges -> new FixedShapes().flower(Math.max(1, edges / 5), 1));
    shapes.put("fixed-flower-filled", edges -> new FixedShapes().flower(Math.max(1, edges / 7), 2));
    return shapes;
  }

  /** A grid in which every inner vertex has all its edges under one F-node. */
  private static Problem<?> gridWithPorts(int side) {
    PqConstrainedGraph.Builder grid = PqConstrainedGraph.builder();
    for (int i = 0; i < side * side; i++) {
      int at = i + i / side;
      int above = at + side + 1;
      grid.edge("x" + at, "v" + at, "v" + (at + 1)).edge("y" + at, "v" + at, "v" + above);
      if (i >= side && i % side > 0) {
        grid.constraint(
            "v" + at, PqTree.f("x" + at, "y" + at, "x" + (at - 1), "y" + (at - side - 1)));
      }
    }
    return grid.build();
  }

  /** A hub of squares, with one F-node inside the other for each of its edges. */
  private static Problem<?> fanUnderDeepTree(int degree) {
    PqConstrainedGraph.Builder fan = PqConstrainedGraph.builder();
    PqTree tree = PqTree.f();
    for (int i = 0; i < degree; i++) {
      fan.edge("spoke" + i, "hub", "v" + i).edge("rim" + i, "v" + i, "w" + i / 2);
      tree = PqTree.f(List.of(tree, PqTree.leaf("spoke" + i)));
    }
    return fan.constraint("hub", tree).build();
  }

  /** Triangles in one face, each with free edges to the next one and to a free hub. */
  private Problem<?> islands(int count) {
    var sea = new ArrayList<Corner>();
    for (int i = 0; i < count; i++) {
      sea.add(triangle("a" + i, "b" + i, "c" + i).outside);
      edge("a" + i, "hub");
      edge("b" + i, "c" + (i + 1) % count);
    }
    faces.add(sea);
    return build();
  }

  /** Triangles one inside the other, each with two free edges to the next one. */
  private Problem<?> rings(int count) {
    Corner inside = triangle("a0", "b0", "c0").inside;
    for (int i = 1; i < count; i++) {
      Sides ring = triangle("a" + i, "b" + i, "c" + i);
      faces.add(List.of(inside, ring.outside));
      edge("a" + (i - 1), "a" + i);
      edge("b" + (i - 1), "b" + i);
      inside = ring.inside;
    }
    return build();
  }

  /**
   * Triangles at one hub, so that one face has a corner between any two. A lone vertex for each is
   * joined to it and to the hub: in that face, and any second one inside the triangle.
   */
  private Problem<?> flower(int petals, int loneVertices) {
    var outside = new ArrayList<Corner>();
    for (int i = 0; i < petals; i++) {
      Sides petal = triangle("hub", "b" + i, "c" + i);
      if (i == 0) {
        outside.add(petal.outside);
      }
      outside.add(lone("out" + i, "hub", "b" + i));
      if (loneVertices == 2) {
        faces.add(List.of(petal.inside, lone("in" + i, "hub", "c" + i)));
      }
    }
    faces.add(outside);
    return build();
  }

  private record Sides(Corner inside, Corner outside) {}

  private Sides triangle(String a, String b, String c) {
    String first = fixedEdge(a, b);
    fixedEdge(b, c);
    return new Sides(Corner.after(a, first), Corner.after(a, fixedEdge(c, a)));
  }

  private Corner lone(String vertex, String neighbour, String other) {
    rotations.put(vertex, List.of());
    edge(vertex, neighbour);
    edge(vertex, other);
    return Corner.around(vertex);
  }

  private String fixedEdge(String u, String v) {
    String id = edge(u, v);
    for (String end : List.of(u, v)) {
      rotations.computeIfAbsent(end, vertex -> new ArrayList<>()).add(id);
    }
    return id;
  }

  private String edge(String u, String v) {
    builder.edge(u, v);
    return Integer.toString(edgeCount++);
  }

  private Problem<?> build() {
    rotations.forEach(builder::fix);
    return builder.faces(faces).build();
  }
}
