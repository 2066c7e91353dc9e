package io.syncplan.reductions.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.GraphBuilder;
import io.syncplan.reductions.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The edges of a graph that are left when some parts are taken away, and their vertices. */
public final class Subgraph {
  private enum Vertices {
    ALL,
    WITH_EDGES
  }

  private final Graph graph;
  private final Vertices vertices;
  private final BitSet kept = new BitSet();

  /** With only the vertices that still have an edge. */
  public Subgraph(Graph graph, Set<Part> dropped) {
    this(graph, dropped, Vertices.WITH_EDGES);
  }

  /** With all vertices. */
  public static Subgraph spanning(Graph graph, Set<Part> dropped) {
    return new Subgraph(graph, dropped, Vertices.ALL);
  }

  private Subgraph(Graph graph, Set<Part> dropped, Vertices vertices) {
    this.graph = graph;
    this.vertices = vertices;
    kept.set(0, graph.edgeCount());
    for (Part part : dropped) {
      if (part.type() == Part.Type.EDGE) {
        graph.findEdge(part.ids().get(0)).ifPresent(kept::clear);
      }
    }
  }

  /** The edges that pass a test, in breadth-first order, so that neighbours stand together. */
  public static List<Part> edgeParts(Graph graph, IntPredicate test) {
    var parts = new ArrayList<Part>();
    var listed = new BitSet();
    var queue = new IntArrayList();
    var seen = new BitSet();
    for (int root = 0; root < graph.vertexCount(); root = seen.nextClearBit(root)) {
      int head = queue.size();
      seen.set(root);
      queue.add(root);
      for (; head < queue.size(); head++) {
        for (int dart : graph.darts(queue.get(head))) {
          int edge = Graph.edgeOf(dart);
          if (!listed.get(edge) && test.test(edge)) {
            listed.set(edge);
            parts.add(Part.edge(graph.edgeId(edge)));
          }
          int neighbour = graph.vertexOf(Graph.twin(dart));
          if (!seen.get(neighbour)) {
            seen.set(neighbour);
            queue.add(neighbour);
          }
        }
      }
    }
    return parts;
  }

  public static List<Part> edgeParts(Graph graph) {
    return edgeParts(graph, edge -> true);
  }

  public boolean hasEdge(int edge) {
    return kept.get(edge);
  }

  public boolean isSpanning() {
    return vertices == Vertices.ALL;
  }

  public boolean hasVertex(int vertex) {
    for (int i = 0; i < graph.degree(vertex); i++) {
      if (hasEdge(Graph.edgeOf(graph.dart(vertex, i)))) {
        return true;
      }
    }
    return isSpanning();
  }

  public void drop(int edge) {
    kept.clear(edge);
  }

  public <B extends GraphBuilder<B>> B addTo(B builder) {
    for (int vertex = 0; isSpanning() && vertex < graph.vertexCount(); vertex++) {
      builder.vertex(graph.vertexId(vertex));
    }
    for (int e = kept.nextSetBit(0); e >= 0; e = kept.nextSetBit(e + 1)) {
      builder.edge(
          graph.edgeId(e), graph.vertexId(graph.source(e)), graph.vertexId(graph.target(e)));
    }
    return builder;
  }

  /** The ids of those of these edges that are left. */
  public List<String> edgeIds(IntStream edges) {
    return edges.filter(this::hasEdge).mapToObj(graph::edgeId).toList();
  }

  /** The ids of those of these vertices that are left. */
  public List<String> vertexIds(int[] vertices) {
    return Arrays.stream(vertices).filter(this::hasVertex).mapToObj(graph::vertexId).toList();
  }
}
