package io.syncplan.ops.internal.state;

/**
 * A PQ-tree that can take the place of a vertex, whose darts are its leaves. Its inner nodes are
 * numbered from 0, parents before children. Leaves that are set aside are not listed.
 */
public interface ReplacementTree {
  int size();

  /** Whether a node has four or more arcs, and allows them in any order. */
  boolean isPNode(int node);

  int arcCount(int node);

  /** Where an arc leads: to a dart, or as {@code ~node} to another inner node. */
  int across(int node, int arc);
}
