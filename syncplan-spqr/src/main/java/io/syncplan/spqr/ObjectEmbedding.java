package io.syncplan.spqr;

import io.syncplan.model.Faces;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.spqr.internal.Members;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A planar embedding of an {@link ObjectGraph}. Immutable.
 *
 * @param <V> the vertices
 * @param <E> the edges
 */
public final class ObjectEmbedding<V, E> {
  /**
   * The closed walk that has a face to its right. It may pass a vertex or an edge more than once.
   *
   * @param vertices the corners of the walk
   * @param edges its edges, of which edge i leads from vertex i to the next
   * @param <V> the vertices
   * @param <E> the edges
   */
  public record Face<V, E>(List<V> vertices, List<E> edges) {}

  private final Members<V, E> members;
  private final RotationSystem rotations;

  ObjectEmbedding(Members<V, E> members, RotationSystem rotations) {
    this.members = members;
    this.rotations = rotations;
  }

  /**
   * The edges at a vertex in counter-clockwise order. A loop stands twice.
   *
   * @throws IllegalArgumentException if the graph has no such vertex
   */
  public List<E> rotation(V vertex) {
    return edgesOf(rotations.darts(members.numberOf(vertex)));
  }

  /**
   * Traces the faces, in linear time. Each component has its own outer face, which is not singled
   * out, and an isolated vertex has none.
   */
  public List<Face<V, E>> faces() {
    Faces faces = rotations.faces();
    return IntStream.range(0, faces.count())
        .mapToObj(faces::darts)
        .map(walk -> new Face<>(verticesOf(walk), edgesOf(walk)))
        .toList();
  }

  private List<V> verticesOf(int[] darts) {
    return members.verticesAt(Arrays.stream(darts).map(rotations.graph()::vertexOf).toArray());
  }

  private List<E> edgesOf(int[] darts) {
    return members.edgesAt(Arrays.stream(darts).map(Graph::edgeOf).toArray());
  }

  @Override
  public String toString() {
    return members.vertices().stream()
        .map(vertex -> vertex + "=" + rotation(vertex))
        .collect(Collectors.joining(", ", "{", "}"));
  }
}
