package io.syncplan.ops;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  private static final int SCALE = Integer.getInteger("syncplan.fuzz", 1);
  private static final List<Solver> SOLVERS = Solvers.all();

  @Test
  void agreesWithExhaustiveSearchUnderEverySchedulerAndVariant() {
    var verdicts = new ArrayList<Boolean>();
    for (long seed = 0; seed < 2500L * SCALE; seed++) {
      SyncPlanInstance instance = RandomInstances.of(seed, 6);
      for (boolean expected : ExhaustiveSearch.verdict(instance, 4000).stream().toList()) {
        verdicts.add(expected);
        for (Solver solver : SOLVERS) {
          assertThat(Solvers.says(solver, instance)).as("seed %d", seed).isEqualTo(expected);
        }
      }
    }
    assertThat(Collections.frequency(verdicts, true)).isGreaterThan(500);
    assertThat(Collections.frequency(verdicts, false)).isGreaterThan(30);
  }

  /** A yes has undone all its operations and passed the checker, so this covers the undoing. */
  @Test
  void allSolversAgreeAndReachEveryCaseAndItsUndo() {
    var undone = new EnumMap<OperationCase, Long>(OperationCase.class);
    var reasons = new HashSet<String>();
    for (long seed = 0; seed < 1200L * SCALE; seed++) {
      SyncPlanInstance instance = RandomInstances.of(seed, 40);
      List<Outcome<RotationSystem>> outcomes =
          SOLVERS.stream().map(s -> s.solve(instance)).toList();
      assertThat(outcomes).as("seed %d", seed).hasOnlyElementsOfType(outcomes.get(0).getClass());
      for (Outcome<RotationSystem> outcome : outcomes) {
        if (outcome instanceof Outcome.No<RotationSystem> no) {
          reasons.add(no.reason().replaceAll(", at .*", ""));
        } else {
          outcome.statistics().operations().forEach((op, n) -> undone.merge(op, n, Long::sum));
        }
      }
    }
    assertThat(undone).containsOnlyKeys(OperationCase.values());
    assertThat(undone.values()).allMatch(count -> count > 100);
    assertThat(reasons).hasSize(5);
  }

  @Property(tries = 100, seed = "1")
  void isDeterministicAndSafeFromSeveralThreads(@ForAll long seed) {
    SyncPlanInstance instance = RandomInstances.of(seed, 40);
    Solver solver = SOLVERS.get(Math.floorMod(seed, SOLVERS.size()));

    assertThat(
            IntStream.range(0, 6)
                .parallel()
                .mapToObj(i -> solver.solve(instance))
                .map(
                    o ->
                        o instanceof Outcome.Yes<RotationSystem> yes
                            ? yes.embedding()
                            : o.statistics().operations())
                .distinct())
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void solvesAPathAndACycleOfAMillionVerticesOnTheDefaultStack(int closing) {
    int n = 1_000_000;
    Graph graph =
        Graph.of(n, IntStream.range(0, 2 * (n - 1 + closing)).map(d -> (d + 1) / 2 % n).toArray());

    assertThat(Solvers.says(SOLVERS.get(0), SyncPlanInstance.of(graph, List.of(), List.of())))
        .isTrue();
  }

  @Test
  void aBondWhoseFarPoleIsAQVertexIsNotFree() {
    Graph bonds = Graph.of(4, 0, 1, 0, 1, 0, 1, 0, 1, 2, 3, 2, 3, 2, 3, 2, 3);
    var pipe = new Pipe(0, 2, bonds.darts(0), bonds.darts(2));
    var first = new Cell(new int[] {1}, new int[][] {{1, 3, 5, 7}});
    var second = new Cell(new int[] {3}, new int[][] {{9, 13, 11, 15}});

    assertThat(
            Solver.create()
                .solve(SyncPlanInstance.of(bonds, List.of(pipe), List.of(first, second))))
        .isInstanceOfSatisfying(
            Outcome.No.class, no -> assertThat(no.reason()).contains("vertex '2'"));
  }

  @Test
  void aCancelledRunIsStoppedAndNotANo() {
    SyncPlanInstance instance = RandomInstances.of(1, 10);

    assertThat(Solver.create().solve(instance, Cancellation.after(Duration.ZERO)))
        .isInstanceOf(Outcome.Stopped.class);
    assertThat(Solver.create().solve(instance, Cancellation.after(Duration.ofDays(1))))
        .isNotInstanceOf(Outcome.Stopped.class);
  }

  private static SyncPlanInstance matchedWheels(int rim) {
    var ends = new IntArrayList();
    for (int i = 0; i < 2 * rim; i++) {
      int first = 2 + i / rim * rim;
      ends.addAll(i / rim, 2 + i, 2 + i, first + (i + 1) % rim);
    }
    Graph graph = Graph.of(2 + 2 * rim, ends.toArray());
    return SyncPlanInstance.of(
        graph, List.of(new Pipe(0, 1, graph.darts(0), graph.darts(1))), List.of());
  }

  @Test
  void aQVertexThatItsRigidHoldsGetsNoWheel() {

    Statistics statistics = Solver.create().solve(matchedWheels(5)).statistics();

    assertThat(List.of(statistics.decomposedEdges(), statistics.baseCaseEdges()))
        .as("one wheel's trees, then the base case with one rim added")
        .containsExactly(10L, 25L);
  }

  @Test
  void cancellationIsAskedAroundEachStepOfTheBaseCase() {
    var asked = new AtomicInteger();

    Solver.create().solve(SyncPlanInstance.builder().build(), () -> asked.incrementAndGet() < 0);

    assertThat(asked).hasValue(4);
  }

  @Test
  void opposedFlipsNameExactlyTheirCell() {
    Graph bonds = Graph.of(4, 0, 1, 0, 1, 0, 1, 2, 3, 2, 3, 2, 3);
    var opposed = new Cell(new int[] {0, 1}, new int[][] {bonds.darts(0), bonds.darts(1)});
    var harmless = new Cell(new int[] {2}, new int[][] {bonds.darts(2)});

    assertThat(
            Solver.create()
                .solve(SyncPlanInstance.of(bonds, List.of(), List.of(opposed, harmless))))
        .isInstanceOfSatisfying(
            Outcome.No.class,
            no -> assertThat(no.reason()).endsWith("and not, at vertex '0', vertex '1'"));
  }
}
