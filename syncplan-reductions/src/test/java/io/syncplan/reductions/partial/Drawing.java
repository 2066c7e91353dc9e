package io.syncplan.reductions.partial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A naive plane graph for the oracle, in which edge e has the darts 2e and 2e + 1. It never
 * changes.
 */
record Drawing(List<List<Integer>> rotations) {
  /** The angle at a vertex after a dart, or after -1 if it has none. */
  record Angle(int vertex, int dart) {
    // Without the optimising compiler, a record's own two methods take most of this oracle's time.
    @Override
    public boolean equals(Object other) {
      return other instanceof Angle that && vertex == that.vertex && dart == that.dart;
    }

    @Override
    public int hashCode() {
      return 64 * (vertex + 1) + dart;
    }
  }

  /** An equivalence on vertices and angles, in which each points to an equivalent one. */
  static final class Classes {
    private final Map<Object, Object> leader = new HashMap<>();

    Object of(Object item) {
      Object above = leader.get(item);
      return above == null ? item : of(above);
    }

    boolean same(Object a, Object b) {
      return of(a).equals(of(b));
    }

    void join(Object a, Object b) {
      if (!same(a, b)) {
        leader.put(of(a), of(b));
      }
    }
  }

  static Drawing empty(int vertices) {
    return new Drawing(Collections.nCopies(vertices, List.of()));
  }

  List<Angle> angles(int vertex) {
    List<Integer> darts = rotations.get(vertex).isEmpty() ? List.of(-1) : rotations.get(vertex);
    return darts.stream().map(dart -> new Angle(vertex, dart)).toList();
  }

  /** The angles of the first vertices. */
  List<Angle> anglesBelow(int limit) {
    return IntStream.range(0, limit).boxed().flatMap(vertex -> angles(vertex).stream()).toList();
  }

  /** The angle here that an angle of a subgraph begins with. */
  Angle within(Angle coarse) {
    return coarse.dart < 0 ? angles(coarse.vertex).get(0) : coarse;
  }

  Drawing with(int dart, Angle angle) {
    var darts = new ArrayList<>(rotations.get(angle.vertex));
    darts.add(darts.indexOf(angle.dart) + 1, dart);
    var all = new ArrayList<>(rotations);
    all.set(angle.vertex, darts);
    return new Drawing(all);
  }

  Drawing only(IntPredicate edges) {
    return new Drawing(
        rotations.stream()
            .map(darts -> darts.stream().filter(d -> edges.test(d / 2)).toList())
            .toList());
  }

  int vertexOf(int dart) {
    int vertex = 0;
    while (!rotations.get(vertex).contains(dart)) {
      vertex++;
    }
    return vertex;
  }

  /** Whether two vertices are the same, or neighbours. */
  boolean touch(int u, int v) {
    return u == v
        || rotations.get(u).stream().anyMatch(dart -> rotations.get(v).contains(dart ^ 1));
  }

  /** Which vertices are connected, and which angles share a face if only some edges are walls. */
  Classes classes(IntPredicate isWall) {
    var classes = new Classes();
    for (int vertex = 0; vertex < rotations.size(); vertex++) {
      List<Integer> darts = rotations.get(vertex);
      for (int i = 0; i < darts.size(); i++) {
        int next = darts.get((i + 1) % darts.size());
        var angle = new Angle(vertex, darts.get(i));
        int far = vertexOf(next ^ 1);
        classes.join(vertex, far);
        classes.join(angle, new Angle(far, next ^ 1));
        if (!isWall.test(next / 2)) {
          classes.join(angle, new Angle(vertex, next));
        }
      }
    }
    return classes;
  }

  /** Every way to add an edge without a crossing. */
  List<Drawing> withEdge(int edge, int u, int v) {
    Classes classes = classes(any -> true);
    var ways = new ArrayList<Drawing>();
    for (Angle from : angles(u)) {
      for (Angle to : angles(v)) {
        if (!classes.same(u, v) || classes.same(from, to)) {
          ways.add(with(2 * edge, from).with(2 * edge + 1, to));
        }
      }
    }
    return ways;
  }
}
