package io.syncplan.spqr;

import io.syncplan.model.Graph;

/**
 * Splits the blocks of a multigraph into their triconnected components. An implementation of your
 * own hands its result to {@link SpqrForest#fromComponents}.
 */
@FunctionalInterface
public interface SpqrDecomposer {
  /** The SPQR-trees of all blocks of a graph. */
  SpqrForest decompose(Graph graph);

  /** The O(n + m) algorithm behind {@link SpqrForest#of}. Threads may share it. */
  static SpqrDecomposer hopcroftTarjan() {
    return SpqrForest::of;
  }
}
