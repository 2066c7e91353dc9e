package io.syncplan.reductions.internal.proof.checker;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** Classes of statements that are all true or all false in a solution. */
final class Ties {
  /** The statement that three darts stand counter-clockwise at their vertex. The least is first. */
  record DartTurn(int a, int b, int c) implements Comparable<DartTurn> {
    private static final Comparator<DartTurn> ORDER =
        Comparator.comparingInt(DartTurn::a)
            .thenComparingInt(DartTurn::b)
            .thenComparingInt(DartTurn::c);

    static DartTurn of(int a, int b, int c) {
      return b < a || c < a ? of(b, c, a) : new DartTurn(a, b, c);
    }

    static DartTurn of(int[] three) {
      return of(three[0], three[1], three[2]);
    }

    DartTurn reversed() {
      return new DartTurn(a, c, b);
    }

    /**
     * A proof can choose turns with equal hashes. With an order, a hash map keeps those in a tree.
     */
    @Override
    public int compareTo(DartTurn other) {
      return ORDER.compare(this, other);
    }
  }

  private final Map<DartTurn, DartTurn> parent = new HashMap<>();

  /** Ties two turns, and tells whether that ties a turn to its own reverse. */
  boolean tie(DartTurn one, DartTurn other) {
    parent.put(root(one), root(other));
    parent.put(root(one.reversed()), root(other.reversed()));
    return root(one).equals(root(one.reversed()));
  }

  private DartTurn root(DartTurn turn) {
    DartTurn at = turn;
    while (!above(at).equals(at)) {
      parent.put(at, above(above(at)));
      at = above(at);
    }
    return at;
  }

  private DartTurn above(DartTurn turn) {
    return parent.getOrDefault(turn, turn);
  }
}
