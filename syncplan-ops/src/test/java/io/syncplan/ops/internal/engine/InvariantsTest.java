package io.syncplan.ops.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.Graph;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.ops.Cables;
import io.syncplan.ops.Listener;
import io.syncplan.ops.RandomInstances;
import io.syncplan.ops.Solver;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.Solvers;
import io.syncplan.ops.Step;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.ops.internal.trees.TreeNode;
import io.syncplan.spqr.Blocks;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InvariantsTest {
  private static final Solver PLAIN = Solver.create();

  /** Checks the working instance against what a fresh look at its snapshot finds. */
  private static final class Auditor implements Listener {
    boolean verdict;
    long seed;
    int steps;
    int bundles;

    @Override
    public void applied(Step step, SolverState state) {
      SyncPlanInstance snapshot = state.snapshot();
      steps++;
      assertThat(step.potentialAfter())
          .as("seed %d", seed)
          .isLessThan(step.potentialBefore())
          .isEqualTo(potentialOf(snapshot));
      assertThat(snapshot.pipes()).hasSize(state.pipeCount()).allMatch(pipe -> pipe.degree() >= 4);
      assertThat(Solvers.says(PLAIN, snapshot)).as("equivalent, seed %d", seed).isEqualTo(verdict);
      auditBlocks(((LiveState) state).run.instance);
      auditBundles(((LiveState) state).run);
    }

    /** What is set aside is the first leaves of one bond, at both its poles. */
    private void auditBundles(RunState run) {
      WorkingGraph graph = run.instance.graph();
      for (int pole = 0; pole < graph.vertexCount(); pole++) {
        int aside = graph.degree(pole) - graph.looseDegree(pole);
        if (aside > 0) {
          bundles++;
          TreeNode bond = run.trees.rootOf(pole);
          int partner = graph.owner(bond.partner().link(0));
          assertThat(run.instance.constraints().isMatched(pole)).isTrue();
          assertThat(graph.degree(partner) - graph.looseDegree(partner)).isEqualTo(aside);
          assertThat(Arrays.copyOf(graph.darts(pole), aside))
              .as("bundle, seed %d", seed)
              .containsExactlyInAnyOrder(IntStream.range(0, aside).map(bond::link).toArray());
        }
      }
    }

    /** A wheel unites the blocks at its Q-vertex. A branch that was cut out keeps its number. */
    private void auditBlocks(WorkingInstance instance) {
      WorkingGraph graph = instance.graph();
      int[] ends = IntStream.range(0, graph.dartCount()).map(graph::owner).toArray();
      Blocks fresh = Blocks.of(Graph.of(graph.vertexCount(), ends));
      var united = new UnionFind(fresh.count());
      for (int dart = 0; dart < ends.length; dart++) {
        if (instance.constraints().needsWheel(ends[dart])) {
          united.union(fresh.blockOf(dart / 2), fresh.blockOf(graph.next(dart) / 2));
        }
      }
      Function<IntUnaryOperator, Set<List<Integer>>> partition =
          block ->
              Set.copyOf(
                  IntStream.range(0, graph.edgeCount())
                      .boxed()
                      .collect(Collectors.groupingBy(block::applyAsInt))
                      .values());
      var components = new UnionFind(graph.vertexCount());
      IntStream.range(0, graph.edgeCount())
          .forEach(e -> components.union(ends[2 * e], ends[2 * e + 1]));
      Set<List<Integer>> numbered = partition.apply(edge -> instance.blocks().blockOf(2 * edge));
      Set<List<Integer>> tracked =
          partition.apply(
              e ->
                  instance.blocks().blockOf(2 * e) * graph.vertexCount()
                      + components.find(ends[2 * e]));
      assertThat(tracked)
          .as("blocks, seed %d", seed)
          .isEqualTo(partition.apply(edge -> united.find(fresh.blockOf(edge))));
      assertThat(numbered)
          .allMatch(block -> instance.blocks().sizeAt(2 * block.get(0)) == block.size());
    }
  }

  private static long potentialOf(SyncPlanInstance instance) {
    Blocks blocks = Blocks.of(instance.graph());
    return instance.pipes().stream()
        .mapToLong(
            p ->
                blocks.isCutVertex(p.u()) && blocks.isCutVertex(p.v())
                    ? 2L * p.degree() - 7
                    : p.degree() - 3)
        .sum();
  }

  @Test
  void eachOperationLowersThePotentialAndKeepsTheVerdictAndTheBlocks() {
    var auditor = new Auditor();
    List<Solver> solvers = Solvers.all(auditor);
    for (auditor.seed = 0; auditor.seed < 2000; auditor.seed++) {
      SyncPlanInstance instance = RandomInstances.of(auditor.seed, 30);
      auditor.verdict = Solvers.says(PLAIN, instance);
      solvers.get((int) (auditor.seed % solvers.size())).solve(instance);
    }
    assertThat(auditor.steps).isGreaterThan(2000);
  }

  @Test
  void operationsInPlaceKeepThemToo() {
    var auditor = new Auditor();
    auditor.verdict = true;
    List<Solver> solvers = Solvers.all(auditor);
    for (auditor.seed = 0; auditor.seed < 100; auditor.seed++) {
      solvers
          .get((int) (auditor.seed % solvers.size()))
          .solve(RandomInstances.wideBonds(auditor.seed, 0));
    }
    assertThat(auditor.bundles).isGreaterThan(500);
  }

  @Test
  void joinsAtBondsKeepThemToo() {
    var auditor = new Auditor();
    auditor.verdict = true;
    List<Solver> solvers = Solvers.all(auditor);
    for (auditor.seed = 0; auditor.seed < 60; auditor.seed++) {
      solvers.get((int) (auditor.seed % solvers.size())).solve(Cables.of(auditor.seed, 0));
    }
    assertThat(auditor.bundles).isGreaterThan(500);
  }
}
