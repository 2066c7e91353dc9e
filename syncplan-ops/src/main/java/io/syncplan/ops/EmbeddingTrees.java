package io.syncplan.ops;

/**
 * The embedding trees of a graph, one for each vertex and each block at it. The leaves of a tree
 * are the darts of that vertex in that block.
 *
 * <p>A tree is walked by <em>arcs</em>. An arc is a non-negative number that stands for the end of
 * a tree edge at an inner node: {@link #next} goes round the node, and {@link #across} along the
 * edge. Inner nodes have three or more arcs, except the only node of a tree with two leaves.
 */
public interface EmbeddingTrees {
  /** All arcs are below this number. */
  int arcBound();

  /** The arc that leads to the leaf of a dart, or -1 for the dart of a bridge or a loop. */
  int arcOf(int dart);

  /** The following arc of the same node; at a Q-node, in its order. */
  int next(int arc);

  /** The arc at the other end of the same tree edge, or {@code ~dart} if that is a leaf. */
  int across(int arc);

  /** Whether the arc's node is a P-node with four or more arcs, and so stands for a bond. */
  boolean isBond(int arc);

  /** For an arc of a bond: the arc of the same branch in the tree of the partner pole. */
  int partner(int arc);

  /** The vertex in whose tree an arc lies. */
  int vertexOf(int arc);
}
