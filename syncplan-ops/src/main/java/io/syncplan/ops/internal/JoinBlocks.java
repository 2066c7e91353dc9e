package io.syncplan.ops.internal;

import static java.util.Objects.requireNonNull;

import io.syncplan.model.Graph;
import io.syncplan.ops.OperationCase;

/**
 * The direct join of two matched block-vertices of different components (the paper's footnote on
 * Contract). Both sides stay connected without them, so every embedding of the join respects the
 * cut. Each pair of matched darts meets at a new vertex of degree 2, so that all darts live on.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record JoinBlocks(int[] dartsAtU, int[] dartsAtV) implements Undo {
  static OperationCase apply(WorkingInstance instance, LivePipe pipe) {
    WorkingGraph graph = instance.graph;
    int u = pipe.u().vertex();
    int[] dartsAtU = graph.darts(u);
    int[] dartsAtV = instance.constraints.mates(dartsAtU);
    instance.removePipe(pipe);
    for (int i = 0; i < dartsAtU.length; i++) {
      int joint = graph.addVertex(u);
      graph.moveEnd(dartsAtU[i], joint);
      graph.moveEnd(dartsAtV[i], joint);
    }
    BlockTracker blocks = instance.blocks;
    blocks.merge(blocks.blockOf(dartsAtU[0]), blocks.blockOf(dartsAtV[0]));
    requireNonNull(instance.components).connect(u, pipe.v().vertex());
    instance.undoLog.add(new JoinBlocks(dartsAtU, dartsAtV));
    return OperationCase.JOIN_BLOCKS;
  }

  /** Either side tells both rotations. Trying them in turn costs only the smaller one's faces. */
  @Override
  public void undo(Rotations rotations) {
    long budget = 8L * dartsAtU.length;
    while (!close(rotations, dartsAtU, dartsAtV, budget)
        && !close(rotations, dartsAtV, dartsAtU, budget)) {
      budget *= 2;
    }
  }

  /** A face that enters a side through one joint leaves it through the joint before. */
  private static boolean close(Rotations rotations, int[] darts, int[] mates, long budget) {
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
