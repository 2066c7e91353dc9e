package io.syncplan.ops.internal.plugins;

import io.syncplan.ops.EdgeView;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Rule;
import io.syncplan.ops.internal.state.MutableRotations;
import io.syncplan.ops.internal.state.PipeSide;
import io.syncplan.ops.internal.view.LiveEdgeView;
import io.syncplan.ops.internal.view.LivePipeView;
import io.syncplan.ops.internal.view.Views;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** The embedding as the undoing of a rule sees it. It stays a rotation system, whatever is done. */
record RuleOrders(Views views, LivePipeView pipe, MutableRotations rotations)
    implements Rule.Orders {
  @Override
  public List<EdgeView> rotation(EdgeView first) {
    return LiveEdgeView.of(views, around(LiveEdgeView.dartOf(views, first)));
  }

  private int[] around(int first) {
    var darts = IntArrayList.newListWith(first);
    for (int dart = rotations.next(first); dart != first; dart = rotations.next(dart)) {
      darts.add(dart);
    }
    return darts.toArray();
  }

  @Override
  public void setRotation(List<EdgeView> edges) {
    int[] darts = edges.stream().mapToInt(edge -> LiveEdgeView.dartOf(views, edge)).toArray();
    int[] present = around(darts[0]);
    if (darts.length != present.length || !IntHashSet.newSetWith(darts).containsAll(present)) {
      throw new IllegalArgumentException(edges + " are not exactly the edges of one vertex");
    }
    for (int i = 0; i < darts.length; i++) {
      rotations.link(darts[i], darts[(i + 1) % darts.length]);
    }
  }

  @Override
  public void satisfy(PipeView.End end) {
    PipeSide side = end.equals(pipe.u()) ? PipeSide.U : PipeSide.V;
    if (side == PipeSide.V && !end.equals(pipe.v())) {
      throw new IllegalArgumentException(end + " is no end of the dropped pipe");
    }
    rotations.mirror(pipe.darts(side.opposite()), pipe.darts(side));
  }

  boolean satisfyThePipe() {
    int[] before = around(pipe.darts(PipeSide.U)[0]);
    satisfy(pipe.u());
    return Arrays.equals(before, around(before[0]));
  }
}
