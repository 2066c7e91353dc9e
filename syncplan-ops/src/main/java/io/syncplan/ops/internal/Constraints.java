package io.syncplan.ops.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The pipes and cells of the working instance, and the potential that the pipes add up to. */
final class Constraints {
  /** The smallest degree at which a P-vertex is more than a Q-vertex. */
  static final int LARGE = 4;

  private final WorkingGraph graph;

  /** For a dart at a matched vertex: its image under the pipe. */
  private int[] mate;

  private @Nullable LivePipe[] pipeAt;

  /** For a Q-vertex, its cell plus 1; else 0. Its reference rotation is its list of darts. */
  private int[] cellAt;

  /** The Q-vertices whose rotation the rest of the graph already fixes up to reversal. */
  private final BitSet heldByRigid = new BitSet();

  private int cellCount;
  private int pipeCount;
  private long potential;

  Constraints(WorkingGraph graph) {
    this.graph = graph;
    mate = new int[WorkingGraph.roomFor(graph.dartCount())];
    pipeAt = new LivePipe[WorkingGraph.roomFor(graph.vertexCount())];
    cellAt = new int[pipeAt.length];
  }

  int mate(int dart) {
    return mate[dart];
  }

  int[] mates(int[] darts) {
    int[] mates = new int[darts.length];
    for (int i = 0; i < darts.length; i++) {
      mates[i] = mate[darts[i]];
    }
    return mates;
  }

  void match(int dart, int other) {
    if (mate.length < graph.dartCount()) {
      mate = Arrays.copyOf(mate, WorkingGraph.roomFor(graph.dartCount()));
    }
    mate[dart] = other;
    mate[other] = dart;
  }

  @Nullable LivePipe pipeAt(int vertex) {
    return vertex < pipeAt.length ? pipeAt[vertex] : null;
  }

  boolean isMatched(int vertex) {
    return pipeAt(vertex) != null;
  }

  void add(LivePipe pipe) {
    makeRoom();
    pipeAt[pipe.u().vertex()] = pipe;
    pipeAt[pipe.v().vertex()] = pipe;
    pipeCount++;
    potential += potentialOf(pipe);
  }

  void remove(LivePipe pipe) {
    pipeAt[pipe.u().vertex()] = null;
    pipeAt[pipe.v().vertex()] = null;
    pipeCount--;
    potential -= potentialOf(pipe);
  }

  private static int potentialOf(LivePipe pipe) {
    int excess = pipe.degree() - 3;
    return pipe.u().isCutVertex() && pipe.v().isCutVertex() ? 2 * excess - 1 : excess;
  }

  int pipeCount() {
    return pipeCount;
  }

  long potential() {
    return potential;
  }

  int addCell() {
    return cellCount++;
  }

  int cellCount() {
    return cellCount;
  }

  /** Makes a Q-vertex of a vertex, with its darts in their present order as the reference. */
  void addToCell(int cell, int vertex) {
    makeRoom();
    cellAt[vertex] = cell + 1;
  }

  /** The cell of a Q-vertex, or -1 for a P-vertex. */
  int cellOf(int vertex) {
    return vertex < cellAt.length ? cellAt[vertex] - 1 : -1;
  }

  void markHeldByRigid(int vertex) {
    heldByRigid.set(vertex);
  }

  /** Whether only a wheel would keep this vertex to its reference rotation or the reverse. */
  boolean needsWheel(int vertex) {
    return cellOf(vertex) >= 0 && graph.degree(vertex) >= LARGE && !heldByRigid.get(vertex);
  }

  private void makeRoom() {
    if (pipeAt.length < graph.vertexCount()) {
      pipeAt = Arrays.copyOf(pipeAt, WorkingGraph.roomFor(graph.vertexCount()));
      cellAt = Arrays.copyOf(cellAt, pipeAt.length);
    }
  }
}
