package io.syncplan.model;

import io.syncplan.model.internal.Ids;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable undirected multigraph; loops and parallel edges are allowed.
 *
 * <p>Dart {@code 2e} is the end of edge {@code e} at its source, and {@code 2e + 1} the end at its
 * target. Source and target only name the ends: no algorithm gives an edge a direction.
 */
public final class Graph {
  private final int[] vertexOf;

  /** The darts at vertex v are {@code darts[start[v]]} up to {@code darts[start[v + 1] - 1]}. */
  private final int[] start;

  private final int[] darts;
  private final Ids vertexIds;
  private final Ids edgeIds;

  Graph(int[] vertexOf, Ids vertexIds, Ids edgeIds) {
    this.vertexOf = vertexOf;
    this.vertexIds = vertexIds;
    this.edgeIds = edgeIds;
    int vertexCount = vertexIds.count();
    start = new int[vertexCount + 1];
    darts = new int[vertexOf.length];
    for (int vertex : vertexOf) {
      if (vertex < 0 || vertex >= vertexCount) {
        throw new IllegalArgumentException("no vertex " + vertex + " among " + vertexCount);
      }
      start[vertex]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      start[vertex + 1] += start[vertex];
    }
    for (int dart = vertexOf.length - 1; dart >= 0; dart--) {
      darts[--start[vertexOf[dart]]] = dart;
    }
  }

  private Graph(Graph shape, Ids vertexIds, Ids edgeIds) {
    vertexOf = shape.vertexOf;
    start = shape.start;
    darts = shape.darts;
    this.vertexIds = vertexIds;
    this.edgeIds = edgeIds;
  }

  /** The graph whose edge e joins {@code ends[2e]} and {@code ends[2e + 1]}. Ids are numbers. */
  public static Graph of(int vertexCount, int... ends) {
    if (vertexCount < 0 || ends.length % 2 != 0) {
      throw new IllegalArgumentException("a graph needs a vertex count and two ends for each edge");
    }
    return new Graph(ends.clone(), Ids.numbered(vertexCount), Ids.numbered(ends.length / 2));
  }

  /** Starts a graph that is given by ids. */
  public static Builder builder() {
    return new Builder();
  }

  /** The other end of a dart's edge. */
  public static int twin(int dart) {
    return dart ^ 1;
  }

  /** The edge that a dart is an end of. */
  public static int edgeOf(int dart) {
    return dart >> 1;
  }

  /** The number of vertices. */
  public int vertexCount() {
    return start.length - 1;
  }

  /** The number of edges. */
  public int edgeCount() {
    return vertexOf.length >> 1;
  }

  /** The number of darts: twice the number of edges. */
  public int dartCount() {
    return vertexOf.length;
  }

  /** The vertex at which a dart lies. */
  public int vertexOf(int dart) {
    return vertexOf[dart];
  }

  /** The end of an edge that was named first. */
  public int source(int edge) {
    return vertexOf[2 * edge];
  }

  /** The end of an edge that was named second. */
  public int target(int edge) {
    return vertexOf[2 * edge + 1];
  }

  /** The number of darts at a vertex, so a loop counts twice. */
  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }

  /**
   * One of the darts at a vertex, which ascend with the index. For speed, it is not checked that
   * the index is below the degree.
   */
  public int dart(int vertex, int index) {
    return darts[start[vertex] + index];
  }

  /** The darts at a vertex in ascending order, as a new array. */
  public int[] darts(int vertex) {
    return Arrays.copyOfRange(darts, start[vertex], start[vertex + 1]);
  }

  /** The id of a vertex. */
  public String vertexId(int vertex) {
    return vertexIds.text(vertex);
  }

  /** The id of an edge. */
  public String edgeId(int edge) {
    return edgeIds.text(edge);
  }

  /** The vertex with this id, if there is one. */
  public OptionalInt findVertex(String id) {
    return vertexIds.find(id);
  }

  /** The edge with this id, if there is one. */
  public OptionalInt findEdge(String id) {
    return edgeIds.find(id);
  }

  /** The vertex with this id, which must exist. */
  public int vertex(String id) {
    return findVertex(id).orElseThrow(() -> new InvalidInstanceException("vertex", id, "unknown"));
  }

  /** The edge with this id, which must exist. */
  public int edge(String id) {
    return findEdge(id).orElseThrow(() -> new InvalidInstanceException("edge", id, "unknown"));
  }

  /**
   * This graph under other ids, which are worked out only if one is asked for. An id that an
   * earlier vertex or edge already has gets a prime.
   */
  public Graph withIds(IntFunction<String> vertexId, IntFunction<String> edgeId) {
    return new Graph(this, Ids.wished(vertexCount(), vertexId), Ids.wished(edgeCount(), edgeId));
  }

  /** The graph of all vertices and these edges, renumbered in this order. All ids are kept. */
  public Graph subgraph(int... edges) {
    int[] ends = new int[2 * edges.length];
    Arrays.setAll(ends, dart -> vertexOf[2 * edges[edgeOf(dart)] + dart % 2]);
    return new Graph(
        ends, vertexIds, Ids.of("edge", Arrays.stream(edges).mapToObj(this::edgeId).toList()));
  }

  /** Two graphs are equal if their vertices and edges agree in number, id and incidence. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Graph that
            && Arrays.equals(vertexOf, that.vertexOf)
            && vertexIds.sameAs(that.vertexIds)
            && edgeIds.sameAs(that.edgeIds));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(vertexOf);
  }

  @Override
  public String toString() {
    return "Graph[" + vertexCount() + " vertices, " + edgeCount() + " edges]";
  }

  /** Collects the vertices and edges of a plain graph. */
  public static final class Builder extends GraphBuilder<Builder> {
    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** The graph so far. */
    public Graph build() {
      return buildGraph();
    }
  }
}
