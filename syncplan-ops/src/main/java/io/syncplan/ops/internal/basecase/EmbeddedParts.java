package io.syncplan.ops.internal.basecase;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.spqr.internal.SkeletonLayout;

/**
 * An embedded graph in <em>parts</em> that can each be mirrored: the skeletons of its SPQR-trees,
 * or its whole blocks. Their darts are called arcs. It keeps no more than mirroring and gluing
 * need.
 *
 * @param counterpart for each edge of a part: the working edge, or {@code ~twin} if it is virtual.
 *     An edge of a rim has {@link #RIM}.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record EmbeddedParts(int arcCount, int[] next, int[] partOfEdge, int[] counterpart) {
  static final int RIM = Integer.MAX_VALUE;

  /**
   * Glues the parts together, and writes the successor of each working dart within its block. At a
   * rim that means nothing.
   *
   * @param isMirrored 1 for each part that is, and else 0
   */
  void glue(int[] isMirrored, int[] successors, Scratch scratch) {
    // A rim need not lie in the part of its spokes, so not every entry there is written.
    int[] following = scratch.filled(arcCount, 0);
    for (int arc = 0; arc < arcCount; arc++) {
      int swap = (arc ^ next[arc]) & -isMirrored[partOfEdge[Graph.edgeOf(arc)]];
      following[arc ^ swap] = next[arc] ^ swap;
    }
    for (int arc = 0; arc < arcCount; arc++) {
      int edge = counterpart[Graph.edgeOf(arc)];
      if (edge >= 0 && edge != RIM) {
        int after = following[arc];
        while (counterpart[Graph.edgeOf(after)] < 0) {
          after = following[SkeletonLayout.sameEnd(after, ~counterpart[Graph.edgeOf(after)])];
        }
        successors[SkeletonLayout.sameEnd(arc, edge)] =
            SkeletonLayout.sameEnd(after, counterpart[Graph.edgeOf(after)]);
      }
    }
  }
}
