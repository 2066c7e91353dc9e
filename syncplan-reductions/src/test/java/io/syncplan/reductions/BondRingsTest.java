package io.syncplan.reductions;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.Problem;
import io.syncplan.ops.Conflict;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.TreeReuse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BondRingsTest {
  private static Problem<?> rings(int vertices, long seed, boolean perturb) {
    return Instances.LIBRARY.generate(
        "synchronized", GeneratorSettings.of(vertices, seed).withBonds(true).withPerturb(perturb));
  }

  @Test
  void everyCaseOfThePaperIsFrequent() {
    Outcome<?> outcome = Instances.LIBRARY.solve(rings(3000, 1, false));

    assertThat(outcome).isInstanceOf(Outcome.Yes.class);
    assertThat(
            List.of(
                OperationCase.ENCAPSULATE_AND_JOIN,
                OperationCase.PROPAGATE,
                OperationCase.SIMPLIFY_TERMINAL,
                OperationCase.SIMPLIFY_TOROIDAL,
                OperationCase.SIMPLIFY_TRANSITIVE,
                OperationCase.CONVERT_SMALL))
        .allSatisfy(each -> assertThat(outcome.statistics().count(each)).isGreaterThan(15));
  }

  @Test
  void theReuseOfTreesChangesNoVerdictAndSomeNoIsFoundLast() {
    List<SyncPlan> libraries =
        Arrays.stream(TreeReuse.values())
            .map(r -> SyncPlan.builder().treeReuse(r).build())
            .toList();
    var conflicts = new ArrayList<Conflict.Kind>();
    for (long seed = 0; seed < 200; seed++) {
      Problem<?> problem = rings(60, seed, true);
      List<Outcome<?>> outcomes =
          libraries.stream().<Outcome<?>>map(library -> library.solve(problem)).toList();
      assertThat(outcomes.stream().map(Object::getClass).distinct()).as("seed %d", seed).hasSize(1);
      if (outcomes.get(0) instanceof Outcome.No<?> no) {
        conflicts.add(no.conflict().kind());
      }
    }
    assertThat(conflicts)
        .hasSizeBetween(20, 180)
        .contains(Conflict.Kind.UNEQUAL_CYCLES, Conflict.Kind.OPPOSITE_FLIPS);
  }
}
