package io.syncplan.spqr.internal;

import static io.syncplan.spqr.internal.PalmTree.NONE;

import io.syncplan.model.internal.Scratch;

/**
 * Decides for each arc whether it runs left or right of the tree, so that no two fronds cross.
 *
 * <p>A frond is open while the search is below its head. An <em>interval</em> is a list of open
 * fronds that must share a side. It runs through {@code reference} from its first frond, which has
 * the deepest head, to its last. A <em>conflict pair</em> is two intervals on opposite sides.
 */
final class SideConstraints {
  // An interval is two cells of the stack, both NONE if it is empty, and a pair is two intervals.
  // Each is addressed by its offset, so the interval opposite to i is i ^ RIGHT.
  private static final int FIRST = 0;
  private static final int LAST = 1;
  private static final int LEFT = 0;
  private static final int RIGHT = 2;
  private static final int PAIR = 4;

  /** The pair at the foot of the stack is scratch space for a merge. */
  private static final int MERGED = 0;

  private final PalmTree palm;

  /** An arc is on the side of its reference, or on the right without one, unless it is flipped. */
  private final int[] reference;

  private final int[] flipped;

  /** For each vertex, a frond from its subtree to its lowpoint, once its first arc is done. */
  private final int[] lowFrond;

  /** For each vertex, the top of the stack when the search entered it. */
  private final int[] topAtEntry;

  private final int[] stack;
  private int top = MERGED;

  SideConstraints(PalmTree palm, Scratch scratch) {
    this.palm = palm;
    reference = scratch.filled(palm.arcCount(), NONE);
    flipped = scratch.filled(palm.arcCount(), 0);
    lowFrond = scratch.filled(palm.vertexCount(), NONE);
    topAtEntry = scratch.ints(palm.vertexCount());
    stack = scratch.ints(PAIR * (palm.frondCount() + 1));
  }

  /** Gathers the constraints, and tells whether they can all be met. */
  boolean collect(int[] nestingOrder, Scratch scratch) {
    var tour = new Tour(palm, nestingOrder, scratch);
    for (int i = 0; i < palm.roots().size(); i++) {
      for (int step = tour.first(palm.roots().get(i)); step != Tour.END; ) {
        if (step >= 0 && palm.isTreeArc(step)) {
          topAtEntry[palm.head(step)] = top;
          step = tour.first(palm.head(step));
        } else if (step < 0 ? ascend(~step) : takeFrond(step)) {
          step = tour.after(step < 0 ? ~step : step);
        } else {
          return false;
        }
      }
    }
    return true;
  }

  private boolean takeFrond(int frond) {
    push(NONE, NONE, frond, frond);
    return placeAmongSiblings(frond, frond, top - PAIR);
  }

  private boolean ascend(int arc) {
    int child = palm.head(arc);
    closeFronds(palm.tail(arc), topAtEntry[child]);
    if (palm.startsBlock(arc)) {
      return true;
    }
    // A tree arc takes the side of the open frond with the deepest head.
    int deeper = firstHead(top + LEFT) > firstHead(top + RIGHT) ? LEFT : RIGHT;
    reference[arc] = stack[top + deeper + FIRST];
    return placeAmongSiblings(arc, lowFrond[child], topAtEntry[child]);
  }

  /** Merges the pairs of an arc, which lie above {@code floor}, with those that they overlap. */
  private boolean placeAmongSiblings(int arc, int lowFrondOfArc, int floor) {
    int vertex = palm.tail(arc);
    if (lowFrond[vertex] == NONE) {
      lowFrond[vertex] = lowFrondOfArc;
      return true;
    }
    clear(MERGED + LEFT);
    clear(MERGED + RIGHT);
    if (!mergeOwnPairs(floor, lowFrond[vertex]) || !mergeEarlierPairs(palm.head(lowFrondOfArc))) {
      return false;
    }
    if (!isEmpty(MERGED + RIGHT)) {
      push(
          stack[MERGED + LEFT + FIRST],
          stack[MERGED + LEFT + LAST],
          stack[MERGED + RIGHT + FIRST],
          stack[MERGED + RIGHT + LAST]);
    }
    return true;
  }

