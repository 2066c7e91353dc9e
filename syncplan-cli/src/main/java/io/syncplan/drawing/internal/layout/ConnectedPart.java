package io.syncplan.drawing.internal.layout;

import io.syncplan.drawing.DrawingException;
import io.syncplan.drawing.internal.plane.Plane;
import io.syncplan.drawing.internal.plane.Stroke;
import io.syncplan.model.internal.UnionFind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A component of a finished {@link Plane}, with room for what {@link Bends} finds out. */
final class ConnectedPart {
  /** One end of a piece. */
  static final class HalfEdge {
    /** Its number in the plane. */
    final int dart;

    final Stroke stroke;

    /** Whether it points the way that its stroke runs. */
    final boolean forward;

    final int region;
    final int vertex;
    HalfEdge twin = this;
    HalfEdge next = this;
    int face = Plane.NONE;

    /** The right angles up to the next dart, and the right turns along the piece. */
    int angle;

    int turns;
    int direction;

    private HalfEdge(Plane plane, int dart) {
      this.dart = dart;
      stroke = plane.stroke(dart);
      forward = plane.course(dart) % 2 == 0;
      region = plane.region(dart);
      vertex = plane.vertex(dart);
    }

    /** The darts that a step reaches from this one, beginning with it. */
    private List<HalfEdge> orbit(UnaryOperator<HalfEdge> step) {
      var darts = new ArrayList<>(List.of(this));
      for (HalfEdge other = step.apply(this); !other.equals(this); other = step.apply(other)) {
        darts.add(other);
      }
      return darts;
    }

    /**
     * The vertex that it starts from, as its cage whether or not it has one; or else its stroke.
     */
    private Stroke landmark() {
      return vertex == Plane.NONE ? stroke : new Stroke(Stroke.Purpose.CAGE, vertex);
    }
  }

  /** The vertex that is all of it if it has no darts. */
  final int loneVertex;

  final List<HalfEdge> darts = new ArrayList<>();
  final List<List<HalfEdge>> rotations = new ArrayList<>();
  final List<List<HalfEdge>> faces = new ArrayList<>();

  private ConnectedPart(int loneVertex) {
    this.loneVertex = loneVertex;
  }

  /** The components of a plane, and then each of these vertices that has no dart. */
  static List<ConnectedPart> of(Plane plane, IntStream vertices) {
    var all = new HalfEdge[plane.bound()];
    plane.darts().forEach(dart -> all[dart] = new HalfEdge(plane, dart));
    plane.darts().forEach(dart -> all[dart].twin = all[plane.twin(dart)]);
    plane.darts().forEach(dart -> all[dart].next = all[plane.next(dart)]);
    var parts = new ArrayList<ConnectedPart>();
    var seen = new BitSet();
    for (int dart : plane.darts().toArray()) {
      if (!seen.get(dart)) {
        parts.add(new ConnectedPart(Plane.NONE).grownFrom(all[dart], seen));
      }
    }
    IntStream lone = vertices.filter(v -> plane.rotation(v).length == 0);
    lone.mapToObj(ConnectedPart::new).forEach(parts::add);
    return parts;
  }

  private ConnectedPart grownFrom(HalfEdge first, BitSet seen) {
    for (int i = -1; i < darts.size(); i++) {
      HalfEdge dart = i < 0 ? first : darts.get(i).twin;
      if (!seen.get(dart.dart)) {
        List<HalfEdge> rotation = dart.orbit(d -> d.next);
        rotation.forEach(d -> seen.set(d.dart));
        rotations.add(rotation);
        darts.addAll(rotation);
      }
      if (dart.face == Plane.NONE) {
        List<HalfEdge> face = dart.orbit(d -> d.twin.next);
        face.forEach(d -> d.face = faces.size());
        faces.add(face);
      }
    }
    return this;
  }

  /**
   * For each face, the face of the embedding that it is a part of. Boundaries, for example, cut one
   * into several.
   */
  UnionFind wholeFaces(Predicate<Stroke> separates) {
    var whole = new UnionFind(faces.size());
    darts.stream()
        .filter(d -> !separates.test(d.stroke))
        .forEach(d -> whole.union(d.face, d.twin.face));
    return whole;
  }

  /**
   * The faces in a cluster that can be the outer one, the longest first.
   *
   * @param wanted the cages of vertices, and the boundaries, that it must touch if they are here
   * @throws DrawingException if there is none
   */
  List<List<HalfEdge>> outerFaces(int region, UnionFind whole, Set<Stroke> wanted) {
    var touched = new HashMap<Integer, Set<Stroke>>();
    var here = new HashSet<Stroke>();
    for (HalfEdge dart : darts) {
      Set<Stroke> marks = touched.computeIfAbsent(whole.find(dart.face), face -> new HashSet<>());
      if (wanted.contains(dart.landmark())) {
        marks.add(dart.landmark());
        here.add(dart.landmark());
      }
    }
    List<List<HalfEdge>> outer =
        faces.stream()
            .filter(face -> face.get(0).region == region)
            .filter(
                face -> face.get(0).stroke.purpose() != Stroke.Purpose.CAGE || !face.get(0).forward)
            .filter(face -> here.equals(touched.get(whole.find(face.get(0).face))))
            .sorted(Comparator.comparingInt(face -> -face.size()))
            .toList();
    if (outer.isEmpty()) {
      here.removeIf(mark -> mark.purpose() == Stroke.Purpose.BOUNDARY);
      throw new DrawingException(
          touched.values().stream().anyMatch(marks -> marks.containsAll(here))
              ? "the clusters forbid this outer face: each face with those vertices lies inside a cluster"
              : "this embedding has no face with all the vertices that are to be outside");
    }
    return outer;
  }
}
