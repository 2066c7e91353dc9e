package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.model.internal.ScratchList;

/**
 * The components that have been split off so far, as rooted trees of <em>edges</em>.
 *
 * <p>An edge below the arc count is that arc. Any other is virtual, and is at the same time the
 * component that it stands for. Bonds merge with bonds and polygons with polygons as they meet, so
 * the components need no later pass.
 */
final class SplitComponents {
  private static final int BOND = 0;
  private static final int POLYGON = 1;
  private static final int RIGID = 2;

  private final PalmTree palm;
  private final int arcCount;

  /**
   * The ends of each edge, once it has been on the stack. The upper one is an ancestor of the lower
   * one.
   */
  private final int[] upper;

  private final int[] lower;

  /** The edges of one component form a ring. */
  private final int[] sibling;

  /** The kind of each component and one edge of its ring, at the index {@code edge - arcCount}. */
  private final int[] kind;

  private final int[] member;
  private final ScratchList roots;
  private int created;
  private int absorbed;
  private int memberCount;

  SplitComponents(PalmTree palm, Scratch scratch) {
    this.palm = palm;
    arcCount = palm.arcCount();
    // Each component takes the place of two or more edges, so there are fewer of them than arcs.
    upper = scratch.ints(2 * arcCount);
    lower = scratch.ints(2 * arcCount);
    sibling = scratch.ints(2 * arcCount);
    kind = scratch.ints(arcCount);
    member = scratch.ints(arcCount);
    roots = new ScratchList(scratch, 4);
  }

  int upper(int edge) {
    return upper[edge];
  }

  int lower(int edge) {
    return lower[edge];
  }

  boolean joins(int edge, int upperEnd, int lowerEnd) {
    return ((lower[edge] ^ lowerEnd) | (upper[edge] ^ upperEnd)) == 0;
  }

  /** The virtual edge that replaces two parallel edges. */
  int bond(int first, int second) {
    return setEnds(merge(BOND, first, second), upper[first], lower[first]);
  }

  /** The virtual edge that replaces a path of two edges. */
  int polygon(int first, int second) {
    return merge(POLYGON, first, second);
  }

  /** Starts a rigid component with one edge; {@link #add} gives it the rest. */
  int rigid(int first, int upperEnd, int lowerEnd) {
    return setEnds(create(RIGID, first), upperEnd, lowerEnd);
  }

  void add(int component, int edge) {
    sibling[edge] = edge;
    splice(member[component - arcCount], edge);
    memberCount++;
  }

  /** Completes a block that is down to its first arc and one edge parallel to that. */
  void closeBlock(int firstArc, int rest) {
    int root = isVirtual(rest) ? rest : create(BOND, rest);
    add(root, firstArc);
    roots.add(root);
  }

  private int merge(int wanted, int first, int second) {
    if (!is(wanted, first)) {
      boolean extendsSecond = is(wanted, second);
      int component = extendsSecond ? second : create(wanted, second);
      add(component, first);
      return component;
    }
    if (is(wanted, second)) {
      splice(member[first - arcCount], member[second - arcCount]);
      absorbed++;
    } else {
      add(first, second);
    }
    return first;
  }

  private int create(int newKind, int first) {
    kind[created] = newKind;
    member[created] = first;
    sibling[first] = first;
    memberCount++;
    return arcCount + created++;
  }

  /** Makes one ring of the rings of two edges. */
  private void splice(int first, int second) {
    int afterFirst = sibling[first];
    sibling[first] = sibling[second];
    sibling[second] = afterFirst;
  }

  int setEnds(int edge, int upperEnd, int lowerEnd) {
    upper[edge] = upperEnd;
    lower[edge] = lowerEnd;
    return edge;
  }

  private boolean isVirtual(int edge) {
    return edge >= arcCount;
  }

  private boolean is(int wanted, int edge) {
    return isVirtual(edge) && kind[edge - arcCount] == wanted;
  }

  /** Writes out the finished trees, each from its root downwards. */
  SkeletonLayout layOut(Scratch scratch, Scratch kept) {
    int nodeCount = created - absorbed;
    int edgeCount = memberCount + nodeCount - roots.size();
    var layout =
        new SkeletonLayout(
            palm.graph(), nodeCount, edgeCount, palm.vertexCount() + 2 * nodeCount, kept);
    // Pairs of a component and the skeleton edge that stands for it in its parent.
    var pending = new ScratchList(scratch, 2 * nodeCount);
    for (int i = 0; i < roots.size(); i++) {
      layout.startNode();
      layOutRing(roots.get(i), layout, pending);
      while (!pending.isEmpty()) {
        int edgeInParent = pending.pop();
        int component = pending.pop();
        layout.startNode();
        layout.addTwinOf(edgeInParent);
        layOutRing(component, layout, pending);
      }
    }
    return layout.finish();
  }

  private void layOutRing(int component, SkeletonLayout layout, ScratchList pending) {
    int first = member[component - arcCount];
    int edge = first;
    do {
      if (isVirtual(edge)) {
        pending.add(edge);
        pending.add(layout.addVirtual(palm.original(upper[edge]), palm.original(lower[edge])));
      } else {
        layout.addReal(Graph.edgeOf(palm.tailDart(edge)));
      }
      edge = sibling[edge];
    } while (edge != first);
  }
}
