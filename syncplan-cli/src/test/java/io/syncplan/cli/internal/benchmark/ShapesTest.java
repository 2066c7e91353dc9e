package io.syncplan.cli.internal.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.cli.internal.solving.GeneratorOptions;
import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.SyncPlan;
import org.junit.jupiter.api.Test;

class ShapesTest {
  private static final SyncPlan LIBRARY = SyncPlan.create();

  @Test
  void theWorkForEachEdgeDoesNotGrowOnAnyShape() {
    Shapes.all()
        .forEach(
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
  void theFamiliesAreYesInstancesOfTheirStatedSize() {
    Families.at(1)
        .forEach(
            (name, pattern) -> {
              Outcome<?> outcome = LIBRARY.solve(GeneratorOptions.parse(pattern).generate(LIBRARY));

              assertThat(outcome).as(name).isInstanceOf(Outcome.Yes.class);
              assertThat(outcome.statistics().reducedEdges()).as(name).isBetween(14_000, 37_000);
            });
  }
}
