package io.syncplan.reductions.partial;

import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.reductions.internal.Groups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A fixed part with the face of each corner, from which other valid ones are derived. */
final class FixedPartWithFaces {
  private final FixedPart fixed;
  private final int[] faceOfBoundary;

  /** The faces may have any numbers that corners could have. */
  FixedPartWithFaces(FixedPart fixed, IntUnaryOperator faceOfCorner) {
    this.fixed = fixed;
    faceOfBoundary =
        IntStream.range(0, fixed.boundaryCount())
            .map(fixed::firstCorner)
            .map(faceOfCorner)
            .toArray();
  }

  FixedPart fixed() {
    return fixed;
  }

  private int faceOf(int corner) {
    return faceOfBoundary[fixed.boundaryOf(corner)];
  }

  /** What is left when the other vertices and edges are erased, so that their faces merge. */
  FixedPartWithFaces keeping(IntPredicate vertexStays, IntPredicate edgeStays) {
    Graph graph = fixed.graph();
    var vertices = new BitSet();
    fixed.vertices().filter(vertexStays).forEach(vertices::set);
    IntPredicate stays =
        edge ->
            edgeStays.test(edge)
                && vertices.get(graph.source(edge))
                && vertices.get(graph.target(edge));
    var merged = new UnionFind(fixed.cornerLimit());
    fixed
        .edges()
        .filter(stays.negate())
        .forEach(edge -> merged.union(faceOf(2 * edge), faceOf(2 * edge + 1)));
    IntPredicate dartStays = dart -> stays.test(Graph.edgeOf(dart));
    IntFunction<int[]> rotation = v -> Arrays.stream(fixed.rotation(v)).filter(dartStays).toArray();
    // A vertex that has lost all its edges lies where any of its corners did.
    IntUnaryOperator formerCorner =
        corner -> fixed.followsDart(corner) ? corner : fixed.corners(fixed.vertexOf(corner))[0];
    return new FixedPartWithFaces(
        new FixedPart(graph, vertices::get, rotation),
        corner -> merged.find(faceOf(formerCorner.applyAsInt(corner))));
  }

  /** This with one component turned over. Each of its boundaries stays in its face. */
  FixedPartWithFaces mirroring(int component) {
    IntPredicate isTurned = vertex -> fixed.componentOf(vertex) == component;
    IntFunction<int[]> rotation =
        vertex -> {
          int[] darts = fixed.rotation(vertex).clone();
          Ints.reverse(darts, 0, isTurned.test(vertex) ? darts.length : 0);
          return darts;
        };
    // The corners after the two darts of an edge lie on its two sides.
    IntPredicate changesSides =
        corner -> fixed.followsDart(corner) && isTurned.test(fixed.vertexOf(corner));
    return new FixedPartWithFaces(
        new FixedPart(fixed.graph(), fixed::hasVertex, rotation),
        corner -> faceOf(changesSides.test(corner) ? Graph.twin(corner) : corner));
  }

  /** This with a vertex that has no fixed edge moved to the face of a corner. */
  FixedPartWithFaces moving(int vertex, int target) {
    return new FixedPartWithFaces(
        fixed, corner -> faceOf(corner == fixed.around(vertex) ? target : corner));
  }

  /** Fixes the rotations in an instance that has these ids. */
  void addRotationsTo(
      PartiallyEmbeddedGraph.Builder builder,
      IntFunction<String> vertexId,
      IntFunction<String> edgeId) {
    for (int vertex : fixed.vertices().toArray()) {
      IntStream edges = Arrays.stream(fixed.rotation(vertex)).map(Graph::edgeOf);
      builder.fix(vertexId.apply(vertex), edges.mapToObj(edgeId).toList());
    }
  }

  /** Fixes the faces too. */
  void addFacesTo(
      PartiallyEmbeddedGraph.Builder builder,
      IntFunction<String> vertexId,
      IntFunction<String> edgeId) {
    IntFunction<Corner> named =
        corner -> {
          String vertex = vertexId.apply(fixed.vertexOf(corner));
          return fixed.followsDart(corner)
              ? Corner.after(vertex, edgeId.apply(Graph.edgeOf(corner)))
              : Corner.around(vertex);
        };
    var shared = new ArrayList<List<Corner>>();
    int faceLimit = Arrays.stream(faceOfBoundary).max().orElse(0) + 1;
    for (int[] boundaries : Groups.of(faceOfBoundary, faceLimit)) {
      if (boundaries.length > 1) {
        shared.add(Arrays.stream(boundaries).map(fixed::firstCorner).mapToObj(named).toList());
      }
    }
    builder.faces(shared);
  }
}
