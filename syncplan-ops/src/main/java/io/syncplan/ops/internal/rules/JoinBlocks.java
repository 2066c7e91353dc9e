package io.syncplan.ops.internal.rules;

import io.syncplan.model.Graph;
import io.syncplan.ops.Operation;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.internal.state.Components;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.Marks;
import io.syncplan.ops.internal.state.MutableRotations;
import io.syncplan.ops.internal.state.WorkingInstance;

/**
 * The direct join of two matched block-vertices of different components (the paper's footnote on
 * Contract). Both sides stay connected without them, so every embedding of the join respects the
 * cut.
 */
record JoinBlocks(WorkingInstance instance, Components components) implements Rewrite {
  @Override
  public Operation operation() {
    return Operation.JOIN_BLOCKS;
  }

  @Override
  public boolean appliesTo(LivePipe pipe) {
    return !pipe.isCutVertex(pipe.u())
        && !pipe.isCutVertex(pipe.v())
        && components.areApart(pipe.u(), pipe.v());
  }

  @Override
  public OperationCase apply(LivePipe pipe) {
    int[] dartsAtU = instance.graph().darts(pipe.u());
    int[] dartsAtV = instance.constraints().mates(dartsAtU);
    instance.removePipe(pipe);
    instance.join(dartsAtU, dartsAtV);
    instance.onUndo(rotations -> undo(rotations, dartsAtU, dartsAtV));
    return OperationCase.JOIN_BLOCKS;
  }

  /**
   * Recovers the rotations of u and v. The faces on either side of the cut show them, so both sides
   * are tried in turn with a doubling budget, which costs only as much as the side with the shorter
   * faces.
   */
  private static void undo(MutableRotations rotations, int[] dartsAtU, int[] dartsAtV) {
    long budget = 8L * dartsAtU.length;
    while (!close(rotations, dartsAtU, dartsAtV, budget)
        && !close(rotations, dartsAtV, dartsAtU, budget)) {
      budget *= 2;
    }
  }

  /**
   * Sets both rotations from the faces on one side, unless walking them exceeds the budget. A face
   * that enters the side through one of the new vertices of degree 2 leaves it through the one
   * before.
   */
  private static boolean close(MutableRotations rotations, int[] darts, int[] mates, long budget) {
    Marks atJoint = rotations.indexOf(darts);
    int[] before = new int[darts.length];
    long steps = 0;
    for (int i = 0; i < darts.length; i++) {
      before[i] = Graph.twin(darts[i]);
      while (atJoint.get(before[i]) == Marks.NONE) {
        before[i] = Graph.twin(rotations.next(before[i]));
        if (++steps > budget) {
          return false;
        }
      }
    }
    for (int i = 0; i < darts.length; i++) {
      rotations.link(before[i], darts[i]);
    }
    rotations.mirror(darts, mates);
    return true;
  }
}
