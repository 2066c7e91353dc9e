package io.syncplan.ops.internal;

/**
 * ConvertSmall. A vertex of degree 3 has two rotations, each the reverse of the other, so its pipe
 * is a cell; below that, a pipe says nothing. The graph is unchanged, so there is nothing to undo.
 */
final class ConvertSmall {
  private ConvertSmall() {}

  static void apply(WorkingInstance instance, int u, int v) {
    if (instance.graph.degree(u) == 3) {
      int[] mates = instance.constraints.mates(instance.graph.darts(u));
      instance.graph.reorder(mates[2], mates[1], mates[0]);
      int cell = instance.constraints.addCell();
      instance.constraints.addToCell(cell, u);
      instance.constraints.addToCell(cell, v);
    }
  }
}
