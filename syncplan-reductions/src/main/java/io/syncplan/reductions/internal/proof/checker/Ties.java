package io.syncplan.reductions.internal.proof.checker;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** Classes of statements that are all true or all false in a solution. */
final class Ties {
  /** The statement that three darts stand counter-clockwise at their vertex. The least is first. */
  record Turn(int a, int b, int c) implements Comparable<Turn> {
    private static final Comparator<Turn> ORDER =
        Comparator.comparingInt(Turn::a).thenComparingInt(Turn::b).thenComparingInt(Turn::c);

    static Turn of(int a, int b, int c) {
      return b < a || c < a ? of(b, c, a) : new Turn(a, b, c);
    }

    static Turn of(int[] three) {
      return of(three[0], three[1], three[2]);
    }

    Turn reversed() {
      return new Turn(a, c, b);
    }

    /**
     * A proof can choose turns with equal hashes. With an order, a hash map keeps those in a tree.
     */
    @Override
    public int compareTo(Turn other) {
      return ORDER.compare(this, other);
    }
  }

  private final Map<Turn, Turn> parent = new HashMap<>();

  /** Ties two turns, and tells whether that ties a turn to its own reverse. */
  boolean tie(Turn one, Turn other) {
    parent.put(root(one), root(other));
    parent.put(root(one.reversed()), root(other.reversed()));
    return root(one).equals(root(one.reversed()));
  }

  private Turn root(Turn turn) {
    Turn at = turn;
    while (!above(at).equals(at)) {
      parent.put(at, above(above(at)));
      at = above(at);
    }
    return at;
  }

  private Turn above(Turn turn) {
    return parent.getOrDefault(turn, turn);
  }
}
