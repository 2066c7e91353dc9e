package io.syncplan.spqr;

import io.syncplan.model.Graph;
import io.syncplan.spqr.internal.KuratowskiSearch;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A subdivision of K5 or K3,3 inside a graph, which proves that the graph is not planar. Immutable.
 *
 * <p>Finding one takes O((n + m) log(n + m)) time, however long its paths are. Bisection with the
 * planarity test finds the vertex at which the vertex addition method of Lempel, Even and Cederbaum
 * would fail. Only the outer faces matter there, and tests on ever smaller graphs thin those out.
 */
public final class KuratowskiSubgraph {
  /** The graph that is subdivided. */
  public enum Kind {
    /** Five branch vertices, with a path between each two. */
    K5,

    /** Two sets of three branch vertices, with a path between each two from different sets. */
    K33
  }

  private final int[] edges;
  private final int[] branchVertices;

  private KuratowskiSubgraph(Graph graph, int[] edges) {
    this.edges = edges;
    int[] degree = new int[graph.vertexCount()];
    for (int edge : edges) {
      degree[graph.source(edge)]++;
      degree[graph.target(edge)]++;
    }
    branchVertices = IntStream.range(0, degree.length).filter(v -> degree[v] > 2).toArray();
  }

  /** A Kuratowski subgraph of any multigraph, or empty if the graph is planar. */
  public static Optional<KuratowskiSubgraph> find(Graph graph) {
    return PlanarityTest.leftRight().isPlanar(graph)
        ? Optional.empty()
        : Optional.of(new KuratowskiSubgraph(graph, KuratowskiSearch.edgesIn(graph)));
  }

  /** Which graph this is a subdivision of. */
  public Kind kind() {
    return branchVertices.length == 5 ? Kind.K5 : Kind.K33;
  }

  /** The edges of all paths in ascending order, as a new array. */
  public int[] edges() {
    return edges.clone();
  }

  /** The five or six vertices at which the paths meet, in ascending order, as a new array. */
  public int[] branchVertices() {
    return branchVertices.clone();
  }

  @Override
  public String toString() {
    return kind() + " on " + Arrays.toString(branchVertices) + " with " + edges.length + " edges";
  }
}
