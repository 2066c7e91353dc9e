package io.syncplan.spqr.internal;

import static io.syncplan.spqr.internal.PalmTree.NONE;

import io.syncplan.model.internal.Scratch;

/**
 * The edges that the path search has passed and not yet split off. Whatever it splits off lies on
 * top, and is replaced by one virtual edge.
 *
 * <p>The order of the search brings parallel edges together, and they become a bond at once. So the
 * stack always holds a simple graph.
 */
final class EdgeStack {
  private final SplitComponents components;
  private final int[] edges;

  /** For each vertex, the number of its edges that are on the stack. */
  private final int[] degree;

  private int height;

  EdgeStack(PalmTree palm, SplitComponents components, Scratch scratch) {
    this.components = components;
    edges = scratch.ints(palm.arcCount());
    degree = scratch.filled(palm.vertexCount(), 0);
  }

  int height() {
    return height;
  }

  int topLower() {
    return components.lower(edges[height - 1]);
  }

  void push(int edge, int upper, int lower) {
    components.setEnds(edge, upper, lower);
    if (height > 0 && components.joins(edges[height - 1], upper, lower)) {
      edges[height - 1] = components.bond(edges[height - 1], edge);
    } else {
      edges[height++] = edge;
      degree[upper]++;
      degree[lower]++;
    }
  }

  int pop() {
    int edge = edges[--height];
    degree[components.upper(edge)]--;
    degree[components.lower(edge)]--;
    return edge;
  }

  /** Whether the top edge leads down to a vertex whose only other edge leads further down. */
  boolean topContinuesDownwards() {
    int middle = topLower();
    return degree[middle] == 2 && components.upper(edges[height - 2]) == middle;
  }

  /** Splits off the two edges for which {@link #topContinuesDownwards} holds. */
  void splitTopPath() {
    int upper = components.upper(edges[height - 1]);
    splitAbove(height - 2, upper, components.lower(edges[height - 2]));
  }

  /** Splits off the edges above a height, which meet the rest only in two given vertices. */
  void splitAbove(int base, int upper, int lower) {
    if (height - base == 2) {
      push(components.polygon(pop(), pop()), upper, lower);
      return;
    }
    int rigid = components.rigid(pop(), upper, lower);
    int parallel = NONE;
    while (height > base) {
      int edge = pop();
      if (components.joins(edge, upper, lower)) {
        parallel = edge;
      } else {
        components.add(rigid, edge);
      }
    }
    push(parallel == NONE ? rigid : components.bond(parallel, rigid), upper, lower);
  }
}
