package io.syncplan.reductions.partial;

import static org.mockito.ArgumentMatchers.any;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.partial.Drawing.Angle;
import io.syncplan.reductions.partial.Drawing.Classes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A small random instance, and the definition of its solutions. The fixed part is cut from a
 * connected <em>scaffold</em>, which therefore says where its components lie.
 */
final class Puzzle {
  private static final int MOST_DRAWINGS = 60;

  private final SplittableRandom random;
  private final int fixedCount;
  private final boolean withFaces;
  private final Drawing scaffold;
  private final BitSet fixedEdges = new BitSet();
  private final Drawing fixed;
  private final PartiallyEmbeddedGraph problem;

  /** The planar embeddings that keep the rotations, in step with the free edges so far. */
  private List<Drawing> drawings;

  Puzzle(long seed) {
    random = new SplittableRandom(seed);
    fixedCount = 7 + random.nextInt(7);
    withFaces = random.nextInt(5) > 0;
    int joined = fixedCount - random.nextInt(5);
    int edgeCount = fixedCount + random.nextInt(6);
    scaffold = grow(edgeCount, joined, fixedCount + random.nextInt(3));
    double share = random.nextDouble(0.6, 1.2);
    IntStream.range(0, edgeCount)
        .filter(edge -> random.nextDouble() < share)
        .filter(
            edge ->
                scaffold.vertexOf(2 * edge) < joined && scaffold.vertexOf(2 * edge + 1) < joined)
        .forEach(fixedEdges::set);
    fixed = scaffold.only(fixedEdges::get);
    drawings = List.of(fixed);

    PartiallyEmbeddedGraph.Builder builder = PartiallyEmbeddedGraph.builder();
    IntStream.range(0, fixed.rotations().size()).forEach(vertex -> builder.vertex("" + vertex));
    fixedEdges.stream()
        .forEach(
            e -> builder.edge("" + e, "" + fixed.vertexOf(2 * e), "" + fixed.vertexOf(2 * e + 1)));
    IntStream.range(0, fixedCount).forEach(v -> builder.fix("" + v, ids(fixed.rotations().get(v))));
    addFreeEdges(builder, edgeCount);
    problem = (withFaces ? builder.faces(entries()) : builder).build();
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /**
   * Vertex 0 is a hub, only the first vertices get chords, and the last vertices are left over to
   * be free.
   */
  private Drawing grow(int edgeCount, int joined, int vertexCount) {
    Drawing grown = Drawing.empty(vertexCount);
    for (int edge = 0; edge < edgeCount; ) {
      int reached = Math.min(edge + 1, fixedCount);
      int pool = reached < fixedCount ? reached : joined;
      int u = random.nextInt(5) < 2 ? 0 : random.nextInt(pool);
      int v = reached < fixedCount ? reached : random.nextInt(pool);
      List<Drawing> ways = u == v ? List.of() : grown.withEdge(edge, u, v);
      if (!ways.isEmpty()) {
        grown = any(ways);
        edge++;
      }
    }
    return grown;
  }

  /** Most of them stay within one face, so that it takes more than a glance to see a no. */
  private void addFreeEdges(PartiallyEmbeddedGraph.Builder builder, int firstEdge) {
    Classes faces = scaffold.classes(fixedEdges::get);
    List<Angle> angles = scaffold.anglesBelow(fixedCount);
    var places = new ArrayList<>(angles);
    var faceOf = new HashMap<Angle, Object>();
    angles.forEach(angle -> faceOf.put(angle, faces.of(angle)));
    for (int vertex = fixedCount; vertex < fixed.rotations().size(); vertex++) {
      for (int dart = 0; dart < 3; dart++) {
        places.add(new Angle(vertex, dart));
        faceOf.put(new Angle(vertex, dart), faces.of(angles.get(vertex % angles.size())));
      }
    }
    Classes components = fixed.classes(fixedEdges::get);
    List<Angle> outsiders =
        places.stream().filter(at -> at.vertex() == 1 || !components.same(at.vertex(), 0)).toList();
    int limit = firstEdge + 1 + random.nextInt(60);
    for (int edge = firstEdge; edge < limit && !drawings.isEmpty(); edge++) {
      Angle from = any(random.nextBoolean() ? places : outsiders);
      boolean strays = random.nextInt(30) == 0;
      boolean mayRepeat = random.nextInt(20) == 0;
      List<Angle> targets =
          places.stream()
              .filter(to -> strays || faceOf.get(to).equals(faceOf.get(from)))
              .filter(to -> mayRepeat || !drawings.get(0).touch(from.vertex(), to.vertex()))
              .toList();
      if (targets.isEmpty()) {
        continue;
      }
      int u = from.vertex();
      int v = any(targets).vertex();
      int id = edge;
      List<Drawing> next =
          drawings.stream()
              .flatMap(drawing -> drawing.withEdge(id, u, v).stream())
              .limit(MOST_DRAWINGS)
              .toList();
      if (next.isEmpty() ? random.nextInt(30) == 0 : next.size() < MOST_DRAWINGS) {
        builder.edge("" + id, "" + u, "" + v);
        drawings = next;
      }
    }
  }

  private List<List<Corner>> entries() {
    Classes faces = scaffold.classes(fixedEdges::get);
    Classes components = fixed.classes(fixedEdges::get);
    var entries = new LinkedHashMap<Object, Map<Object, Corner>>();
    for (Angle angle : fixed.anglesBelow(fixedCount)) {
      String vertex = "" + angle.vertex();
      entries
          .computeIfAbsent(faces.of(scaffold.within(angle)), face -> new LinkedHashMap<>())
          .merge(
              components.of(angle.vertex()),
              angle.dart() < 0
                  ? Corner.around(vertex)
                  : Corner.after(vertex, "" + angle.dart() / 2),
              (a, b) -> any(List.of(a, b)));
    }
    var listed = new ArrayList<List<Corner>>();
    entries.values().stream()
        .filter(entry -> entry.size() > 1 || random.nextInt(4) == 0)
        .forEach(
            entry -> listed.add(random.nextInt(listed.size() + 1), List.copyOf(entry.values())));
    return listed;
  }

  private static List<String> ids(List<Integer> darts) {
    return darts.stream().map(dart -> "" + dart / 2).toList();
  }

  PartiallyEmbeddedGraph problem() {
    return problem;
  }

  List<Drawing> drawings() {
    return drawings;
  }

  RotationSystem embedding(Drawing drawing) {
    var rotations = new HashMap<String, List<String>>();
    for (int vertex = 0; vertex < problem.graph().vertexCount(); vertex++) {
      rotations.put("" + vertex, ids(drawing.rotations().get(vertex)));
    }
    return RotationSystem.of(problem.graph(), rotations);
  }

  /** Each component has the faces that it has in the scaffold, and separates no other one. */
  boolean isSolvedBy(Drawing drawing) {
    Classes drawn = drawing.classes(fixedEdges::get);
    List<Angle> angles = fixed.anglesBelow(fixedCount);
    for (Object own : angles.stream().map(angle -> drawn.of(angle.vertex())).distinct().toList()) {
      Classes wanted =
          scaffold.classes(
              edge -> fixedEdges.get(edge) && drawn.same(own, fixed.vertexOf(2 * edge)));
      for (Angle a : angles) {
        for (Angle b : angles) {
          boolean together =
              !drawn.same(own, a.vertex()) || drawn.same(drawing.within(a), drawing.within(b));
          if (withFaces
              && drawn.same(a.vertex(), b.vertex())
              && together != wanted.same(scaffold.within(a), scaffold.within(b))) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
