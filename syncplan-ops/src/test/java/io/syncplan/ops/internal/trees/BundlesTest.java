package io.syncplan.ops.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Cables;
import io.syncplan.ops.Operation;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.RandomInstances;
import io.syncplan.ops.Solver;
import io.syncplan.ops.Solvers;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.junit.jupiter.api.Test;

class BundlesTest {
  private static final int SEEDS = 300 * Integer.getInteger("syncplan.fuzz", 1);
  private static final List<Solver> SOLVERS = Solvers.all();

  /**
   * K2,n with edges between some middle vertices, and a pipe between the hubs that shifts by one.
   */
  private static SyncPlanInstance shifted(int n, int... joined) {
    var ends = new IntArrayList();
    IntStream.range(0, n).forEach(i -> ends.addAll(n, i, n + 1, i));
    ends.addAll(joined);
    int[] atU = IntStream.range(0, n).map(i -> 4 * i).toArray();
    int[] atV = IntStream.range(0, n).map(i -> 4 * ((i + 1) % n) + 2).toArray();
    return SyncPlanInstance.of(
        Graph.of(n + 2, ends.toArray()), List.of(new Pipe(n, n + 1, atU, atV)), List.of());
  }

  /**
   * The orders that a shift preserves go round in equal strides, and joined branches are adjacent.
   */
  private static boolean hasStride(int n, int... joined) {
    int stride = Math.floorMod(joined[1] - joined[0], n);
    return BigInteger.valueOf(stride).gcd(BigInteger.valueOf(n)).intValue() == 1
        && Set.of(stride, n - stride).contains(Math.floorMod(joined[3] - joined[2], n));
  }

  @Test
  void aShiftedBondIsSolvableExactlyIfOneStrideFitsItsJoinedBranches() {
    int yeses = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new SplittableRandom(seed);
      int n = random.nextInt(9, 60);
      int stride = random.nextInt(1, n);
      int other = random.nextInt(n);
      int[] joined = {
        0, stride, other, (other + (random.nextBoolean() ? stride : random.nextInt(1, n))) % n
      };
      boolean expected = hasStride(n, joined);
      yeses += expected ? 1 : 0;
      assertThat(Solvers.says(SOLVERS.get(seed % SOLVERS.size()), shifted(n, joined)))
          .as("seed %d", seed)
          .isEqualTo(expected);
    }
    assertThat(yeses).isBetween(SEEDS / 5, SEEDS * 4 / 5);
  }

  @Test
  void plantedWideBondsAreSolved() {
    for (int seed = 0; seed < SEEDS; seed++) {
      SyncPlanInstance instance = RandomInstances.wideBonds(seed, 0);
      assertThat(SOLVERS).as("seed %d", seed).allMatch(solver -> Solvers.says(solver, instance));
    }
  }

  @Test
  void allSolversAgreeOnDisturbedWideBonds() {
    for (int seed = 0; seed < SEEDS; seed++) {
      SyncPlanInstance instance = RandomInstances.wideBonds(seed, 0.3);
      assertThat(SOLVERS.stream().map(solver -> Solvers.says(solver, instance)).distinct())
          .as("seed %d", seed)
          .hasSize(1);
    }
  }

  @Test
  void aHubThatLosesOneEdgeAtATimeIsNotDecomposedEachTime() {
    SyncPlanInstance instance = shifted(2000, 0, 1);
    for (Solver solver : SOLVERS) {
      Outcome<RotationSystem> outcome = solver.solve(instance);
      assertThat(outcome).isInstanceOf(Outcome.Yes.class);
      assertThat(outcome.statistics().decomposedEdges())
          .isLessThan(10L * instance.graph().edgeCount());
    }
  }

  @Test
  void plantedCablesAreSolvedWithJoinsAtBonds() {
    var joins = new AtomicInteger();
    List<Solver> solvers =
        Solvers.all(
            (step, state) -> {
              if (step.operationCase() == OperationCase.ENCAPSULATE_AND_JOIN
                  && step.operation() != Operation.ENCAPSULATE_AND_JOIN) {
                joins.incrementAndGet();
              }
            });
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      assertThat(Solvers.says(solvers.get(seed % solvers.size()), Cables.of(seed, 0)))
          .as("seed %d", seed)
          .isTrue();
    }
    assertThat(joins).hasValueGreaterThan(4 * SEEDS);
  }

  @Test
  void allSolversAgreeOnDisturbedCables() {
    int yeses = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SyncPlanInstance instance = Cables.of(seed, 2);
      boolean verdict = Solvers.says(SOLVERS.get(0), instance);
      yeses += verdict ? 1 : 0;
      assertThat(SOLVERS).as("seed %d", seed).allMatch(s -> Solvers.says(s, instance) == verdict);
    }
    assertThat(yeses).isBetween(SEEDS / 10, SEEDS * 9 / 10);
  }
}
