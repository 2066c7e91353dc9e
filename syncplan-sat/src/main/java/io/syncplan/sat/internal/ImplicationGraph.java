package io.syncplan.sat.internal;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The digraph on the literals in which the clause (a or b) is the arcs ¬a → b and ¬b → a. */
public final class ImplicationGraph {
  private static final int UNREACHED = -1;

  /** The arcs out of literal x are those from {@code start[x]} up to {@code start[x + 1]}. */
  private final int[] start;

  private final int[] head;

  /** Clause c is the entries 2c and 2c + 1, and the negation of literal x is {@code x ^ 1}. */
  public ImplicationGraph(int variableCount, int[] clauses) {
    start = new int[2 * variableCount + 1];
    head = new int[clauses.length];
    for (int literal : clauses) {
      start[literal ^ 1]++;
    }
    for (int literal = 1; literal < start.length; literal++) {
      start[literal] += start[literal - 1];
    }
    for (int i = 0; i < clauses.length; i += 2) {
      head[--start[clauses[i] ^ 1]] = clauses[i + 1];
      head[--start[clauses[i + 1] ^ 1]] = clauses[i];
    }
  }

  int literalCount() {
    return start.length - 1;
  }

  int firstArc(int literal) {
    return start[literal];
  }

  int endOfArcs(int literal) {
    return start[literal + 1];
  }

  int head(int arc) {
    return head[arc];
  }

  /** A shortest path to another literal, without that last one. There must be a path. */
  public IntArrayList pathBefore(int source, int target) {
    int[] previous = new int[literalCount()];
    Arrays.fill(previous, UNREACHED);
    previous[source] = source;
    var queue = IntArrayList.newListWith(source);
    for (int i = 0; previous[target] == UNREACHED; i++) {
      int literal = queue.get(i);
      for (int arc = firstArc(literal); arc < endOfArcs(literal); arc++) {
        if (previous[head[arc]] == UNREACHED) {
          previous[head[arc]] = literal;
          queue.add(head[arc]);
        }
      }
    }
    var path = new IntArrayList();
    for (int literal = target; literal != source; literal = previous[literal]) {
      path.add(previous[literal]);
    }
    return path.reverseThis();
  }
}
