package io.syncplan.model;

import io.syncplan.model.internal.IdTable;
import io.syncplan.model.internal.Ids;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The part of a builder that collects vertices and edges. Both are numbered in the order in which
 * they are first named.
 *
 * @param <B> the builder's own type
 */
public abstract class GraphBuilder<B extends GraphBuilder<B>> {
  private IdTable vertexIds = new IdTable();

  /** Whether a graph has the table too, so that it has to be copied before it grows. */
  private boolean isShared;

  private final IntArrayList ends = new IntArrayList();

  /** Empty for as long as each edge's id is its number. */
  private final List<String> edgeIds = new ArrayList<>();

  /** Starts with the empty graph. */
  protected GraphBuilder() {}

  /** This builder. */
  protected abstract B self();

  /** Adds a vertex, unless it is there already. Only isolated vertices need this. */
  public final B vertex(String id) {
    number(id);
    return self();
  }

  /** Adds an edge whose id is its number, which no other may have, and its ends if they are new. */
  public final B edge(String source, String target) {
    return edgeIds.isEmpty()
        ? addEdge(source, target)
        : edge(Integer.toString(ends.size() / 2), source, target);
  }

  /** Adds an edge, and its ends if they are new. */
  public final B edge(String id, String source, String target) {
    int edge = ends.size() / 2;
    if (!edgeIds.isEmpty() || !id.equals(Integer.toString(edge))) {
      while (edgeIds.size() < edge) {
        edgeIds.add(Integer.toString(edgeIds.size()));
      }
      edgeIds.add(id);
    }
    return addEdge(source, target);
  }

  private B addEdge(String source, String target) {
    ends.add(number(source));
    ends.add(number(target));
    return self();
  }

  /** Adds all vertices and edges of a graph, with their ids. */
  public final B graph(Graph graph) {
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      vertex(graph.vertexId(vertex));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      edge(
          graph.edgeId(edge),
          graph.vertexId(graph.source(edge)),
          graph.vertexId(graph.target(edge)));
    }
    return self();
  }

  /**
   * The graph so far.
   *
   * @throws InvalidInstanceException if two edges have one id
   */
  protected final Graph buildGraph() {
    Ids edges = edgeIds.isEmpty() ? Ids.numbered(ends.size() / 2) : Ids.of("edge", edgeIds);
    isShared = true;
    return new Graph(ends.toArray(), Ids.of(vertexIds), edges);
  }

  private int number(String id) {
    if (isShared) {
      vertexIds = vertexIds.copy();
      isShared = false;
    }
    return vertexIds.add(id);
  }
}
