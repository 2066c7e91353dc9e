package io.syncplan.ops.internal.rules;

import io.syncplan.ops.internal.state.SmallPipes;
import io.syncplan.ops.internal.state.WorkingInstance;

/**
 * ConvertSmall. A vertex of degree 3 has two rotations, each the reverse of the other, so its pipe
 * is a cell; below that, a pipe says nothing. The graph is unchanged, so there is nothing to undo.
 */
final class ConvertSmall implements SmallPipes {
  @Override
  public void convert(WorkingInstance instance, int u, int v) {
    if (instance.graph().degree(u) == 3) {
      int[] mates = instance.constraints().mates(instance.graph().darts(u));
      instance.addCell(u, mates[2], mates[1], mates[0]);
    }
  }
}
