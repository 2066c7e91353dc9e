package io.syncplan.pqtree.internal;

import static io.syncplan.pqtree.internal.LinkedTree.NONE;
import static io.syncplan.pqtree.internal.LinkedTree.dartOf;
import static io.syncplan.pqtree.internal.LinkedTree.opposite;
import static io.syncplan.pqtree.internal.LinkedTree.port;

import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Makes sets of leaves consecutive in one tree, one set after the other.
 *
 * <p>After the {@link Labelling}, the full darts must fit on one side of the {@link TerminalPath}
 * and all other darts on the other. If the C-nodes allow that, each P-node of the path is split
 * around a small C-node, and the path is contracted. A tree with n leaves has fewer than 2n edges
 * over all time, which pays for the paths of all restrictions that succeed.
 */
public final class Restriction {
  private final LinkedTree tree;
  private final Labelling labels;
  private final TerminalPath path;
  private final IntArrayList darts = new IntArrayList();

  /** After a success, one of the consecutive darts behind which the set lies. */
  private int anchor;

  public Restriction(LinkedTree tree) {
    this.tree = tree;
    labels = new Labelling(tree);
    path = new TerminalPath(tree, labels);
  }

  /** Starts over with the empty set. */
  public void clear() {
    labels.clear();
  }

  /** Adds the leaves behind a dart to the set, and tells whether the dart is new. */
  public boolean add(int dart) {
    return labels.mark(dart);
  }

  public boolean contains(int leaf) {
    return labels.isFull(leaf);
  }

  /**
   * Makes the set consecutive, or returns false and changes nothing. The set must hold at least one
   * leaf and miss at least two.
   */
  public boolean apply() {
    labels.spread();
    if (!path.find()) {
      return false;
    }
    if (path.nodeCount() == 1) {
      return restrictAt(path.node(0));
    }
    for (int i = 0; i < path.nodeCount(); i++) {
      if (tree.isCNode(path.node(i)) && !hasFullSide(i)) {
        return false;
      }
    }
    for (int i = 0; i < path.nodeCount(); i++) {
      if (!tree.isCNode(path.node(i))) {
        splitAroundCNode(i);
      }
    }
    contractPath();
    return true;
  }

  /**
   * After a success, the darts behind which the set lies: one dart, or a run in the ring of a
   * C-node. The list is valid until the next call of a method here.
   */
  public IntList block() {
    darts.clear();
    int port = tree.next(opposite(labels.skipFull(port(anchor))));
    for (; labels.isFull(dartOf(port)); port = tree.next(port)) {
      darts.add(dartOf(port));
    }
    return darts;
  }

  private boolean restrictAt(int node) {
    if (tree.isCNode(node)) {
      anchor = labels.anyFullDart(node);
      return block().size() == labels.fullCount(node);
    }
    anchor = bundleFullDarts(node);
    return true;
  }

  /** Whether a C-node's full darts, and only they, lie along one side of the path. */
  private boolean hasFullSide(int index) {
    int fullCount = labels.fullCount(path.node(index));
    int start = port(index == 0 ? path.forward(index) : path.back(index));
    int end = index == 0 ? NONE : path.forward(index);
    return isFullRun(start, fullCount, end) || isFullRun(opposite(start), fullCount, end);
  }

  /** Whether a port is followed by so many full darts, and then by the end, if one is given. */
  private boolean isFullRun(int start, int length, int end) {
    int port = tree.next(start);
    for (int i = 0; i < length; i++) {
      if (!labels.isFull(dartOf(port))) {
        return false;
      }
      port = tree.next(port);
    }
    return end == NONE || dartOf(port) == end;
  }

  /** Leaves a P-node with at most one full dart, and returns that. */
  private int bundleFullDarts(int node) {
    if (labels.fullCount(node) < 2) {
      return labels.fullCount(node) == 0 ? NONE : labels.anyFullDart(node);
    }
    darts.clear();
    labels.collectFullDarts(node, darts);
    int bundle = tree.split(darts);
    labels.mark(bundle);
    return bundle;
  }

  /**
   * Leads the path through a C-node with the ring back, full, forward, empty, as far as those
   * exist. The empty darts are never visited: they keep the P-node, and the others move out.
   */
  private void splitAroundCNode(int index) {
    int node = path.node(index);
    int full = bundleFullDarts(node);
    darts.clear();
    addIfPresent(path.back(index));
    addIfPresent(full);
    addIfPresent(path.forward(index));
    if (tree.degree(node) > darts.size() + 1) {
      tree.split(darts);
    } else if (tree.degree(node) == 4) {
      tree.unlink(full);
      tree.insert(full, portTowards(path.back(index), path.forward(index)));
    }
    tree.makeCNode(path.node(index));
  }

  private void addIfPresent(int dart) {
    if (dart != NONE) {
      darts.add(dart);
    }
  }

  /** The first node is partial, so the part contracted so far always has a full dart. */
  private void contractPath() {
    anchor = tree.beside(fullSide(path.forward(0), NONE));
    for (int i = 1; i < path.nodeCount(); i++) {
      tree.contract(fullSide(path.forward(i - 1), NONE), fullSide(path.back(i), path.forward(i)));
    }
  }

  /** The port of a path dart that faces the full darts or, if there are none, the other one. */
  private int fullSide(int dart, int otherPathDart) {
    int port = port(dart);
    if (labels.isFull(tree.beside(port))) {
      return port;
    }
    if (labels.isFull(tree.beside(opposite(port)))) {
      return opposite(port);
    }
    return portTowards(dart, otherPathDart);
  }

  private int portTowards(int dart, int neighbour) {
    return tree.beside(port(dart)) == neighbour ? port(dart) : opposite(port(dart));
  }
}
