package io.syncplan.ops.internal.state;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Pairs each dart with another. The pairs change over time, and can be rolled back to an earlier
 * {@link #moment}.
 */
final class Pairing {
  private int[] other;

  /** Each dart that has changed since the first {@link #moment}, with its old partner. */
  private @Nullable IntArrayList trail;

  Pairing(int capacity) {
    other = new int[capacity];
  }

  int other(int dart) {
    return other[dart];
  }

  void pair(int a, int b) {
    if (Math.max(a, b) >= other.length) {
      other = Arrays.copyOf(other, WorkingGraph.roomFor(Math.max(a, b)));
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
      trail = new IntArrayList();
    }
    return trail.size();
  }

  void rewindTo(int moment) {
    while (trail != null && trail.size() > moment) {
      int old = trail.removeAtIndex(trail.size() - 1);
      other[trail.removeAtIndex(trail.size() - 1)] = old;
    }
  }
}
