package io.syncplan.ops.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Choice;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.RandomInstances;
import io.syncplan.ops.Run;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Solver;
import io.syncplan.ops.Solvers;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class DrivenRunTest {
  private static final Solver SOLVER = Solver.create();

  /** All that can be seen of a run without changing it. */
  private static List<Object> looks(Run<?> run) {
    if (run.hasConflict()) {
      return List.of(run.stepCount());
    }
    SyncPlanInstance snapshot = run.snapshot();
    return List.of(
        run.stepCount(),
        run.work(),
        snapshot.graph(),
        snapshot.pipes(),
        snapshot.cells(),
        run.pipes().stream().map(pipe -> pipe.id() + " " + pipe.isReady()).toList());
  }

  @Test
  void anyWalkWithForksAndStepsBackEndsInTheSameVerdict() {
    int steps = 0;
    for (int seed = 0; seed < 400; seed++) {
      var random = new SplittableRandom(seed);
      SyncPlanInstance instance = RandomInstances.of(seed, 30);
      Run<RotationSystem> run = SOLVER.start(instance);
      for (List<Choice> choices = run.choices(); !run.isOver(); choices = run.choices(), steps++) {
        Choice choice = choices.get(random.nextInt(choices.size()));
        List<Object> before = looks(run);
        Run<RotationSystem> fork = run.fork();

        fork.apply(choice);
        assertThat(looks(run)).as("apart, seed %d", seed).isEqualTo(before);
        run.apply(choice);
        assertThat(looks(run)).as("alike, seed %d", seed).isEqualTo(looks(fork));
        fork.back();
        assertThat(looks(fork)).as("back, seed %d", seed).isEqualTo(before);
      }
      assertThat(run.choices()).isEmpty();
      assertThat(run.finish(Schedulers.FIFO))
          .as("seed %d", seed)
          .hasSameClassAs(SOLVER.solve(instance));
    }
    assertThat(steps).isGreaterThan(500);
  }

  @Test
  void aRunCanBeFinishedHalfwayAndGoOn() {
    Run<RotationSystem> run = SOLVER.start(RandomInstances.wideBonds(3, 0));
    run.apply(run.choices().get(0));

    assertThat(run.finish(Schedulers.RANDOM)).isInstanceOf(Outcome.Yes.class);
    assertThat(run.stepCount()).isOne();
  }

  @Test
  void whatDoesNotApplyIsRefused() {
    Run<RotationSystem> run = SOLVER.start(RandomInstances.wideBonds(3, 0));
    Choice first = run.choices().get(0);

    assertThatThrownBy(run::back).isInstanceOf(IllegalStateException.class);
    run.apply(first);
    assertThatThrownBy(() -> run.apply(first)).hasMessageContaining("does not apply");
  }

  @Test
  void aRunThatIsCancelledInAForkIsStopped() {
    var asked = new AtomicInteger();

    assertThat(
            Solvers.of(Schedulers.LOOK_AHEAD, Set.of())
                .solve(RandomInstances.wideBonds(3, 0), () -> asked.incrementAndGet() > 1))
        .isInstanceOf(Outcome.Stopped.class);
  }
}
