package io.syncplan.reductions.internal;

import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import java.util.List;

/**
 * A graph with pipes and cells. Unlike in an instance, a constrained vertex may have loops.
 *
 * @param fixedCell the cell whose vertices may not be reversed, or {@link #NONE}
 */
public record TiedGraph(Graph graph, List<Pipe> pipes, List<Cell> cells, int fixedCell) {
  public static final int NONE = -1;

  public SyncPlanInstance instance() {
    return SyncPlanInstance.of(graph, pipes, cells);
  }

  /** A solution, or its mirror image if the fixed cell has come out reversed. */
  public RotationSystem upright(RotationSystem solution) {
    if (fixedCell == NONE) {
      return solution;
    }
    int[] witness = cells.get(fixedCell).rotation(0);
    return solution.next(witness[0]) == witness[1] ? solution : solution.mirrored();
  }
}
