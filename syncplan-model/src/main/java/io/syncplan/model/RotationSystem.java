package io.syncplan.model;

import io.syncplan.model.internal.Euler;
import io.syncplan.model.internal.Incidence;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A counter-clockwise cyclic order of the darts at each vertex of a graph. Immutable. */
public final class RotationSystem {
  private final Graph graph;
  private final int[] next;

  private RotationSystem(Graph graph, int[] next) {
    this.graph = graph;
    this.next = next;
  }

  /**
   * The rotation system in which dart {@code next[d]} follows dart d.
   *
   * @throws IllegalArgumentException unless the darts at each vertex form one cycle
   */
  public static RotationSystem of(Graph graph, int[] next) {
    if (next.length != graph.dartCount()) {
      throw new IllegalArgumentException("each dart needs one successor");
    }
    var rotations = new RotationSystem(graph, next.clone());
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (graph.degree(vertex) > 0 && !rotations.isOneCycle(vertex)) {
        throw notItsEdges(graph, vertex);
      }
    }
    return rotations;
  }

  /**
   * The rotation system that lists, for each vertex id, the ids of its edges in order. A loop
   * stands twice, and an isolated vertex may be left out.
   *
   * @throws InvalidInstanceException unless each list holds exactly the edges at its vertex
   */
  public static RotationSystem of(Graph graph, Map<String, List<String>> rotations) {
    int[] next = new int[graph.dartCount()];
    Arrays.fill(next, -1);
    var used = new BitSet();
    rotations.forEach(
        (id, edges) -> {
          int vertex = graph.vertex(id);
          int[] darts = new Incidence(graph, "vertex", id).darts(vertex, edges);
          for (int i = 0; i < darts.length; i++) {
            darts[i] = used.get(darts[i]) ? Graph.twin(darts[i]) : darts[i];
            if (used.get(darts[i]) || graph.vertexOf(darts[i]) != vertex) {
              throw notItsEdges(graph, vertex);
            }
            used.set(darts[i]);
          }
          for (int i = 0; i < darts.length; i++) {
            next[darts[i]] = darts[(i + 1) % darts.length];
          }
        });
    return of(graph, next);
  }

  private static InvalidInstanceException notItsEdges(Graph graph, int vertex) {
    return new InvalidInstanceException(
        "vertex", graph.vertexId(vertex), "the rotation does not list exactly its edges");
  }

  private boolean isOneCycle(int vertex) {
    int first = graph.dart(vertex, 0);
    int dart = first;
    for (int left = graph.degree(vertex) - 1; left > 0; left--) {
      dart = next[dart];
      if (dart < 0 || dart >= next.length || dart == first || graph.vertexOf(dart) != vertex) {
        return false;
      }
    }
    return next[dart] == first;
  }

  /** The graph that is embedded. */
  public Graph graph() {
    return graph;
  }

  /** The dart that follows counter-clockwise at the same vertex. */
  public int next(int dart) {
    return next[dart];
  }

  /** The darts at a vertex in counter-clockwise order from the smallest, as a new array. */
  public int[] darts(int vertex) {
    int[] darts = new int[graph.degree(vertex)];
    for (int i = 0; i < darts.length; i++) {
      darts[i] = i == 0 ? graph.dart(vertex, 0) : next[darts[i - 1]];
    }
    return darts;
  }

  /** The ids of the edges at a vertex, in counter-clockwise order. */
  public List<String> rotation(String vertexId) {
    return Arrays.stream(darts(graph.vertex(vertexId)))
        .mapToObj(dart -> graph.edgeId(Graph.edgeOf(dart)))
        .toList();
  }

  /** The mirror image: every rotation reversed. */
  public RotationSystem mirrored() {
    int[] previous = new int[next.length];
    for (int dart = 0; dart < next.length; dart++) {
      previous[next[dart]] = dart;
    }
    return new RotationSystem(graph, previous);
  }

  /** Traces the faces, in linear time. */
  public Faces faces() {
    return new Faces(this);
  }

  /** Whether each component lies in the plane without crossings, by Euler's formula. */
  public boolean isPlanar() {
    return Euler.holds(graph.vertexCount(), graph::vertexOf, next);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RotationSystem that
        && graph.equals(that.graph)
        && Arrays.equals(next, that.next);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(next);
  }

  @Override
  public String toString() {
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(graph::vertexId)
        .map(id -> id + "=" + rotation(id))
        .collect(Collectors.joining(", ", "{", "}"));
  }
}
