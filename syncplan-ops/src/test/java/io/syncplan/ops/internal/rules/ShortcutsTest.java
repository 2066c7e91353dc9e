package io.syncplan.ops.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Solvers;
import io.syncplan.ops.Statistics;
import io.syncplan.ops.Variant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shortcuts change no verdict, so only the work that is left shows that they are taken. */
class ShortcutsTest {
  private final IntArrayList ends = new IntArrayList();
  private int vertexCount;

  /** Adds a hub with spokes to new vertices, and returns it. Its neighbours follow it. */
  private int star(int degree) {
    int hub = vertexCount;
    vertexCount += degree + 1;
    IntStream.rangeClosed(1, degree).forEach(i -> ends.addAll(hub, hub + i));
    return hub;
  }

  /** A wheel whose rim edges are paths of this length. */
  private int wheel(int length) {
    int hub = star(4);
    for (int i = 1; i <= 4; i++) {
      int from = hub + i;
      for (int step = 1; step < length; step++) {
        ends.addAll(from, vertexCount);
        from = vertexCount++;
      }
      ends.addAll(from, hub + i % 4 + 1);
    }
    return hub;
  }

  /** The pole of a bond of six paths, two of which are joined. */
  private int bond(int first, int second) {
    int hub = star(6);
    int pole = vertexCount++;
    IntStream.rangeClosed(1, 6).forEach(i -> ends.addAll(hub + i, pole));
    ends.addAll(hub + first, hub + second);
    return hub;
  }

  private Statistics solve(int u, int v, Scheduler scheduler, Variant... variants) {
    Graph graph = Graph.of(vertexCount, ends.toArray());
    var instance =
        SyncPlanInstance.of(
            graph, List.of(new Pipe(u, v, graph.darts(u), graph.darts(v))), List.of());
    Outcome<RotationSystem> outcome =
        Solvers.of(Schedulers.named("test", "", seed -> scheduler), Set.of(variants))
            .solve(instance);
    assertThat(outcome).isInstanceOf(Outcome.Yes.class);
    return outcome.statistics();
  }

  @ParameterizedTest
  @CsvSource({"1, 100", "100, 1", "100, 100"})
  void aDirectJoinIsUndoneHoweverLongTheFacesOfEitherSide(int atU, int atV) {
    Statistics statistics =
        solve(wheel(atU), wheel(atV), Schedulers.FIFO.create(0), Variant.JOIN_BLOCKS);

    assertThat(statistics.count(OperationCase.JOIN_BLOCKS)).isOne();
  }

  @Test
  void twoKnownTreesAreIntersectedOnlyOnRequest() {
    int u = bond(1, 2);
    int v = bond(3, 4);
    Supplier<Scheduler> knowingBoth =
        () -> Schedulers.withOperations(Schedulers.FIFO.create(0), Comparator.naturalOrder());

    Statistics with = solve(u, v, knowingBoth.get(), Variant.INTERSECT);
    Statistics without = solve(u, v, knowingBoth.get());

    assertThat(with.count(OperationCase.PROPAGATE_INTERSECTION)).isOne();
    assertThat(with.count(OperationCase.PROPAGATE)).isZero();
    assertThat(without.count(OperationCase.PROPAGATE_INTERSECTION)).isZero();
  }

  @Test
  void aVertexThatIsReplacedByItsOwnTreeIsNotDecomposedAgain() {
    Statistics statistics = solve(bond(1, 2), star(6), Schedulers.FIFO.create(0));

    assertThat(statistics.count(OperationCase.SIMPLIFY_TERMINAL)).isOne();
    assertThat(statistics.decompositions()).isOne();
  }
}
