package io.syncplan.ops.internal;

import static java.util.Objects.requireNonNull;

import io.syncplan.ops.Conflict;
import io.syncplan.ops.OperationCase;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * SimplifyMatching, at a block-vertex u whose embedding tree is trivial: u is the pole of a bond,
 * with one edge in each branch, and the bond can give u whatever rotation its pipe asks for.
 * Undoing it permutes the branches, and mirrors none.
 */
final class SimplifyMatching {
  private SimplifyMatching() {}

  static OperationCase apply(WorkingInstance instance, LivePipe pipe, int u) {
    Constraints constraints = instance.constraints;
    TreeNode bond = instance.trees.rootOf(u);
    TreeNode atPole = requireNonNull(bond.partner);
    int pole = instance.trees.poleOf(u);
    LivePipe pipeAtPole = constraints.pipeAt(pole);
    instance.removePipe(pipe);
    if (instance.graph.degree(pole) > bond.degree()) {
      isolate(instance, pole, atPole);
    }
    int[] dartsAtU = bond.leaves();
    int[] dartsAtPole = atPole.leaves();
    int[] mates = constraints.mates(dartsAtU);

    if (pipeAtPole == pipe) {
      int[] order = invariantOrder(instance, mates, dartsAtPole);
      if (order.length == 0) {
        throw instance.conflictAt(Conflict.Kind.UNEQUAL_CYCLES, u, pole);
      }
      instance.undoLog.add(
          rotations -> {
            for (int i = 0; i < order.length; i++) {
              rotations.link(dartsAtU[order[i]], dartsAtU[order[(i + 1) % order.length]]);
            }
            rotations.mirror(dartsAtU, dartsAtPole);
          });
      return OperationCase.SIMPLIFY_TOROIDAL;
    }

    instance.undoLog.add(
        rotations -> {
          rotations.mirror(mates, dartsAtU);
          rotations.mirror(dartsAtU, dartsAtPole);
        });
    if (pipeAtPole == null) {
      return OperationCase.SIMPLIFY_TERMINAL;
    }
    instance.removePipe(pipeAtPole);
    for (int i = 0; i < mates.length; i++) {
      constraints.match(mates[i], constraints.mate(dartsAtPole[i]));
    }
    instance.addPipe(pipe.otherEnd(u), pipeAtPole.otherEnd(pole));
    return OperationCase.SIMPLIFY_TRANSITIVE;
  }

  /**
   * Gives an unmatched pole one edge for each branch, by replacing its darts in this block with
   * their embedding tree. That loses no embedding, and is paid once for all bonds at a hub, whereas
   * moving whole branches at each undo would be quadratic.
   */
  private static void isolate(WorkingInstance instance, int pole, TreeNode bond) {
    WorkingGraph graph = instance.graph;
    int inBlock = bond.anchor;
    var tree = new EmbeddingTree(bond);
    Expansion expansion = Expansion.of(instance, pole, tree, false);
    instance.blocks.addWithinBlock(expansion, inBlock);
    instance.trees.splitUp(tree, expansion);
    if (graph.degree(pole) > 0) {
      int elsewhere = graph.firstDart(pole);
      instance.undoLog.add(rotations -> rotations.identify(inBlock, elsewhere));
    }
    instance.undoLog.add(expansion);
  }

  /**
   * A cyclic order of the branches that the pipe maps to itself, or none if the cycles of that
   * permutation differ in length: the first branch of each cycle, then their images, and so on.
   */
  private static int[] invariantOrder(WorkingInstance instance, int[] mates, int[] dartsAtPole) {
    Marks branchOf = instance.marks;
    branchOf.reset(instance.graph.dartCount());
    for (int i = 0; i < dartsAtPole.length; i++) {
      branchOf.put(dartsAtPole[i], i);
    }
    var order = new IntArrayList(mates.length);
    var seen = new boolean[mates.length];
    int commonLength = 0;
    for (int first = 0; first < mates.length; first++) {
      int length = 0;
      for (int branch = first; !seen[branch]; branch = branchOf.get(mates[branch])) {
        seen[branch] = true;
        length++;
      }
      if (length > 0) {
        if (order.notEmpty() && length != commonLength) {
          return new int[0];
        }
        commonLength = length;
        order.add(first);
      }
    }
    for (int i = 0; order.size() < mates.length; i++) {
      order.add(branchOf.get(mates[order.get(i)]));
    }
    return order.toArray();
  }
}
