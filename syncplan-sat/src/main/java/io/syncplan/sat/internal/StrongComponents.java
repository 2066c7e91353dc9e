package io.syncplan.sat.internal;

import java.util.Arrays;
import org.eclipse.collections.impl.stack.mutable.primitive.IntArrayStack;

/** Tarjan's strongly connected components, on an explicit stack. */
public final class StrongComponents {
  private static final int OPEN = -1;

  private final ImplicationGraph graph;
  private final int[] component;

  /** The time of discovery, from 1; 0 before it. */
  private final int[] discovered;

  /** The earliest discovery of an open literal that is known to be reachable. */
  private final int[] low;

  private final int[] nextArc;
  private final IntArrayStack path = new IntArrayStack();

  /** The discovered literals that have no component yet. */
  private final IntArrayStack open = new IntArrayStack();

  private int time;
  private int count;

  private StrongComponents(ImplicationGraph graph) {
    this.graph = graph;
    component = new int[graph.literalCount()];
    discovered = new int[component.length];
    low = new int[component.length];
    nextArc = new int[component.length];
    Arrays.fill(component, OPEN);
  }

  /** Each literal's component, numbered so that no arc leads to a higher number. */
  public static int[] of(ImplicationGraph graph) {
    var search = new StrongComponents(graph);
    for (int literal = 0; literal < graph.literalCount(); literal++) {
      if (search.discovered[literal] == 0) {
        search.explore(literal);
      }
    }
    return search.component;
  }

  private void explore(int root) {
    enter(root);
    while (path.notEmpty()) {
      int literal = path.peek();
      if (nextArc[literal] == graph.endOfArcs(literal)) {
        leave(literal);
        continue;
      }
      int implied = graph.head(nextArc[literal]);
      if (discovered[implied] == 0) {
        // The arc stays current, so that it passes the low point up on the way back.
        enter(implied);
        continue;
      }
      if (component[implied] == OPEN) {
        low[literal] = Math.min(low[literal], low[implied]);
      }
      nextArc[literal]++;
    }
  }

  private void enter(int literal) {
    discovered[literal] = ++time;
    low[literal] = time;
    nextArc[literal] = graph.firstArc(literal);
    path.push(literal);
    open.push(literal);
  }

  private void leave(int literal) {
    path.pop();
    if (low[literal] == discovered[literal]) {
      while (component[literal] == OPEN) {
        component[open.pop()] = count;
      }
      count++;
    }
  }
}
