package io.syncplan.spqr.internal;

import io.syncplan.model.internal.Scratch;

/**
 * The pairs that may yet turn out to cut a stretch out of a tree path: the triple stack of Hopcroft
 * and Tarjan.
 *
 * <p>A candidate would split off all that the search meets from some moment at its lower vertex
 * until it is back at its upper vertex. Where the paper names that part by a range of specially
 * numbered vertices, a candidate here records the moment. So the graph is not numbered again, and
 * the high points need no updating as fronds are replaced.
 *
 * <p>Candidates nest: those nearer the top began later and end sooner. A <em>floor</em> is the size
 * of the stack when the current path began, and hides the candidates of other paths.
 */
final class PairCandidates {
  private static final int UPPER = 0;
  private static final int LOWER = 1;
  private static final int EDGES_BEFORE = 2;
  private static final int FRONDS_BEFORE = 3;
  private static final int WIDTH = 4;

  private final int[] cells;
  private int size;

  PairCandidates(int capacity, Scratch scratch) {
    cells = scratch.ints(WIDTH * capacity);
  }

  int size() {
    return size;
  }

  void truncate(int floor) {
    size = floor;
  }

  void pop() {
    size--;
  }

  /**
   * Notes a path that leaves {@code vertex} and returns to {@code lowpoint}. The candidates that it
   * escapes from become one that encloses it; if there are none, it starts a new one.
   */
  void enclose(int floor, int vertex, int lowpoint, int edgesBefore, int frondsBefore) {
    int kept = size;
    while (kept > floor && cells[WIDTH * (kept - 1) + UPPER] > lowpoint) {
      kept--;
    }
    int at = WIDTH * kept;
    if (kept == size) {
      cells[at + LOWER] = vertex;
      cells[at + EDGES_BEFORE] = edgesBefore;
      cells[at + FRONDS_BEFORE] = frondsBefore;
    }
    cells[at + UPPER] = lowpoint;
    size = kept + 1;
  }

  /** Drops the candidates that began after the given frond, counted from 1, which enters them. */
  void dropEnteredBy(int floor, int frond) {
    while (size > floor && top(FRONDS_BEFORE) >= frond) {
      size--;
    }
  }

  boolean topEndsAt(int floor, int vertex) {
    return size > floor && top(UPPER) == vertex;
  }

  int topLower() {
    return top(LOWER);
  }

  /** The height of the edge stack when the top candidate began. */
  int topEdgesBefore() {
    return top(EDGES_BEFORE);
  }

  private int top(int field) {
    return cells[WIDTH * (size - 1) + field];
  }
}
