package io.syncplan.reductions.internal;

import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.SyncPlanInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Collects a reduced instance by numbers, and carries rotations back from it. */
public final class Assembler {
  private final IntArrayList ends;
  private final List<Pipe> pipes = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private final IntArrayList fixedVertices = new IntArrayList();
  private final List<int[]> fixedRotations = new ArrayList<>();
  private int vertexCount;

  public Assembler(int vertexCount) {
    this(vertexCount, 0);
  }

  public Assembler(int vertexCount, int expectedEdges) {
    ends = new IntArrayList(2 * expectedEdges);
    this.vertexCount = vertexCount;
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int edgeCount() {
    return ends.size() / 2;
  }

  public int addVertex() {
    return vertexCount++;
  }

  /** Adds an edge, and returns its dart at {@code source}. */
  public int addEdge(int source, int target) {
    ends.add(source);
    ends.add(target);
    return ends.size() - 2;
  }

  /** Adds an edge to a new vertex of degree 1, and returns its dart at {@code vertex}. */
  public int addPendant(int vertex) {
    return addEdge(vertex, addVertex());
  }

  public void addPipe(int u, int v, int[] dartsAtU, int[] dartsAtV) {
    pipes.add(new Pipe(u, v, dartsAtU, dartsAtV));
  }

  /** Moves the end of an edge to another vertex. */
  public void moveEnd(int dart, int vertex) {
    ends.set(dart, vertex);
  }

  public void addPipe(Pipe pipe) {
    pipes.add(pipe);
  }

  public void addCell(Cell cell) {
    cells.add(cell);
  }

  public void addQVertex(int vertex, int[] rotation) {
    cells.add(new Cell(new int[] {vertex}, new int[][] {rotation}));
  }

  /**
   * Adds a Q-vertex that may not be reversed. All these share one cell, so a solution or its mirror
   * image suits them all; see {@link TiedGraph#upright}. Below degree 3 there is nothing to fix.
   */
  public void addFixedVertex(int vertex, int... rotation) {
    if (rotation.length >= 3) {
      fixedVertices.add(vertex);
      fixedRotations.add(rotation);
    }
  }

  /** The names are worked out only if someone asks for one. */
  public TiedGraph build(IntFunction<String> vertexName, IntFunction<String> edgeName) {
    return tie(graph(vertexName, edgeName));
  }

  private TiedGraph tie(Graph graph) {
    var allCells = new ArrayList<>(cells);
    if (fixedVertices.notEmpty()) {
      allCells.add(new Cell(fixedVertices.toArray(), fixedRotations.toArray(int[][]::new)));
    }
    return new TiedGraph(
        graph,
        List.copyOf(pipes),
        List.copyOf(allCells),
        fixedVertices.isEmpty() ? TiedGraph.NONE : cells.size());
  }

  private Graph graph(IntFunction<String> vertexName, IntFunction<String> edgeName) {
    return Graph.of(vertexCount, ends.toArray()).withIds(vertexName, edgeName);
  }

  /**
   * Adds the pipes between {@code first} and {@code first + 1}, the next two, and so on, matching
   * their darts in the order of their edges. Below degree 3 a pipe says nothing, and is left out.
   */
  public SyncPlanInstance buildWithPairedVertices(
      int first, int pairCount, IntFunction<String> vertexName, IntFunction<String> edgeName) {
    Graph graph = graph(vertexName, edgeName);
    for (int u = first; u < first + 2 * pairCount; u += 2) {
      if (graph.degree(u) >= 3) {
        addPipe(u, u + 1, graph.darts(u), graph.darts(u + 1));
      }
    }
    return tie(graph).instance();
  }
}
