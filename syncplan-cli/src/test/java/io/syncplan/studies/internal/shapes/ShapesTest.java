package io.syncplan.studies.internal.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.SyncPlan;
import org.junit.jupiter.api.Test;

class ShapesTest {
  private static final SyncPlan LIBRARY = SyncPlan.create();

  @Test
  void theWorkForEachEdgeDoesNotGrowOnAnyShape() {
    Shapes.ALL.forEach(
        (name, shape) ->
            assertThat(workForEachEdge(shape.apply(16_000)))
                .as(name)
                .isLessThan(1.3 * workForEachEdge(shape.apply(1600))));
  }

  private static double workForEachEdge(Problem<?> problem) {
    Statistics statistics = LIBRARY.solve(problem).statistics();
    return (double) statistics.work() / statistics.reducedEdges();
  }

  @Test
  void everyShapeIsAYes() {
    assertThat(Shapes.ALL.values())
        .allMatch(shape -> LIBRARY.solve(shape.apply(5000)) instanceof Outcome.Yes);
  }
}
