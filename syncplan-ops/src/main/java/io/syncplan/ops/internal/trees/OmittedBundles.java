package io.syncplan.ops.internal.trees;

import static java.util.Objects.requireNonNull;

import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.ops.internal.state.WorkingGraph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bundles that one decomposition leaves out of its region. An object serves one region, in two
 * phases: {@link #leaveOut} for each vertex while the region is cut out, and {@link #putBack} once
 * its trees are installed.
 *
 * <p>Four branches of each bundle stay in the region as <em>witnesses</em>. That is enough for the
 * decomposition to find a P-node there, which shows where the bundle belongs in the new tree.
 */
final class OmittedBundles {
  /** A bond whose bundle is left out, and the dart of one of its witnesses. */
  private record Omission(TreeNode bond, int witness) {}

  private final WorkingGraph graph;
  private final KnownTrees trees;
  private final Bundles bundles;
  private final List<Omission> omissions = new ArrayList<>();

  /** The bond, if any, whose witnesses the caller has already taken out of its bundle. */
  private @Nullable TreeNode witnessed;

  OmittedBundles(WorkingGraph graph, KnownTrees trees, Bundles bundles) {
    this.graph = graph;
    this.trees = trees;
    this.bundles = bundles;
  }

  /**
   * Leaves out the bundle of a bond before the region is cut out. That will hold both poles, and
   * four plain edges like this one between them.
   */
  void leaveOutWitnessed(TreeNode bond, int witness) {
    witnessed = bond;
    omissions.add(new Omission(bond, witness));
  }

  /** Leaves out the bundle at a vertex, if any, and returns how many darts the region has there. */
  int leaveOut(int vertex) {
    TreeNode bond = bundles.bondAt(vertex);
    if (bond == null) {
      return graph.degree(vertex);
    }
    if (bond == witnessed || bond.partner == witnessed) {
      return graph.looseDegree(vertex);
    }
    if (bond.bundled <= Constraints.LARGE) {
      bundles.drop(vertex);
      return graph.degree(vertex);
    }
    for (int i = 0; i < Constraints.LARGE; i++) {
      bundles.loosen(bond.link(bond.bundled - 1));
    }
    omissions.add(new Omission(bond, bond.link(bond.bundled)));
    return graph.degree(vertex) - bond.bundled;
  }

  /** Puts each old P-node, with its bundle, in the place of the new one that has its witnesses. */
  void putBack() {
    for (Omission each : omissions) {
      TreeNode found = requireNonNull(trees.nodeAt(each.witness));
      replaceLooseArcs(each.bond, found);
      replaceLooseArcs(each.bond.partner(), found.partner());
    }
  }

  private void replaceLooseArcs(TreeNode node, TreeNode found) {
    node.cutLoose();
    node.shrinkTo(node.bundled + found.degree());
    node.anchor = found.anchor;
    for (int arc = 0; arc < found.degree(); arc++) {
      trees.handOver(found, arc, node, node.bundled + arc);
    }
  }
}
