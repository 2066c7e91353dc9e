package io.syncplan.ops.internal.state;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;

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
  private int dartRoom;
  private int vertexRoom;
  private int dartCount;
  private int vertexCount;

  private final Scratch scratch;
  private final int inputEdgeCount;

  WorkingGraph(Graph input, Scratch scratch) {
    this.scratch = scratch;
    vertexCount = input.vertexCount();
    dartCount = input.dartCount();
    inputEdgeCount = input.edgeCount();
    owner = scratch.ints(roomFor(dartCount));
    next = scratch.ints(roomFor(dartCount));
    previous = scratch.ints(roomFor(dartCount));
    first = scratch.ints(roomFor(vertexCount));
    degree = scratch.ints(roomFor(vertexCount));
    origin = scratch.ints(roomFor(vertexCount));
    aside = scratch.ints(roomFor(vertexCount));
    dartRoom = roomFor(dartCount);
    vertexRoom = roomFor(vertexCount);
    edgeOfInput = scratch.filled(inputEdgeCount, -1);
    numberBreadthFirst(input);
  }

  /**
   * Numbers vertices and edges in breadth-first order. Neighbours then lie close together in the
   * arrays, which helps the cache in all later passes.
   */
  private void numberBreadthFirst(Graph input) {
    try (Scratch own = Scratch.open()) {
      int[] seen = own.filled(vertexCount, 0);
      for (int vertex = 0, found = 0, edges = 0, root = 0; vertex < vertexCount; vertex++) {
        if (vertex == found) {
          while (seen[root] != 0) {
            root++;
          }
          seen[root] = 1;
          origin[found++] = root;
        }
        int given = origin[vertex];
        isolate(vertex);
        // Whether an edge or a neighbour is new cannot be predicted, so both are counted without a
        // branch.
        for (int i = 0; i < input.degree(given); i++) {
          int dart = input.dart(given, i);
          int edge = edgeOfInput[Graph.edgeOf(dart)];
          edgeOfInput[Graph.edgeOf(dart)] = edge + ((edges + 1) & (edge >> 31));
          edges += edge >>> 31;
          int neighbour = input.vertexOf(Graph.twin(dart));
          origin[found] = neighbour;
          found += 1 - seen[neighbour];
          seen[neighbour] = 1;
          attach(dartOf(dart), vertex);
        }
      }
    }
  }

  private void isolate(int vertex) {
    first[vertex] = 0;
    degree[vertex] = 0;
    aside[vertex] = 0;
  }

  /** The dart that one of the input became. */
  int dartOf(int inputDart) {
    return 2 * edgeOfInput[Graph.edgeOf(inputDart)] + (inputDart & 1);
  }

  /** For each edge that came from the input: its number there. */
  int[] inputEdges() {
    int[] edges = scratch.ints(inputEdgeCount);
    for (int edge = 0; edge < inputEdgeCount; edge++) {
      edges[edgeOfInput[edge]] = edge;
    }
    return edges;
  }

  /** The graph as it is now, without a copy. */
  FlatGraph flat() {
    return new FlatGraph(vertexCount, owner, dartCount);
  }

  /** Where the arrays of this run come from. */
  public Scratch scratch() {
    return scratch;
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
    if (vertexCount == vertexRoom) {
      vertexRoom = roomFor(vertexCount);
      first = scratch.grown(first, vertexRoom);
      degree = scratch.grown(degree, vertexRoom);
      origin = scratch.grown(origin, vertexRoom);
      aside = scratch.grown(aside, vertexRoom);
    }
    isolate(vertexCount);
    origin[vertexCount] = origin[parent];
    return vertexCount++;
  }

  /** Adds consecutive edges, whose darts have yet to be attached, and returns the first. */
  int addEdges(int count) {
    int firstEdge = edgeCount();
    dartCount += 2 * count;
    if (dartCount > dartRoom) {
      dartRoom = roomFor(dartCount);
      owner = scratch.grown(owner, dartRoom);
      next = scratch.grown(next, dartRoom);
      previous = scratch.grown(previous, dartRoom);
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
      link(darts[i], darts[i + 1 < darts.length ? i + 1 : 0]);
    }
  }

  private void link(int dart, int following) {
    next[dart] = following;
    previous[following] = dart;
  }
}
