package io.syncplan.ops.internal.state;

import io.syncplan.model.Graph;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The multigraph that the operations change. Edge e has the darts 2e and 2e + 1. Edges are only
 * ever added, and an edge keeps its darts when one end moves to another vertex, so whatever refers
 * to its other end stays valid. A vertex whose darts have all moved stays behind as an isolated
 * vertex.
 *
 * <p>At a vertex of high degree, the darts that begin its list may be <em>set aside</em>: they
 * belong to a bundle (see {@code Bundles}), and operations skip them. They all lie in one block.
 * The other darts are <em>loose</em>, and only loose darts may move.
 */
public final class WorkingGraph {
  /** For each dart: its vertex, and its neighbours in that vertex's cyclic list. */
  private int[] owner;

  private int[] next;
  private int[] previous;

  /** For each vertex: one dart, the degree, and the input vertex that it came from. */
  private int[] first;

  private int[] degree;
  private int[] origin;

  /** For each vertex: how many of its darts are set aside. */
  private int[] aside;

  private final int[] edgeOfInput;
  private int dartCount;
  private int vertexCount;

  WorkingGraph(Graph input) {
    vertexCount = input.vertexCount();
    dartCount = input.dartCount();
    owner = new int[roomFor(dartCount)];
    next = new int[owner.length];
    previous = new int[owner.length];
    first = new int[roomFor(vertexCount)];
    degree = new int[first.length];
    origin = new int[first.length];
    aside = new int[first.length];
    edgeOfInput = new int[input.edgeCount()];
    Arrays.fill(edgeOfInput, -1);
    numberBreadthFirst(input);
  }

  /**
   * Numbers vertices and edges in breadth-first order. Neighbours then lie close together in the
   * arrays, which helps the cache in all later passes.
   */
  private void numberBreadthFirst(Graph input) {
    var seen = new BitSet(vertexCount);
    for (int vertex = 0, found = 0, edges = 0, root = 0; vertex < vertexCount; vertex++) {
      if (vertex == found) {
        root = seen.nextClearBit(root);
        seen.set(root);
        origin[found++] = root;
      }
      int given = origin[vertex];
      for (int i = 0; i < input.degree(given); i++) {
        int dart = input.dart(given, i);
        if (edgeOfInput[Graph.edgeOf(dart)] < 0) {
          edgeOfInput[Graph.edgeOf(dart)] = edges++;
          int neighbour = input.vertexOf(Graph.twin(dart));
          if (!seen.get(neighbour)) {
            seen.set(neighbour);
            origin[found++] = neighbour;
          }
        }
        attach(dartOf(dart), vertex);
      }
    }
  }

  /** The dart that one of the input became. */
  int dartOf(int inputDart) {
    return 2 * edgeOfInput[Graph.edgeOf(inputDart)] + inputDart % 2;
  }

  /** For each edge that came from the input: its number there. */
  int[] inputEdges() {
    int[] edges = new int[edgeOfInput.length];
    for (int edge = 0; edge < edges.length; edge++) {
      edges[edgeOfInput[edge]] = edge;
    }
    return edges;
  }

  /** An immutable copy. */
  Graph asGraph() {
    return Graph.of(vertexCount, Arrays.copyOf(owner, dartCount));
  }

  /** The length to which an array grows when it must hold this many entries. */
  public static int roomFor(int count) {
    return Math.addExact(count, count / 4 + 16);
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int edgeCount() {
    return dartCount / 2;
  }

  public int dartCount() {
    return dartCount;
  }

  public int owner(int dart) {
    return owner[dart];
  }

  public int next(int dart) {
    return next[dart];
  }

  public int firstDart(int vertex) {
    return first[vertex];
  }

  public int degree(int vertex) {
    return degree[vertex];
  }

  public int origin(int vertex) {
    return origin[vertex];
  }

  public int[] darts(int vertex) {
    int[] darts = new int[degree[vertex]];
    for (int i = 0, dart = first[vertex]; i < darts.length; i++, dart = next[dart]) {
      darts[i] = dart;
    }
    return darts;
  }

  public int looseDegree(int vertex) {
    return degree[vertex] - aside[vertex];
  }

  /** The loose darts are this one and those that follow it. */
  public int firstLooseDart(int vertex) {
    int dart = first[vertex];
    for (int left = aside[vertex] > 0 ? looseDegree(vertex) : 0; left > 0; left--) {
      dart = previous[dart];
    }
    return dart;
  }

  /**
   * Enough darts of a vertex to meet each of its blocks: the loose ones, and one of those set
   * aside.
   */
  int[] dartsOfAllBlocks(int vertex) {
    int[] darts = new int[Math.min(degree[vertex], looseDegree(vertex) + 1)];
    for (int i = 0, dart = firstLooseDart(vertex); i < darts.length; i++, dart = next[dart]) {
      darts[i] = dart;
    }
    return darts;
  }

  /** Adds an isolated vertex that has the same origin as {@code parent}. */
  int addVertex(int parent) {
    if (vertexCount == first.length) {
      first = Arrays.copyOf(first, roomFor(vertexCount));
      degree = Arrays.copyOf(degree, first.length);
      origin = Arrays.copyOf(origin, first.length);
      aside = Arrays.copyOf(aside, first.length);
    }
    origin[vertexCount] = origin[parent];
    return vertexCount++;
  }

  /** Adds consecutive edges, whose darts have yet to be attached, and returns the first. */
  int addEdges(int count) {
    int firstEdge = edgeCount();
    dartCount += 2 * count;
    if (dartCount > owner.length) {
      owner = Arrays.copyOf(owner, roomFor(dartCount));
      next = Arrays.copyOf(next, owner.length);
      previous = Arrays.copyOf(previous, owner.length);
    }
    return firstEdge;
  }

  /** Makes a new dart the last of a vertex. */
  void attach(int dart, int vertex) {
    owner[dart] = vertex;
    if (degree[vertex]++ == 0) {
      first[vertex] = dart;
      link(dart, dart);
    } else {
      link(previous[first[vertex]], dart);
      link(dart, first[vertex]);
    }
  }

  /** Takes a dart from its vertex, and makes it the last of {@code vertex}. */
  void moveEnd(int dart, int vertex) {
    degree[owner[dart]]--;
    if (first[owner[dart]] == dart) {
      first[owner[dart]] = next[dart];
    }
    link(previous[dart], next[dart]);
    attach(dart, vertex);
  }

  void setAside(int dart) {
    moveEnd(dart, owner[dart]);
    first[owner[dart]] = dart;
    aside[owner[dart]]++;
  }

  void loosen(int dart) {
    moveEnd(dart, owner[dart]);
    aside[owner[dart]]--;
  }

  void loosenAll(int vertex) {
    aside[vertex] = 0;
  }

  /** Lists all darts of one vertex in the given cyclic order. */
  void reorder(int... darts) {
    for (int i = 0; i < darts.length; i++) {
      link(darts[i], darts[(i + 1) % darts.length]);
    }
  }

  private void link(int dart, int following) {
    next[dart] = following;
    previous[following] = dart;
  }
}
