package io.syncplan.sat.internal;

import static io.syncplan.sat.Formula.not;

import io.syncplan.sat.Formula;
import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The digraph on the literals in which the clause (a or b) is the arcs ¬a → b and ¬b → a. */
final class ImplicationGraph {
  private static final int UNREACHED = -1;

  /** The arcs out of literal x are those from {@code start[x]} up to {@code start[x + 1]}. */
  private final int[] start;

  private final int[] head;

  ImplicationGraph(Formula formula) {
    start = new int[2 * formula.variableCount() + 1];
    head = new int[2 * formula.clauseCount()];
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      start[not(formula.first(clause))]++;
      start[not(formula.second(clause))]++;
    }
    for (int literal = 1; literal < start.length; literal++) {
      start[literal] += start[literal - 1];
    }
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      head[--start[not(formula.first(clause))]] = formula.second(clause);
      head[--start[not(formula.second(clause))]] = formula.first(clause);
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
  IntArrayList pathBefore(int source, int target) {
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
