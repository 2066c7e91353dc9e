package io.syncplan.ops.internal.trees;

import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.ops.internal.state.WorkingInstance;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets an operation at a vertex of high degree skip the edges that it does not change. Without
 * this, a pipe that loses one edge in each step would cost its whole degree each time. {@code
 * docs/solver.md} has an example.
 *
 * <p>A branch of a bond is <em>plain</em> if it has exactly one edge at each pole. A
 * <em>bundle</em> is a set of plain branches of one bond. Both poles are matched, and have no other
 * bundle. The bundled branches are the first {@link TreeNode#bundled} arcs of the bond's P-nodes at
 * the two poles, and their darts are set aside in the {@link WorkingGraph}.
 *
 * <p>{@link #gather} makes or extends a bundle, {@link #loosen} takes one branch out, and {@link
 * #drop} dissolves it. A bundle is only bookkeeping, so between operations these may be called in
 * any order. {@link #remove} takes the result of {@code gather}, and the calls around a
 * decomposition are in {@link OmittedBundles}.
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

  Bundles(WorkingInstance instance, KnownTrees trees) {
    this.instance = instance;
    graph = instance.graph();
    constraints = instance.constraints();
    this.trees = trees;
  }

  private boolean isPole(int vertex) {
    return graph.looseDegree(vertex) < graph.degree(vertex);
  }

  /** The P-node that holds the bundle at a vertex, if there is one. */
  @Nullable TreeNode bondAt(int vertex) {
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
      arcOfDart = graph.scratch().grown(arcOfDart, WorkingGraph.roomFor(graph.dartCount()));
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

  /**
   * Takes a dart's branch out of its bundle, and out of the trees at both poles.
   *
   * @param bond what {@link #gather} returned for the dart's vertex; all its arcs are bundled
   */
  void remove(TreeNode bond, int dart) {
    loosen(dart);
    for (TreeNode node : List.of(bond, bond.partner())) {
      trees.forget(node.link(node.bundled));
      trees.markUnexplored(graph.owner(node.link(0)));
      node.shrinkTo(node.bundled);
      node.anchor = node.link(0);
    }
  }

  /** Frees the memory, once no pipe is left. */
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

  /** For a bond with a bundle, whose first arc is therefore a leaf at either pole. */
  private int partnerPole(TreeNode bond) {
    return graph.owner(bond.partner().link(0));
  }
}
