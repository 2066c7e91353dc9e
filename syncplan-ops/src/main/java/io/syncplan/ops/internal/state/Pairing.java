package io.syncplan.ops.internal.state;

import io.syncplan.model.internal.Scratch;
import io.syncplan.model.internal.ScratchList;
import org.jspecify.annotations.Nullable;

/**
 * Pairs each dart with another. The pairs change over time, and can be rolled back to an earlier
 * {@link #moment}.
 */
final class Pairing {
  private int[] other;

  /** Each dart that has changed since the first {@link #moment}, with its old partner. */
  private @Nullable ScratchList trail;

  private final Scratch scratch;

  Pairing(int capacity, Scratch scratch) {
    this.scratch = scratch;
    other = scratch.ints(capacity);
  }

  int other(int dart) {
    return other[dart];
  }

  void pair(int a, int b) {
    if (Math.max(a, b) >= other.length) {
      other = scratch.grown(other, WorkingGraph.roomFor(Math.max(a, b)));
    }
    if (trail != null) {
      trail.add(a);
      trail.add(other[a]);
      trail.add(b);
      trail.add(other[b]);
    }
    other[a] = b;
    other[b] = a;
  }

  int moment() {
    if (trail == null) {
      trail = new ScratchList(scratch, 1024);
    }
    return trail.size();
  }

  void rewindTo(int moment) {
    while (trail != null && trail.size() > moment) {
      int old = trail.pop();
      other[trail.pop()] = old;
    }
  }
}
