package io.syncplan.reductions.internal.listing;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.TiedGraph;
import java.util.BitSet;

/**
 * A part of an instance whose rotations do not depend on the rest, as an instance of its own. The
 * solutions of the whole are the combinations of those of its factors.
 *
 * @param original for each of its darts, that dart in the whole instance; -1 if there is none
 * @param inSolution the vertices whose rotations tell solutions apart
 * @param secondEnds the second dart of each loop that has been subdivided; the first is 2 less
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Factor(TiedGraph tied, int[] original, BitSet inSolution, BitSet secondEnds) {
  /** Puts an embedding of this factor into the successors of the whole. */
  void copy(RotationSystem embedding, int[] next) {
    for (int dart = 0; dart < original.length; dart++) {
      if (original[dart] >= 0) {
        next[original[dart]] = original[embedding.next(dart)];
      }
    }
  }
}
