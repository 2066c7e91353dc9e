package io.syncplan.reductions.internal;

import io.syncplan.model.Graph;

/** What a reduction does with loops, which fit anywhere. */
public enum Loops {
  /** It leaves them out, and the lifting gives each some place. That is enough for a verdict. */
  SET_ASIDE,
  /** It treats them as edges, so that all their places can be listed. */
  KEPT;

  /** Whether this edge is a loop that is set aside. */
  public boolean setsAside(Graph graph, int edge) {
    return this == SET_ASIDE && graph.source(edge) == graph.target(edge);
  }
}
