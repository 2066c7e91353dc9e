package io.syncplan.ops.internal.rules;

import io.syncplan.ops.Conflict;
import io.syncplan.ops.Operation;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Variant;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.PipeSide;
import io.syncplan.ops.internal.state.RootPlacement;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.ops.internal.trees.EmbeddingTree;
import io.syncplan.ops.internal.trees.TreeNode;
import io.syncplan.ops.internal.trees.Trees;
import io.syncplan.pqtree.PcTree;
import java.util.Set;

/**
 * PropagatePQ, from a block-vertex u with a non-trivial embedding tree.
 *
 * <p>The tree replaces u, and its mirror image replaces the other end v. The two copies of a P-node
 * are matched by a pipe, and those of a Q-node form a cell. Contracting both trees undoes it.
 */
record PropagatePq(WorkingInstance instance, Trees trees, PipeSide from, Set<Variant> variants)
    implements Rewrite {
  @Override
  public Operation operation() {
    return from == PipeSide.U ? Operation.PROPAGATE_FROM_U : Operation.PROPAGATE_FROM_V;
  }

  @Override
  public boolean appliesTo(LivePipe pipe) {
    return restricts(pipe, pipe.end(from));
  }

  private boolean restricts(LivePipe pipe, int end) {
    return trees.isKnown(pipe, end) && !trees.isTrivial(end);
  }

  @Override
  public void prepare(LivePipe pipe) {
    trees.compute(pipe, pipe.end(from));
  }

  /** The tree that leaves less to do is preferred. */
  @Override
  public int rank(LivePipe pipe) {
    return trees.treeOf(pipe.end(from)).potential();
  }

  @Override
  public long cost(LivePipe pipe) {
    return 2L * instance.graph().looseDegree(pipe.end(from));
  }

  @Override
  public OperationCase apply(LivePipe pipe) {
    int u = pipe.end(from);
    int v = pipe.otherEnd(u);
    EmbeddingTree tree = trees.treeOf(u);
    TreeNode bundle = trees.gatherBundle(u, tree);
    if (bundle != null) {
      // Both ends stay as the copies of the bundle's bond, and no step may cost their degree.
      replaceByOwnTree(pipe, u, new EmbeddingTree(bundle), RootPlacement.IN_PLACE);
    } else if (!restricts(pipe, v)) {
      replaceByOwnTree(pipe, u, tree, RootPlacement.NEW_VERTEX);
    } else if (tree.size() == 1 && trees.rootOf(v).isAlone()) {
      requireSameOrder(u, v);
      instance.markHeldByRigid(
          replaceByOwnTree(pipe, u, tree, RootPlacement.NEW_VERTEX).atV().root());
    } else if (variants.contains(Variant.INTERSECT) && tree.potential() > 0) {
      instance.replaceEnds(pipe, u, intersection(u, v), RootPlacement.NEW_VERTEX);
      return OperationCase.PROPAGATE_INTERSECTION;
    } else {
      replaceByOwnTree(pipe, u, tree, RootPlacement.NEW_VERTEX);
    }
    return OperationCase.PROPAGATE;
  }

  /** A Q-node of a vertex's own tree is held in order by its rigid, and will need no wheel. */
  private WorkingInstance.Copies replaceByOwnTree(
      LivePipe pipe, int u, EmbeddingTree tree, RootPlacement placement) {
    WorkingInstance.Copies copies = instance.replaceEnds(pipe, u, tree, placement);
    for (int node = 0; node < tree.size(); node++) {
      if (!tree.isPNode(node)) {
        instance.markHeldByRigid(copies.atU().vertex(node));
      }
    }
    trees.splitUp(tree, copies.atU());
    return copies;
  }

  private EmbeddingTree intersection(int u, int v) {
    int[] darts = instance.graph().darts(u);
    PcTree common = trees.pcTreeOf(u, darts);
    if (!common.intersect(trees.pcTreeOf(v, instance.constraints().mates(darts)))) {
      throw instance.conflictAt(Conflict.Kind.NO_COMMON_ROTATION, u, v);
    }
    return EmbeddingTree.of(common, darts);
  }

  /** Both trees are single Q-nodes, so they are equal or have nothing in common. */
  private void requireSameOrder(int u, int v) {
    TreeNode atU = trees.rootOf(u);
    TreeNode atV = trees.rootOf(v);
    int degree = atU.degree();
    int start = 0;
    while (atV.link(start) != instance.constraints().mate(atU.link(0))) {
      start++;
    }
    int step = atV.link((start + 1) % degree) == instance.constraints().mate(atU.link(1)) ? 1 : -1;
    for (int i = 1; i < degree; i++) {
      if (atV.link(Math.floorMod(start + step * i, degree))
          != instance.constraints().mate(atU.link(i))) {
        throw instance.conflictAt(Conflict.Kind.NO_COMMON_ROTATION, u, v);
      }
    }
  }
}
