package io.syncplan.ops.internal.trees;

import static java.util.Objects.requireNonNull;

import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.ops.internal.state.WorkingInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets work at a hub skip the edges that it does not touch. Without this, a pipe that loses one
 * edge at a time would cost its degree each time.
 *
 * <p>A <em>bundle</em> is a set of branches of one bond that have a single edge at either pole.
 * Both poles are matched, and have no other bundle. The bundled branches are the first {@link
 * TreeNode#bundled} arcs of the bond's two nodes, and their darts are set aside at either pole.
 * Bundles are bookkeeping only: any of them may be dropped at any time.
 */
final class Bundles {
  /** A smaller bundle saves less than it costs. */
  private static final int SMALLEST = 8;

  private final WorkingInstance instance;
  private final WorkingGraph graph;
  private final Constraints constraints;
  private final KnownTrees trees;
  private final IntObjectHashMap<TreeNode> bondAtPole = new IntObjectHashMap<>();

  /** For a bundled dart: its arc. The entries of other darts are stale. */
  private int[] arcOfDart = new int[0];

  /**
   * A bond of the region that is being decomposed without its bundles, and a dart that shows it.
   */
  private record LeftOut(TreeNode bond, int witness) {}

  private final List<LeftOut> leftOut = new ArrayList<>();

  /** The bond, if any, that the region shows by real edges between its poles. */
  private @Nullable TreeNode shownByEdges;

  Bundles(WorkingInstance instance, KnownTrees trees) {
    this.instance = instance;
    graph = instance.graph();
    constraints = instance.constraints();
    this.trees = trees;
  }

  boolean isPole(int vertex) {
    return graph.looseDegree(vertex) < graph.degree(vertex);
  }

  private @Nullable TreeNode bondAt(int vertex) {
    return isPole(vertex) ? bondAtPole.get(vertex) : null;
  }

  /**
   * Bundles what it can at a known, matched block-vertex, and returns the bond of its bundle. A new
   * bundle has to hold most of the vertex's edges.
   */
  @Nullable TreeNode gather(int vertex, EmbeddingTree tree) {
    TreeNode bond = bondAt(vertex);
    if (bond != null) {
      bundleLooseArcs(bond, partnerPole(bond));
      return bond;
    }
    int enough = Math.max(SMALLEST, graph.degree(vertex) / 2 + 1);
    for (int i = 0; i < tree.size(); i++) {
      if (tree.node(i).isBond()
          && tree.node(i).degree() >= enough
          && start(tree.node(i), vertex, enough)) {
        return tree.node(i);
      }
    }
    return null;
  }

  private boolean start(TreeNode bond, int vertex, int enough) {
    int pole = graph.owner(bond.partner().anchor);

    if (!constraints.isMatched(pole) || isPole(pole) || plainArcs(bond, pole) < enough) {
      return false;
    }
    bondAtPole.put(vertex, bond);
    bondAtPole.put(pole, bond.partner());
    bundleLooseArcs(bond, pole);
    return true;
  }

  private int plainArcs(TreeNode bond, int pole) {
    int count = 0;
    for (int arc = 0; arc < bond.degree(); arc++) {
      count += isPlain(bond, arc, pole) ? 1 : 0;
    }
    return count;
  }

  private boolean isPlain(TreeNode bond, int arc, int pole) {
    TreeNode partner = bond.partner();
    return bond.neighbour(arc) == null
        && partner.neighbour(arc) == null
        && graph.owner(partner.link(arc)) == pole;
  }

  private void bundleLooseArcs(TreeNode bond, int pole) {
    for (int arc = bond.bundled; arc < bond.degree(); arc++) {
      if (isPlain(bond, arc, pole)) {
        instance.setAside(bond.link(arc), bond.partner().link(arc));
        bundle(bond, arc);
        bundle(bond.partner(), arc);
      }
    }
  }

  private void bundle(TreeNode node, int arc) {

    if (node.link(arc) >= arcOfDart.length) {
      arcOfDart = Arrays.copyOf(arcOfDart, WorkingGraph.roomFor(graph.dartCount()));
    }
    arcOfDart[node.link(arc)] = node.bundled;
    node.swapArcs(arc, node.bundled++);
  }

  /** Takes a dart's branch out of its bundle, if it is in one, so that the dart may move. */
  void loosen(int dart) {
    TreeNode bond = bondAt(graph.owner(dart));
    int arc = dart < arcOfDart.length ? arcOfDart[dart] : 0;
    if (bond != null && arc < bond.bundled && bond.link(arc) == dart) {
      loosen(bond, arc);
      loosen(bond.partner(), arc);
    }
  }

  private void loosen(TreeNode node, int arc) {
    int dart = node.link(arc);
    instance.loosen(dart);
    node.swapArcs(arc, --node.bundled);
    arcOfDart[node.link(arc)] = arc;
    if (node.bundled == 0) {
      bondAtPole.remove(graph.owner(dart));
    }
  }

  /** Takes a dart's branch out of its bundle and of both trees, which have no loose arcs. */
  void remove(int dart) {
    TreeNode bond = bondAtPole.get(graph.owner(dart));
    loosen(dart);
    for (TreeNode node : List.of(bond, bond.partner())) {
      trees.forget(node.link(node.bundled));
      trees.markUnexplored(graph.owner(node.link(0)));
      node.shrinkTo(node.bundled);
      node.anchor = node.link(0);
    }
  }

  /** No bundle is left, nor will there be another. */
  void forgetAll() {
    arcOfDart = new int[0];
  }

  /** Drops the bundle at a vertex, if it has one. */
  void drop(int vertex) {
    TreeNode bond = isPole(vertex) ? bondAtPole.remove(vertex) : null;
    if (bond != null) {
      bondAtPole.remove(partnerPole(bond));
      instance.loosenAll(vertex);
      instance.loosenAll(partnerPole(bond));
      bond.bundled = 0;
      bond.partner().bundled = 0;
    }
  }

  /**
   * Lets a region leave out the bundle at a vertex, and returns the number of loose darts. Enough
   * of the bundle's branches come loose to show as a bond, which {@link #putBack} finds again.
   */
  int leaveOut(int vertex) {
    TreeNode bond = bondAt(vertex);
    if (bond == null) {
      return graph.degree(vertex);
    }
    if (bond == shownByEdges || bond.partner == shownByEdges) {
      return graph.looseDegree(vertex);
    }
    if (bond.bundled <= Constraints.LARGE) {
      drop(vertex);
      return graph.degree(vertex);
    }
    for (int i = 0; i < Constraints.LARGE; i++) {
      loosen(bond.link(bond.bundled - 1));
    }
    leftOut.add(new LeftOut(bond, bond.link(bond.bundled)));
    return graph.degree(vertex) - bond.bundled;
  }

  /** The next region has both poles of a bundle, and enough edges like this one between them. */
  void leaveOutBeside(int dart) {
    shownByEdges = bondAtPole.get(graph.owner(dart));
    leftOut.add(new LeftOut(shownByEdges, dart));
  }

  /** The region's trees are installed: the old nodes, with their bundles, replace the new ones. */
  void putBack() {
    for (LeftOut each : leftOut) {
      TreeNode found = requireNonNull(trees.nodeAt(each.witness));
      replaceLooseArcs(each.bond, found);
      replaceLooseArcs(each.bond.partner(), found.partner());
    }
    leftOut.clear();
    shownByEdges = null;
  }

  private void replaceLooseArcs(TreeNode node, TreeNode found) {
    node.cutLoose();
    node.shrinkTo(node.bundled + found.degree());
    node.anchor = found.anchor;
    for (int arc = 0; arc < found.degree(); arc++) {
      trees.handOver(found, arc, node, node.bundled + arc);
    }
  }

  /** For a bond with a bundle, whose first arc is therefore a leaf at either pole. */
  private int partnerPole(TreeNode bond) {
    return graph.owner(bond.partner().link(0));
  }
}
