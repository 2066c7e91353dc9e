package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The components that have been split off so far, as rooted trees of <em>edges</em>.
 *
 * <p>An edge below the arc count is that arc. Any other is virtual, and is at the same time the
 * component that it stands for. Bonds merge with bonds and polygons with polygons as they meet, so
 * the components need no later pass.
 */
final class SplitComponents {
  private enum ComponentKind {
    BOND,
    POLYGON,
    RIGID
  }

  private final PalmTree palm;
  private final int arcCount;

  /** The ends of each edge. The upper one is an ancestor of the lower one. */
  private final int[] upper;

  private final int[] lower;

  /** The edges of one component form a ring. */
  private final int[] sibling;

  /** The kind of each component and one edge of its ring, at the index {@code edge - arcCount}. */
  private final ComponentKind[] kind;

  private final int[] member;
  private final IntArrayList roots = new IntArrayList();
  private int created;
  private int absorbed;
  private int memberCount;

  SplitComponents(PalmTree palm) {
    this.palm = palm;
    arcCount = palm.arcCount();
    // Each component takes the place of two or more edges, so there are fewer of them than arcs.
    upper = new int[2 * arcCount];
    lower = new int[2 * arcCount];
    sibling = new int[2 * arcCount];
    kind = new ComponentKind[arcCount];
    member = new int[arcCount];
    for (int arc = 0; arc < arcCount; arc++) {
      setEnds(
          arc, Math.min(palm.tail(arc), palm.head(arc)), Math.max(palm.tail(arc), palm.head(arc)));
    }
  }

  int upper(int edge) {
    return upper[edge];
  }

  int lower(int edge) {
    return lower[edge];
  }

  boolean joins(int edge, int upperEnd, int lowerEnd) {
    return lower[edge] == lowerEnd && upper[edge] == upperEnd;
  }

  /** The virtual edge that replaces two parallel edges. */
  int bond(int first, int second) {
    return setEnds(merge(ComponentKind.BOND, first, second), upper[first], lower[first]);
  }

  /** The virtual edge that replaces a path of two edges. */
  int polygon(int first, int second, int upperEnd, int lowerEnd) {
    return setEnds(merge(ComponentKind.POLYGON, first, second), upperEnd, lowerEnd);
  }

  /** Starts a rigid component with one edge; {@link #add} gives it the rest. */
  int rigid(int first, int upperEnd, int lowerEnd) {
    return setEnds(create(ComponentKind.RIGID, first), upperEnd, lowerEnd);
  }

  void add(int component, int edge) {
    sibling[edge] = edge;
    splice(member[component - arcCount], edge);
    memberCount++;
  }

  /** Completes a block that is down to its first arc and one edge parallel to that. */
  void closeBlock(int firstArc, int rest) {
    int root = isVirtual(rest) ? rest : create(ComponentKind.BOND, rest);
    add(root, firstArc);
    roots.add(root);
  }

  private int merge(ComponentKind wanted, int first, int second) {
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

  private int create(ComponentKind newKind, int first) {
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

  private int setEnds(int edge, int upperEnd, int lowerEnd) {
    upper[edge] = upperEnd;
    lower[edge] = lowerEnd;
    return edge;
  }

  private boolean isVirtual(int edge) {
    return edge >= arcCount;
  }

  private boolean is(ComponentKind wanted, int edge) {
    return isVirtual(edge) && kind[edge - arcCount] == wanted;
  }

  /** Writes out the finished trees, each from its root downwards. */
  SkeletonLayout layOut() {
    int nodeCount = created - absorbed;
    int edgeCount = memberCount + nodeCount - roots.size();
    var layout = new SkeletonLayout(palm.graph(), nodeCount, edgeCount);
    // Pairs of a component and the skeleton edge that stands for it in its parent.
    var pending = new IntArrayList();
    for (int i = 0; i < roots.size(); i++) {
      layout.startNode();
      layOutRing(roots.get(i), layout, pending);
      while (pending.notEmpty()) {
        int edgeInParent = pending.removeAtIndex(pending.size() - 1);
        int component = pending.removeAtIndex(pending.size() - 1);
        layout.startNode();
        layout.addTwinOf(edgeInParent);
        layOutRing(component, layout, pending);
      }
    }
    return layout;
  }

  private void layOutRing(int component, SkeletonLayout layout, IntArrayList pending) {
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
