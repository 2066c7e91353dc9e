package io.syncplan.ops.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Cables;
import io.syncplan.ops.Choice;
import io.syncplan.ops.EdgeView;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.RandomInstances;
import io.syncplan.ops.Run;
import io.syncplan.ops.Solver;
import io.syncplan.ops.VertexView;
import io.syncplan.pqtree.PcTree;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViewsTest {
  private static final Solver SOLVER = Solver.create();

  /** A bond between "a" and "b", where "a" is matched with a star and "b" has a pendant edge. */
  private static SyncPlanInstance bondAndStar() {
    SyncPlanInstance.Builder builder = SyncPlanInstance.builder().edge("tail", "b", "end");
    IntStream.range(0, 4)
        .forEach(i -> builder.edge("e" + i, "a", "b").edge("f" + i, "hub", "x" + i));
    return builder
        .pipe("a", "hub", List.of("e0", "e1", "e2", "e3"), List.of("f2", "f0", "f3", "f1"))
        .build();
  }

  @Test
  void anEndShowsItsSurroundingsUnderTheUsersNames() {
    PipeView pipe = SOLVER.start(bondAndStar()).pipes().get(0);

    assertThat(pipe.u().vertex().name()).isEqualTo("a");
    assertThat(pipe.u().edges()).extracting(EdgeView::name).containsExactly("e0", "e1", "e2", "e3");
    assertThat(pipe.v().edges()).extracting(EdgeView::name).containsExactly("f2", "f0", "f3", "f1");
    assertThat(pipe.v().vertex().neighbours()).extracting(VertexView::degree).containsOnly(1);
    assertThat(pipe.u().block()).extracting(VertexView::name).containsExactly("a", "b");
    assertThat(pipe.u().component()).extracting(VertexView::name).containsExactly("a", "b", "end");
    assertThat(pipe.u().blockId()).isNotEqualTo(pipe.v().blockId());
    assertThat(pipe.u().tree()).contains(PcTree.unrestricted(4));
    assertThat(pipe.v().tree()).isEmpty();
    assertThat(pipe.u().partnerPole().map(VertexView::name)).contains("b");
    assertThat(pipe.u().partnerPole().flatMap(VertexView::pipe)).isEmpty();
    assertThat(pipe.v().vertex().pipe()).containsSame(pipe);
    assertThat(pipe.choices()).containsExactly(new Choice(0, "SIMPLIFY_AT_U", 8));
  }

  @Test
  void whatIsNotAskedForIsNotComputed() {
    Run<RotationSystem> run = SOLVER.start(bondAndStar());
    PipeView.End end = run.pipes().get(0).u();

    assertThat(end.component()).hasSize(3);
    assertThat(run.work()).isZero();
    assertThat(end.tree()).isPresent();
    assertThat(run.work()).isPositive();
  }

  @Test
  void aTreeAdmitsTheRotationOfEverySolution() {
    int trees = 0;
    for (int seed = 0; seed < 400; seed++) {
      SyncPlanInstance instance = RandomInstances.of(seed, 30);
      if (SOLVER.solve(instance) instanceof Outcome.Yes<RotationSystem> yes) {
        for (PipeView pipe : SOLVER.start(instance).pipes()) {
          List<String> leaves = pipe.v().edges().stream().map(EdgeView::name).toList();
          List<String> rotation = yes.embedding().rotation(pipe.v().vertex().name());
          for (PcTree tree : pipe.v().tree().stream().toList()) {
            trees++;
            assertThat(tree.admits(rotation.stream().mapToInt(leaves::indexOf).toArray()))
                .as("seed %d", seed)
                .isTrue();
          }
        }
      }
    }
    assertThat(trees).isGreaterThan(100);
  }

  @Test
  void aSnapshotsPipesCarryTheIdsOfTheirViews() {
    Run<RotationSystem> run = SOLVER.start(Cables.of(1, 0));
    run.apply(run.choices().get(0));
    SyncPlanInstance snapshot = run.snapshot();

    assertThat(snapshot.pipes())
        .isNotEmpty()
        .allSatisfy(
            pipe ->
                assertThat(run.pipe(pipe.id().orElseThrow()).orElseThrow().u().vertex().name())
                    .isEqualTo(snapshot.graph().vertexId(pipe.u())));
  }
}
