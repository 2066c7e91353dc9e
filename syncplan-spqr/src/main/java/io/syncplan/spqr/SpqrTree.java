package io.syncplan.spqr;

import io.syncplan.model.Graph;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The SPQR-tree of one biconnected multigraph, planar or not. Immutable.
 *
 * <pre>{@code
 * for (SpqrNode node : SpqrTree.of(graph).nodes()) {
 *   System.out.println(node + " is next to " + node.neighbours());
 * }
 * }</pre>
 *
 * <p>This is the tree of Di Battista and Tamassia, "On-Line Planarity Testing" (1996), without a
 * root and without Q-nodes. It is a view of an {@link SpqrForest}, and takes O(n + m) time to
 * build.
 */
public final class SpqrTree {
  private final SpqrForest forest;
  private final List<SpqrNode> nodes;

  private SpqrTree(SpqrForest forest) {
    this.forest = forest;
    nodes = SpqrNode.allOf(forest);
  }

  /**
   * Decomposes a graph.
   *
   * @throws IllegalArgumentException unless the whole graph is one block with two or more edges
   */
  public static SpqrTree of(Graph graph) {
    return of(graph, SpqrDecomposer.hopcroftTarjan());
  }

  /**
   * Decomposes a graph with the given algorithm.
   *
   * @throws IllegalArgumentException unless the whole graph is one block with two or more edges
   */
  public static SpqrTree of(Graph graph, SpqrDecomposer decomposer) {
    Optional<String> flaw = Biconnectivity.flaw(graph, graph::vertexId, graph::edgeId);
    if (flaw.isPresent()) {
      throw new IllegalArgumentException(flaw.get() + "; SpqrForest takes any graph");
    }
    return new SpqrTree(decomposer.decompose(graph));
  }

  /** The graph that is decomposed. */
  public Graph graph() {
    return forest.graph();
  }

  /** All nodes, of which there is at least one. The list is unmodifiable. */
  public List<SpqrNode> nodes() {
    return nodes;
  }

  /** The node in which an edge of the graph is real. */
  public SpqrNode nodeOf(int edge) {
    return nodes.get(forest.nodeAt(forest.skeletonDart(2 * edge)));
  }

  /**
   * Each pair of vertices whose removal disconnects the graph, once. The pairs are made as they are
   * read, because a polygon has quadratically many. Parallel edges alone do not make a pair.
   */
  public Stream<SeparationPair> separationPairs() {
    return new SeparationPairs(forest).stream();
  }

  /** The number of {@link #separationPairs}, in linear time. */
  public long separationPairCount() {
    return new SeparationPairs(forest).count();
  }

  /**
   * The number of planar rotation systems, or 0 if the graph is not planar. Mirror images count as
   * two, and the choice of an outer face does not count. {@link PlanarEmbeddings} takes any graph.
   */
  public BigInteger embeddingCount() {
    return new PlanarEmbeddings(forest).count();
  }

  @Override
  public String toString() {
    return "SpqrTree[" + nodes.size() + " nodes of " + graph() + "]";
  }
}