  /** The fronds of a later arc all take one side, save those that end with the lowest frond. */
  private boolean mergeOwnPairs(int floor, int lowestFrond) {
    for (; top > floor; top -= PAIR) {
      int interval = isEmpty(top + LEFT) ? top + RIGHT : top + LEFT;
      if (!isEmpty(interval ^ RIGHT)) {
        return false;
      }
      int last = stack[interval + LAST];
      if (palm.head(last) > palm.head(lowestFrond)) {
        append(MERGED + RIGHT, interval);
      } else {
        reference[last] = lowestFrond;
      }
    }
    return true;
  }

  /**
   * Fronds of earlier arcs that end below the lowpoint of a later arc take the other side. The pair
   * of the lowest frond never does, so the loop stays among the pairs of the current vertex.
   */
  private boolean mergeEarlierPairs(int lowpoint) {
    for (; ; top -= PAIR) {
      boolean leftConflicts = firstHead(top + LEFT) > lowpoint;
      boolean rightConflicts = firstHead(top + RIGHT) > lowpoint;
      if (leftConflicts == rightConflicts) {
        return !leftConflicts;
      }
      int conflicting = top + (leftConflicts ? LEFT : RIGHT);
      append(MERGED + LEFT, conflicting);
      append(MERGED + RIGHT, conflicting ^ RIGHT);
    }
  }

  /** Takes the fronds that end at a vertex off the pairs above {@code floor}. */
  private void closeFronds(int vertex, int floor) {
    for (; top > floor; top -= PAIR) {
      if (staysOpen(top + LEFT, vertex) || staysOpen(top + RIGHT, vertex)) {
        trim(top + LEFT, vertex);
        trim(top + RIGHT, vertex);
        return;
      }
      if (!isEmpty(top + LEFT)) {
        flipped[stack[top + LEFT + LAST]] = 1;
      }
    }
  }

  private boolean staysOpen(int interval, int vertex) {
    return !isEmpty(interval) && palm.head(stack[interval + LAST]) < vertex;
  }

  private void trim(int interval, int vertex) {
    if (staysOpen(interval, vertex)) {
      while (firstHead(interval) == vertex) {
        stack[interval + FIRST] = reference[stack[interval + FIRST]];
      }
    } else if (!isEmpty(interval)) {
      int last = stack[interval + LAST];
      reference[last] = stack[(interval ^ RIGHT) + LAST];
      flipped[last] = 1;
      clear(interval);
    }
  }

  private void push(int leftFirst, int leftLast, int rightFirst, int rightLast) {
    top += PAIR;
    stack[top + LEFT + FIRST] = leftFirst;
    stack[top + LEFT + LAST] = leftLast;
    stack[top + RIGHT + FIRST] = rightFirst;
    stack[top + RIGHT + LAST] = rightLast;
  }

  private void append(int interval, int suffix) {
    if (isEmpty(suffix)) {
      return;
    }
    if (isEmpty(interval)) {
      stack[interval + FIRST] = stack[suffix + FIRST];
    } else {
      reference[stack[interval + LAST]] = stack[suffix + FIRST];
    }
    stack[interval + LAST] = stack[suffix + LAST];
  }

  private void clear(int interval) {
    stack[interval + FIRST] = NONE;
    stack[interval + LAST] = NONE;
  }

  private boolean isEmpty(int interval) {
    return stack[interval + FIRST] == NONE;
  }

  private int firstHead(int interval) {
    return isEmpty(interval) ? NONE : palm.head(stack[interval + FIRST]);
  }

  /** For each arc, 1 if it is on the left, and else 0. The constraints must have been met. */
  int[] solve() {
    for (int arc = 0; arc < palm.arcCount(); arc++) {
      if (reference[arc] != NONE) {
        resolve(arc);
      }
    }
    return flipped;
  }

  /** Cuts a whole chain of references, so that each is followed only twice in all. */
  private void resolve(int start) {
    int left = 0;
    for (int arc = start; arc != NONE; arc = reference[arc]) {
      left ^= flipped[arc];
    }
    for (int arc = start; arc != NONE; ) {
      int next = reference[arc];
      int flip = flipped[arc];
      reference[arc] = NONE;
      flipped[arc] = left;
      left ^= flip;
      arc = next;
    }
  }
}
