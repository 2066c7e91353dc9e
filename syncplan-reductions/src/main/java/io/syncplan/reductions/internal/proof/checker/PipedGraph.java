package io.syncplan.reductions.internal.proof.checker;

import static java.util.Objects.requireNonNull;

import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.SyncPlanInstance;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The graph and the pipes that a proof rewrites. Darts 2e and 2e + 1 are the ends of edge e for
 * good; only their vertices change. A matched vertex has no loop, and is not matched with itself.
 */
final class PipedGraph {
  static final int NONE = -1;

  /** A set of darts. */
  static final class Vertex {
    int[] darts;

    /** The last search that took this vertex. */
    @Nullable Object takenBy;

    private Vertex(int[] darts) {
      this.darts = darts;
    }
  }

  private @Nullable Vertex[] vertexOf = new Vertex[0];
  private int[] mate = new int[0];
  private int dartCount;
  private final int givenEdges;

  PipedGraph(SyncPlanInstance instance) {
    Graph graph = instance.graph();
    givenEdges = graph.edgeCount();
    while (dartCount < graph.dartCount()) {
      addEdge();
    }
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      gather(graph.darts(vertex));
    }
    for (Pipe pipe : instance.pipes()) {
      for (int i = 0; i < pipe.degree(); i++) {
        match(pipe.dartAtU(i), pipe.dartAtV(i));
      }
    }
  }

  /**
   * How many edges a proof may add to an instance with this many, which bounds the checker's
   * memory. Why the prover needs fewer stands in {@code docs/proofs.md}.
   */
  static long mostNewEdges(int givenEdges) {
    return 1_000_000 + 32L * givenEdges;
  }

  static int twin(int dart) {
    return dart ^ 1;
  }

  int dartCount() {
    return dartCount;
  }

  Vertex vertexOf(int dart) {
    if (dart < 0 || dart >= dartCount) {
      throw new Flaw("there is no dart " + dart);
    }
    return requireNonNull(vertexOf[dart]);
  }

  Vertex farEnd(int dart) {
    return vertexOf(twin(dart));
  }

  /** The vertex of a dart, which must have a pipe. */
  Vertex matchedVertexOf(int dart) {
    Vertex vertex = vertexOf(dart);
    Flaw.require(mate[dart] != NONE, "the vertex has no pipe");
    return vertex;
  }

  /** The dart at the other end of the pipe. */
  int mate(int dart) {
    return mate[dart];
  }

  int[] mates(int[] darts) {
    int[] mates = new int[darts.length];
    for (int i = 0; i < mates.length; i++) {
      mates[i] = mate[darts[i]];
    }
    return mates;
  }

  void match(int dart, int other) {
    mate[dart] = other;
    mate[other] = dart;
  }

  void unmatch(int dart) {
    mate[dart] = NONE;
  }

  /** Returns the even dart of a new edge. The caller has to gather both its darts. */
  int addEdge() {
    if (dartCount / 2 - givenEdges >= mostNewEdges(givenEdges)) {
      throw new Flaw(
          "it adds more than the "
              + mostNewEdges(givenEdges)
              + " edges that a proof may add to an instance of this size");
    }
    if (dartCount == mate.length) {
      mate = Arrays.copyOf(mate, 2 * dartCount + 2);
      vertexOf = Arrays.copyOf(vertexOf, mate.length);
    }
    unmatch(dartCount++);
    unmatch(dartCount++);
    return dartCount - 2;
  }

  /** Moves distinct darts of a vertex to a new one, and returns the even dart of the edge back. */
  int splitOff(int[] set) {
    Vertex vertex = vertexOf(set[0]);
    int link = addEdge();
    int[] moved = Arrays.copyOf(set, set.length + 1);
    moved[set.length] = link;
    gather(moved);
    int[] rest = new int[vertex.darts.length - set.length + 1];
    int count = 0;
    for (int dart : vertex.darts) {
      if (vertexOf[dart] == vertex) {
        rest[count++] = dart;
      }
    }
    rest[count] = twin(link);
    vertexOf[twin(link)] = vertex;
    vertex.darts = rest;
    return link;
  }

  /** Makes these darts a vertex. The caller has to gather those that they leave behind too. */
  void gather(int... darts) {
    var vertex = new Vertex(darts);
    for (int dart : darts) {
      vertexOf[dart] = vertex;
    }
  }
}
