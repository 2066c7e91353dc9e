package io.syncplan.ops.internal.rules;

import io.syncplan.ops.Conflict;
import io.syncplan.ops.Operation;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.PipeSide;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.ops.internal.trees.EmbeddingTree;
import io.syncplan.ops.internal.trees.TreeNode;
import io.syncplan.ops.internal.trees.Trees;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * SimplifyMatching, at a block-vertex u whose embedding tree is trivial: u is the pole of a bond,
 * with one edge in each branch, and the bond can give u whatever rotation its pipe asks for.
 * Undoing it permutes the branches, and mirrors none.
 */
record SimplifyMatching(WorkingInstance instance, Trees trees, PipeSide side) implements Rewrite {
  @Override
  public Operation operation() {
    return side == PipeSide.U ? Operation.SIMPLIFY_AT_U : Operation.SIMPLIFY_AT_V;
  }

  @Override
  public boolean appliesTo(LivePipe pipe) {
    return isFree(pipe) && !blocks(pipeAtPole(pipe), pipe);
  }

  private boolean isFree(LivePipe pipe) {
    return trees.isKnown(pipe, pipe.end(side)) && trees.isTrivial(pipe.end(side));
  }

  private @Nullable LivePipe pipeAtPole(LivePipe pipe) {
    return instance.constraints().pipeAt(trees.poleOf(pipe.end(side)));
  }

  /**
   * A matched partner pole must be a block-vertex with a trivial tree too. That is so exactly when
   * it has no more edges than the bond has branches.
   */
  private static boolean blocks(@Nullable LivePipe atPole, LivePipe pipe) {
    return atPole != null && atPole.degree() > pipe.degree();
  }

  @Override
  public void prepare(LivePipe pipe) {
    trees.compute(pipe, pipe.end(side));
  }

  @Override
  public @Nullable LivePipe blocker(LivePipe pipe) {
    return isFree(pipe) && blocks(pipeAtPole(pipe), pipe) ? pipeAtPole(pipe) : null;
  }

  /** It is preferred to PropagatePQ, and most where it leaves no pipe. */
  @Override
  public int rank(LivePipe pipe) {
    return pipeAtPole(pipe) == null ? -2 : -1;
  }

  @Override
  public long cost(LivePipe pipe) {
    int u = pipe.end(side);
    int pole = trees.poleOf(u);
    LivePipe atPole = pipeAtPole(pipe);
    if (atPole == null || !JoinAtBond.isPromising(trees, pipe, u, atPole)) {
      return 2L * pipe.degree();
    }
    WorkingGraph graph = instance.graph();
    return (long) graph.looseDegree(pipe.otherEnd(u)) + graph.looseDegree(atPole.otherEnd(pole));
  }

  @Override
  public OperationCase apply(LivePipe pipe) {
    Constraints constraints = instance.constraints();
    int u = pipe.end(side);
    TreeNode bond = trees.rootOf(u);
    int pole = trees.poleOf(u);
    LivePipe pipeAtPole = pipeAtPole(pipe);
    if (pipeAtPole != null
        && JoinAtBond.isPromising(trees, pipe, u, pipeAtPole)
        && new JoinAtBond(instance, trees, pipe, u, pipeAtPole).attempt()) {
      return OperationCase.ENCAPSULATE_AND_JOIN;
    }
    instance.removePipe(pipe);
    if (instance.graph().degree(pole) > bond.degree()) {
      isolate(pole, bond.partner());
    }
    int[] dartsAtU = bond.leaves();
    int[] dartsAtPole = bond.partner().leaves();
    int[] mates = constraints.mates(dartsAtU);

    if (pole == pipe.otherEnd(u)) {
      int[] order = invariantOrder(mates, dartsAtPole);
      if (order.length == 0) {
        throw instance.conflictAt(Conflict.Kind.UNEQUAL_CYCLES, u, pole);
      }
      instance.onUndo(
          rotations -> {
            for (int i = 0; i < order.length; i++) {
              rotations.link(dartsAtU[order[i]], dartsAtU[order[(i + 1) % order.length]]);
            }
            rotations.mirror(dartsAtU, dartsAtPole);
          });
      return OperationCase.SIMPLIFY_TOROIDAL;
    }

    instance.onUndo(
        rotations -> {
          rotations.mirror(mates, dartsAtU);
          rotations.mirror(dartsAtU, dartsAtPole);
        });
    if (pipeAtPole == null) {
      return OperationCase.SIMPLIFY_TERMINAL;
    }
    instance.removePipe(pipeAtPole);
    instance.addPipes(mates, constraints.mates(dartsAtPole));
    return OperationCase.SIMPLIFY_TRANSITIVE;
  }

  /**
   * Gives an unmatched pole one edge for each branch, by replacing its darts in this block with
   * their embedding tree. That loses no embedding. It is done once for all bonds at that vertex,
   * whereas moving branches of many edges in each undoing would take quadratic time.
   */
  private void isolate(int pole, TreeNode bond) {
    var tree = new EmbeddingTree(bond);
    trees.splitUp(tree, instance.replaceInBlock(pole, bond.anchor(), tree));
  }

  /**
   * A cyclic order of the branches that the pipe maps to itself, or none if the cycles of that
   * permutation differ in length: the first branch of each cycle, then their images, and so on.
   */
  private static int[] invariantOrder(int[] mates, int[] dartsAtPole) {
    var branchOf = new IntIntHashMap(mates.length);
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
