package io.syncplan.reductions.partial;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Finds the faces into which free edges must leave their fixed vertices.
 *
 * <p>A <em>bridge</em> is a largest set of free edges that hang together without a fixed vertex. It
 * lies within one face. If it touches several fixed components, only one face can be common to
 * them: the outer face of the innermost. An embedding that keeps the rotations and puts these
 * bridges there has all faces right, as these bridges alone hold the fixed components of a
 * connected graph together.
 */
final class Bridges {
  private final FixedPart fixed;
  private final FaceTree faces;

  /** For a free dart at a fixed vertex, the face that it must enter; else NONE. */
  private final int[] faceOf;

  Bridges(FixedPart fixed, FaceTree faces) {
    this.fixed = fixed;
    this.faces = faces;
    Graph graph = fixed.graph();
    UnionFind bridges = bridgesOf(fixed);
    int[] feet =
        IntStream.range(0, graph.dartCount())
            .filter(dart -> fixed.hasVertex(graph.vertexOf(dart)) && !fixed.hasDart(dart))
            .toArray();
    int[] innermost = FixedPart.unset(graph.edgeCount());
    var touchesSeveral = new BitSet();
    for (int dart : feet) {
      int bridge = bridges.find(Graph.edgeOf(dart));
      int component = fixed.componentOf(graph.vertexOf(dart));
      if (innermost[bridge] == FixedPart.NONE) {
        innermost[bridge] = component;
      } else if (innermost[bridge] != component) {
        innermost[bridge] = faces.inner(innermost[bridge], component);
        touchesSeveral.set(bridge);
      }
    }
    faceOf = FixedPart.unset(graph.dartCount());
    for (int dart : feet) {
      int bridge = bridges.find(Graph.edgeOf(dart));
      if (touchesSeveral.get(bridge)) {
        faceOf[dart] = faces.outerFace(innermost[bridge]);
      }
    }
  }

  private static UnionFind bridgesOf(FixedPart fixed) {
    Graph graph = fixed.graph();
    var bridges = new UnionFind(graph.edgeCount());
    for (int dart = 0; dart < graph.dartCount(); dart++) {
      int vertex = graph.vertexOf(dart);
      if (!fixed.hasVertex(vertex)) {
        bridges.union(Graph.edgeOf(dart), Graph.edgeOf(graph.dart(vertex, 0)));
      }
    }
    return bridges;
  }

  /** The face that a free dart must enter, or that follows a fixed one; NONE if any will do. */
  int faceOf(int dart) {
    return fixed.hasDart(dart) ? faces.faceOf(dart) : faceOf[dart];
  }

  /**
   * A dart that must enter a face on which its vertex does not lie. If there is one, it is a no.
   */
  OptionalInt stranded() {
    int[] latestVertexOn = FixedPart.unset(fixed.boundaryCount());
    for (int vertex : fixed.vertices().toArray()) {
      for (int corner : fixed.corners(vertex)) {
        latestVertexOn[faces.faceOf(corner)] = vertex;
      }
      for (int dart : fixed.graph().darts(vertex)) {
        if (faceOf[dart] != FixedPart.NONE && latestVertexOn[faceOf[dart]] != vertex) {
          return OptionalInt.of(dart);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Whether a fixed vertex lies on several faces, and has a dart that must enter one of them. */
  boolean restrict(int vertex) {
    int[] corners = fixed.corners(vertex);
    return Arrays.stream(corners)
            .anyMatch(corner -> faces.faceOf(corner) != faces.faceOf(corners[0]))
        && Arrays.stream(fixed.graph().darts(vertex))
            .anyMatch(dart -> faceOf[dart] != FixedPart.NONE);
  }
}
