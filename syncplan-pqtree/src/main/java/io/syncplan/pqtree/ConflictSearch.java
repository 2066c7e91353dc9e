package io.syncplan.pqtree;

import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Finds a minimal set of rows that a tree cannot be restricted by, by halving as in Junker,
 * "QuickXplain" (2004). Each level of the recursion applies a row at most twice, and each call
 * copies the tree once.
 */
final class ConflictSearch {
  private final int[][] rows;
  private final IntArrayList found = new IntArrayList();

  private ConflictSearch(int[][] rows) {
    this.rows = rows;
  }

  /** The indices of such rows in ascending order, if there are any. The tree does not change. */
  static Optional<int[]> find(PcTree tree, int[][] rows) {
    var search = new ConflictSearch(rows);
    if (search.restrict(tree.copy(), IntStream.range(0, rows.length))) {
      return Optional.empty();
    }
    search.narrow(tree.copy(), 0, rows.length);
    return Optional.of(search.found.toSortedArray());
  }

  /** Adds a minimal part of a range of rows that the tree refuses, and uses up the tree. */
  private void narrow(PcTree tree, int from, int to) {
    if (to - from == 1) {
      found.add(from);
      return;
    }
    int middle = (from + to) >>> 1;
    int foundBefore = found.size();
    PcTree withFirstHalf = tree.copy();
    if (restrict(withFirstHalf, IntStream.range(from, middle))) {
      narrow(withFirstHalf, middle, to);
    }
    if (restrict(tree, IntStream.range(foundBefore, found.size()).map(found::get))) {
      narrow(tree, from, middle);
    }
  }

  private boolean restrict(PcTree tree, IntStream chosen) {
    return chosen.allMatch(row -> tree.restrict(rows[row]));
  }
}
