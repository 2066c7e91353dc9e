package io.syncplan.ops.internal;

import io.syncplan.ops.Conflict;
import io.syncplan.ops.OperationCase;
import io.syncplan.pqtree.PcTree;

/**
 * PropagatePQ, from a block-vertex u with a non-trivial embedding tree.
 *
 * <p>The tree replaces u, and its mirror image replaces the other end v. The two copies of a P-node
 * are matched by a pipe, and those of a Q-node form a cell. Contracting both trees undoes it.
 */
final class PropagatePq {
  /** The tree that replaces both ends, and for each end whether that is its own embedding tree. */
  private record Plan(
      EmbeddingTree tree, boolean inPlace, boolean ownTreeOfU, boolean ownTreeOfV) {}

  private PropagatePq() {}

  static OperationCase apply(WorkingInstance instance, LivePipe pipe, PipeEnd u, PipeEnd v) {
    var tree = new EmbeddingTree(instance.trees.rootOf(u.vertex()));
    TreeNode bundle = v.isCutVertex() ? null : instance.bundles.gather(u.vertex(), tree);
    // With a bundle, both ends stay as the copies of its bond, and no step may cost their degree.
    boolean inPlace = bundle != null;
    boolean bothKnown = !inPlace && v.isTreeKnown() && !instance.trees.looksTrivial(v.vertex());
    boolean bothRigid =
        bothKnown && tree.size() == 1 && instance.trees.rootOf(v.vertex()).isAlone();
    boolean intersecting = instance.intersects && bothKnown && tree.potential() > 0;
    if (bundle != null) {
      tree = new EmbeddingTree(bundle);
      loosenWhatMoves(instance, tree);
    } else if (bothRigid) {
      requireSameOrder(instance, u.vertex(), v.vertex());
    } else if (intersecting) {
      tree = intersection(instance, tree, u.vertex(), v.vertex());
    }
    replaceEnds(instance, pipe, u, v, new Plan(tree, inPlace, !intersecting, bothRigid));
    return intersecting ? OperationCase.PROPAGATE_INTERSECTION : OperationCase.PROPAGATE;
  }

  private static void replaceEnds(
      WorkingInstance instance, LivePipe pipe, PipeEnd u, PipeEnd v, Plan plan) {
    EmbeddingTree tree = plan.tree;
    int dartAtU = instance.graph.firstDart(u.vertex());
    int[] dartsAtCutVertex = v.isCutVertex() ? instance.graph.darts(v.vertex()) : null;
    if (plan.inPlace) {
      instance.removePipeInPlace(pipe);
      instance.trees.markUnknown(v.vertex());
    } else {
      instance.removePipe(pipe);
    }

    Expansion atU = Expansion.of(instance, u.vertex(), tree, plan.inPlace);
    Expansion atV = Expansion.mirrored(instance, v.vertex(), tree, plan.inPlace);
    addCells(instance.constraints, plan, atU, atV);
    instance.blocks.addWithinBlock(atU, dartAtU);
    if (dartsAtCutVertex != null) {
      instance.blocks.addAcrossBlocks(atV, dartsAtCutVertex);
    } else {
      instance.blocks.addWithinBlock(atV, instance.constraints.mate(dartAtU));
    }
    addPipes(instance, tree, atU, atV);
    if (plan.ownTreeOfU) {
      instance.trees.splitUp(tree, atU);
    }
    if (tree.size() > 1) {
      instance.undoLog.add(atU);
      instance.undoLog.add(atV);
    }
  }

  /**
   * The mates of all leaves but the root's are about to leave v, so they cannot stay in its bundle.
   */
  private static void loosenWhatMoves(WorkingInstance instance, EmbeddingTree tree) {
    for (int i = 1; i < tree.size(); i++) {
      TreeNode node = tree.node(i);
      for (int arc = 0; arc < node.degree(); arc++) {
        if (node.neighbour(arc) == null) {
          instance.bundles.loosen(instance.constraints.mate(node.link(arc)));
        }
      }
    }
  }

  /** A Q-node of a vertex's own tree is held in order by its rigid, and will need no wheel. */
  private static void addCells(Constraints constraints, Plan plan, Expansion atU, Expansion atV) {
    for (int i = 0; i < plan.tree.size(); i++) {
      if (!plan.tree.node(i).isBond) {
        int cell = constraints.addCell();
        constraints.addToCell(cell, atU.vertex(i));
        constraints.addToCell(cell, atV.vertex(i));
        if (plan.ownTreeOfU) {
          constraints.markHeldByRigid(atU.vertex(i));
        }
        if (plan.ownTreeOfV) {
          constraints.markHeldByRigid(atV.vertex(i));
        }
      }
    }
  }

  private static void addPipes(
      WorkingInstance instance, EmbeddingTree tree, Expansion atU, Expansion atV) {
    for (int i = 0; i < 2 * atU.edgeCount(); i++) {
      instance.constraints.match(2 * atU.firstEdge() + i, 2 * atV.firstEdge() + i);
    }
    for (int i = 0; i < tree.size(); i++) {
      if (tree.node(i).isBond) {
        instance.addPipe(atU.vertex(i), atV.vertex(i));
      }
    }
  }

  private static EmbeddingTree intersection(
      WorkingInstance instance, EmbeddingTree treeOfU, int u, int v) {
    int[] darts = instance.graph.darts(u);
    Marks leafOf = instance.marks;
    leafOf.reset(instance.graph.dartCount());
    for (int i = 0; i < darts.length; i++) {
      leafOf.put(darts[i], i);
      leafOf.put(instance.constraints.mate(darts[i]), i);
    }
    PcTree common = treeOfU.toPcTree(darts.length, leafOf::get);
    var treeOfV = new EmbeddingTree(instance.trees.rootOf(v));
    if (!common.intersect(treeOfV.toPcTree(darts.length, leafOf::get))) {
      throw instance.conflictAt(Conflict.Kind.NO_COMMON_ROTATION, u, v);
    }
    return EmbeddingTree.of(common, darts);
  }

  /** Both trees are single Q-nodes, so they are equal or have nothing in common. */
  private static void requireSameOrder(WorkingInstance instance, int u, int v) {
    TreeNode atU = instance.trees.rootOf(u);
    TreeNode atV = instance.trees.rootOf(v);
    int degree = atU.degree();
    int start = 0;
    while (atV.link(start) != instance.constraints.mate(atU.link(0))) {
      start++;
    }
    int step = atV.link((start + 1) % degree) == instance.constraints.mate(atU.link(1)) ? 1 : -1;
    for (int i = 1; i < degree; i++) {
      if (atV.link(Math.floorMod(start + step * i, degree))
          != instance.constraints.mate(atU.link(i))) {
        throw instance.conflictAt(Conflict.Kind.NO_COMMON_ROTATION, u, v);
      }
    }
  }
}
