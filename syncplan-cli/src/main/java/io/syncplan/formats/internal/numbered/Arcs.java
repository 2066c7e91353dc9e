package io.syncplan.formats.internal.numbered;

import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/** Pairs up the two mentions of an edge where a format may list it at both of its ends. */
public final class Arcs {
  private final LongIntHashMap unpaired = new LongIntHashMap();

  /** Notes an arc, and tells whether it is a new edge rather than an earlier one's way back. */
  public boolean isNew(int from, int to) {
    long back = key(to, from);
    if (!unpaired.containsKey(back)) {
      unpaired.addToValue(key(from, to), 1);
      return true;
    }
    if (unpaired.addToValue(back, -1) == 0) {
      unpaired.remove(back);
    }
    return false;
  }

  boolean arePaired() {
    return unpaired.isEmpty();
  }

  private static long key(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }
}
