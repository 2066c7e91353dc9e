package io.syncplan.ops.internal.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The pipes and cells of the working instance, and the potential that the pipes add up to. */
public final class Constraints {
  /** The smallest degree at which a P-vertex is more than a Q-vertex. */
  public static final int LARGE = 4;

  private final WorkingGraph graph;

  /** For a dart at a matched vertex: its image under the pipe. */
  final Pairing mates;

  private @Nullable LivePipe[] pipeAt;

  /** For a Q-vertex, its cell plus 1; else 0. Its reference rotation is its list of darts. */
  private int[] cellAt;

  /** The Q-vertices whose rotation the rest of the graph already fixes up to reversal. */
  private final Flags heldByRigid;

  private int cellCount;
  private int pipeCount;
  private long potential;

  Constraints(WorkingGraph graph) {
    this.graph = graph;
    mates = new Pairing(WorkingGraph.roomFor(graph.dartCount()), graph.scratch());
    heldByRigid = new Flags(graph.scratch());
    pipeAt = new LivePipe[WorkingGraph.roomFor(graph.vertexCount())];
    cellAt = graph.scratch().grown(new int[0], pipeAt.length);
  }

  public int mate(int dart) {
    return mates.other(dart);
  }

  public int[] mates(int[] darts) {
    int[] images = new int[darts.length];
    for (int i = 0; i < darts.length; i++) {
      images[i] = mate(darts[i]);
    }
    return images;
  }

  void match(int dart, int other) {
    mates.pair(dart, other);
  }

  public @Nullable LivePipe pipeAt(int vertex) {
    return vertex < pipeAt.length ? pipeAt[vertex] : null;
  }

  public boolean isMatched(int vertex) {
    return pipeAt(vertex) != null;
  }

  void add(LivePipe pipe) {
    if (pipeAt.length < graph.vertexCount()) {
      pipeAt = Arrays.copyOf(pipeAt, graph.vertexCount() + graph.vertexCount() / 2);
    }
    pipeAt[pipe.u()] = pipe;
    pipeAt[pipe.v()] = pipe;
    pipeCount++;
    potential += potentialOf(pipe);
  }

  void remove(LivePipe pipe) {
    pipeAt[pipe.u()] = null;
    pipeAt[pipe.v()] = null;
    pipeCount--;
    potential -= potentialOf(pipe);
  }

  private static int potentialOf(LivePipe pipe) {
    int excess = pipe.degree() - 3;
    return pipe.joinsCutVertices() ? 2 * excess - 1 : excess;
  }

  public int pipeCount() {
    return pipeCount;
  }

  public long potential() {
    return potential;
  }

  int addCell() {
    return cellCount++;
  }

  public int cellCount() {
    return cellCount;
  }

  /** Makes a Q-vertex of a vertex, with its darts in their present order as the reference. */
  void addToCell(int cell, int vertex) {
    if (cellAt.length <= vertex) {
      cellAt = graph.scratch().grown(cellAt, WorkingGraph.roomFor(vertex));
    }
    cellAt[vertex] = cell + 1;
  }

  /** The cell of a Q-vertex, or -1 for a P-vertex. */
  public int cellOf(int vertex) {
    return vertex < cellAt.length ? cellAt[vertex] - 1 : -1;
  }

  void markHeldByRigid(int vertex) {
    heldByRigid.set(vertex);
  }

  /** Whether only a wheel would keep this vertex to its reference rotation or the reverse. */
  public boolean needsWheel(int vertex) {
    return cellOf(vertex) >= 0 && graph.degree(vertex) >= LARGE && !heldByRigid.get(vertex);
  }
}
