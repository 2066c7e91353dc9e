package io.syncplan.reductions.partial;

import io.syncplan.model.Graph;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.internal.Incidence;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The fixed rotations by numbers, with the components and the boundaries that they make.
 *
 * <p>A corner has the number of the dart that it follows; those around vertices without fixed edges
 * come after all darts. A <em>boundary</em> is a face of one component by itself.
 */
final class FixedPart {
  /** What errors and parts call a vertex of the fixed part. */
  static final String VERTEX = "fixed vertex";

  static final int NONE = -1;

  private final Graph graph;
  private final BitSet vertices = new BitSet();
  private final int[][] rotations;

  /** For a fixed dart, the next one counter-clockwise; else NONE. */
  private final int[] next;

  private final int[] componentOf;
  private final int[] boundaryOf;
  private final IntArrayList firstVertex = new IntArrayList();
  private final IntArrayList firstCorner = new IntArrayList();

  /** Takes the fixed vertices, and the fixed darts of every vertex in their order. */
  FixedPart(Graph graph, IntPredicate isFixed, IntFunction<int[]> rotationOf) {
    this.graph = graph;
    IntStream.range(0, graph.vertexCount()).filter(isFixed).forEach(vertices::set);
    rotations = new int[graph.vertexCount()][];
    Arrays.setAll(rotations, rotationOf);
    next = unset(graph.dartCount());
    componentOf = unset(graph.vertexCount());
    boundaryOf = unset(cornerLimit());
    vertices().forEach(this::link);
    vertices().forEach(this::requireBothEnds);
    vertices().filter(vertex -> componentOf[vertex] == NONE).forEach(this::addComponent);
  }

  static FixedPart of(Graph graph, Map<String, List<String>> given) {
    var vertices = new BitSet();
    int[][] rotations = new int[graph.vertexCount()][];
    Arrays.fill(rotations, new int[0]);
    given.forEach(
        (id, edges) -> {
          var in = new Incidence(graph, VERTEX, id);
          int vertex = in.vertex(id);
          vertices.set(vertex);
          rotations[vertex] = in.darts(vertex, edges);
        });
    return new FixedPart(graph, vertices::get, vertex -> rotations[vertex]);
  }

  /** An array that is NONE throughout. */
  static int[] unset(int length) {
    int[] values = new int[length];
    Arrays.fill(values, NONE);
    return values;
  }

  private void link(int vertex) {
    int[] darts = rotations[vertex];
    for (int i = 0; i < darts.length; i++) {
      if (farEnd(darts[i]) == vertex) {
        throw error(vertex, edge(darts[i]) + " is a loop, which cannot be fixed");
      }
      if (hasDart(darts[i])) {
        throw error(vertex, edge(darts[i]) + " is listed twice");
      }
      next[darts[i]] = darts[(i + 1) % darts.length];
    }
  }

  private void requireBothEnds(int vertex) {
    for (int dart : rotations[vertex]) {
      if (!hasDart(Graph.twin(dart))) {
        String other = graph.vertexId(farEnd(dart));
        throw error(vertex, edge(dart) + " is not listed at its other end '" + other + "'");
      }
    }
  }

  /** Numbers a component and its boundaries, and holds it to Euler's formula. */
  private void addComponent(int root) {
    int boundariesBefore = boundaryCount();
    int darts = 0;
    var found = IntArrayList.newListWith(root);
    componentOf[root] = componentCount();
    firstVertex.add(root);
    for (int i = 0; i < found.size(); i++) {
      for (int corner : corners(found.get(i))) {
        addBoundary(corner);
      }
      for (int dart : rotations[found.get(i)]) {
        darts++;
        if (componentOf[farEnd(dart)] == NONE) {
          componentOf[farEnd(dart)] = componentOf[root];
          found.add(farEnd(dart));
        }
      }
    }
    if (found.size() - darts / 2 + boundaryCount() - boundariesBefore != 2) {
      throw error(root, "the fixed rotations of its component are not planar");
    }
  }

  private void addBoundary(int first) {
    if (boundaryOf[first] == NONE) {
      for (int corner = first; boundaryOf[corner] == NONE; ) {
        boundaryOf[corner] = boundaryCount();
        corner = followsDart(corner) ? Graph.twin(next[corner]) : corner;
      }
      firstCorner.add(first);
    }
  }

  private int farEnd(int dart) {
    return graph.vertexOf(Graph.twin(dart));
  }

  private String edge(int dart) {
    return "edge '" + graph.edgeId(Graph.edgeOf(dart)) + "'";
  }

  InvalidInstanceException error(int vertex, String cause) {
    return new InvalidInstanceException(VERTEX, graph.vertexId(vertex), cause);
  }

  Graph graph() {
    return graph;
  }

  IntStream vertices() {
    return vertices.stream();
  }

  boolean hasVertex(int vertex) {
    return vertices.get(vertex);
  }

  boolean hasDart(int dart) {
    return next[dart] != NONE;
  }

  boolean hasEdge(int edge) {
    return hasDart(2 * edge);
  }

  IntStream edges() {
    return IntStream.range(0, graph.edgeCount()).filter(this::hasEdge);
  }

  /** The fixed darts of a vertex in their order. The array must not be changed. */
  int[] rotation(int vertex) {
    return rotations[vertex];
  }

  /** The corners of a fixed vertex in their order. The array must not be changed. */
  int[] corners(int vertex) {
    return rotations[vertex].length > 0 ? rotations[vertex] : new int[] {around(vertex)};
  }

  /** The corner that a vertex has if it has no fixed edge. */
  int around(int vertex) {
    return graph.dartCount() + vertex;
  }

  /** Every corner has a smaller number than this. */
  int cornerLimit() {
    return around(graph.vertexCount());
  }

  boolean followsDart(int corner) {
    return corner < graph.dartCount();
  }

  int vertexOf(int corner) {
    return followsDart(corner) ? graph.vertexOf(corner) : corner - graph.dartCount();
  }

  int componentCount() {
    return firstVertex.size();
  }

  int componentOf(int vertex) {
    return componentOf[vertex];
  }

  int firstVertex(int component) {
    return firstVertex.get(component);
  }

  int boundaryCount() {
    return firstCorner.size();
  }

  int boundaryOf(int corner) {
    return boundaryOf[corner];
  }

  int firstCorner(int boundary) {
    return firstCorner.get(boundary);
  }
}
