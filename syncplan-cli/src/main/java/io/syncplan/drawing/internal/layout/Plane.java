package io.syncplan.drawing.internal.layout;

import io.syncplan.model.internal.UnionFind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plane graph that grows. Its darts keep their nodes when an edge is subdivided. */
final class Plane {
  static final int NONE = -1;

  /** One end of an edge. */
  static final class Dart {
    final Line line;

    /** Whether it points the way that its line runs. */
    final boolean forward;

    /** The cluster on its right. */
    final int region;

    int node;
    Dart twin = this;
    Dart next = this;
    int face = NONE;

    /** Set by {@link Bends}: right angles up to the next dart, and right turns along the edge. */
    int angle;

    int turns;
    int direction = NONE;

    Dart(Line line, boolean forward, int region, int node) {
      this.line = line;
      this.forward = forward;
      this.region = region;
      this.node = node;
    }

    Dart nextInFace() {
      return twin.next;
    }

    /** The darts that a step reaches from this one, beginning with it. */
    List<Dart> orbit(UnaryOperator<Dart> step) {
      var darts = new ArrayList<>(List.of(this));
      for (Dart dart = step.apply(this); !dart.equals(this); dart = step.apply(dart)) {
        darts.add(dart);
      }
      return darts;
    }
  }

  private final Set<Dart> darts = new LinkedHashSet<>();

  /** One dart of each vertex that has any. */
  private final Map<Integer, Dart> dartAt = new HashMap<>();

  private final int vertexCount;
  private int nodeCount;

  /** The first nodes are the vertices. */
  Plane(int vertexCount) {
    this.vertexCount = vertexCount;
    nodeCount = vertexCount;
  }

  int addNode() {
    return nodeCount++;
  }

  /** Adds an edge whose darts are in no rotation yet, and returns the forward one. */
  Dart addEdge(Line line, int from, int to, int right, int left) {
    Dart forward = addDart(line, true, right, from);
    pair(forward, addDart(line, false, left, to));
    return forward;
  }

  private Dart addDart(Line line, boolean forward, int region, int node) {
    var dart = new Dart(line, forward, region, node);
    darts.add(dart);
    return dart;
  }

  private static void pair(Dart a, Dart b) {
    a.twin = b;
    b.twin = a;
  }

  /** Makes these darts the whole rotation of a node. */
  static void rotate(List<Dart> rotation) {
    for (int i = 0; i < rotation.size(); i++) {
      rotation.get(i).next = rotation.get((i + 1) % rotation.size());
    }
  }

  /** Makes these darts the whole rotation of a vertex. */
  void rotate(int vertex, List<Dart> rotation) {
    rotate(rotation);
    rotation.stream().findFirst().ifPresent(dart -> dartAt.put(vertex, dart));
  }

  List<Dart> rotation(int vertex) {
    Dart first = dartAt.get(vertex);
    return first == null ? List.of() : first.orbit(dart -> dart.next);
  }

  /** Lets a loose dart start from a node: just before another, or else anywhere at a vertex. */
  void attach(Dart loose, int node, @Nullable Dart following) {
    loose.node = node;
    loose.next = following != null ? following : dartAt.computeIfAbsent(node, first -> loose);
    if (!loose.next.equals(loose)) {
      previous(loose.next).next = loose;
    }
  }

  private static Dart previous(Dart dart) {
    Dart before = dart;
    while (!before.next.equals(dart)) {
      before = before.next;
    }
    return before;
  }

  /** Puts a new node in the middle of an edge, and returns the dart that goes on from it. */
  Dart split(Dart along) {
    int node = addNode();
    Dart ahead = addDart(along.line, along.forward, along.region, node);
    Dart back = addDart(along.line, !along.forward, along.twin.region, node);
    pair(ahead, along.twin);
    pair(back, along);
    rotate(List.of(back, ahead));
    return ahead;
  }

  /** Lets a loose dart start from a new node in the middle of an edge, to the right of it. */
  void branch(Dart along, Dart loose) {
    Dart ahead = split(along);
    attach(loose, ahead.node, ahead);
  }

  /** Removes a line from a vertex to a vertex, and mends the lines that it split. Counts those. */
  int remove(Dart first) {
    int crossings = 0;
    Dart arrival = first.twin;
    for (; arrival.node >= vertexCount; crossings++) {
      List<Dart> around = arrival.orbit(dart -> dart.next);
      around.forEach(darts::remove);
      pair(around.get(1).twin, around.get(3).twin);
      arrival = around.get(2).twin;
    }
    detach(first);
    detach(arrival);
    return crossings;
  }

  private void detach(Dart dart) {
    darts.remove(dart);
    previous(dart).next = dart.next;
    dartAt.put(dart.node, dart.next);
    dartAt.remove(dart.node, dart);
  }

  /** The connected components. A vertex that has moved its darts to a cage is in none. */
  List<Component> components(IntPredicate isCaged) {
    var connected = new UnionFind(nodeCount);
    darts.forEach(dart -> connected.union(dart.node, dart.twin.node));
    var groups = new LinkedHashMap<Integer, List<Dart>>();
    IntStream.range(0, vertexCount)
        .filter(isCaged.negate())
        .forEach(vertex -> groups.putIfAbsent(connected.find(vertex), new ArrayList<>()));
    for (Dart dart : darts) {
      groups.computeIfAbsent(connected.find(dart.node), root -> new ArrayList<>()).add(dart);
    }
    return groups.entrySet().stream()
        .map(group -> new Component(group.getKey(), group.getValue(), vertexCount))
        .toList();
  }
}
