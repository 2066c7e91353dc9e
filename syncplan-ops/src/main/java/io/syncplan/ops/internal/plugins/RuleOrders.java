package io.syncplan.ops.internal.plugins;

import io.syncplan.ops.EdgeView;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Rule;
import io.syncplan.ops.internal.state.Rotations;
import io.syncplan.ops.internal.view.EdgeFacts;
import io.syncplan.ops.internal.view.PipeFacts;
import io.syncplan.ops.internal.view.Views;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** The embedding as the undoing of a rule sees it. It stays a rotation system, whatever is done. */
record RuleOrders(Views views, PipeFacts pipe, Rotations rotations) implements Rule.Orders {
  @Override
  public List<EdgeView> rotation(EdgeView first) {
    return EdgeFacts.of(views, around(EdgeFacts.dartOf(views, first)));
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
    int[] darts = edges.stream().mapToInt(edge -> EdgeFacts.dartOf(views, edge)).toArray();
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
    boolean atU = end.equals(pipe.u());
    if (!atU && !end.equals(pipe.v())) {
      throw new IllegalArgumentException(end + " is no end of the dropped pipe");
    }
    rotations.mirror(pipe.darts(!atU), pipe.darts(atU));
  }

  boolean satisfyThePipe() {
    int[] before = around(pipe.darts(true)[0]);
    satisfy(pipe.u());
    return Arrays.equals(before, around(before[0]));
  }
}
