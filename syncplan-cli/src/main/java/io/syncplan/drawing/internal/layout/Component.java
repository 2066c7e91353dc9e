package io.syncplan.drawing.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A connected part of a {@link Plane}.
 *
 * @param someNode one of its nodes, which is all of it if it has no darts
 * @param vertexCount the nodes below this number are vertices
 */
record Component(int someNode, List<Plane.Dart> darts, int vertexCount) {
  /** Traces the faces, and gives each dart the number of its own. */
  List<List<Plane.Dart>> faces() {
    darts.forEach(dart -> dart.face = Plane.NONE);
    var faces = new ArrayList<List<Plane.Dart>>();
    for (Plane.Dart first : darts) {
      if (first.face == Plane.NONE) {
        List<Plane.Dart> face = first.orbit(Plane.Dart::nextInFace);
        face.forEach(dart -> dart.face = faces.size());
        faces.add(face);
      }
    }
    return faces;
  }

  /** The longest face in a cluster that is not the inside of a cage. */
  List<Plane.Dart> longestFace(int region) {
    return faces().stream()
        .filter(face -> face.get(0).region == region)
        .filter(face -> face.get(0).line.kind() != Line.Kind.CAGE || !face.get(0).forward)
        .max(Comparator.comparingInt(List::size))
        .orElseThrow();
  }
}
