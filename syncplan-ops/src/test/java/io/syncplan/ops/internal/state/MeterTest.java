package io.syncplan.ops.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Cables;
import io.syncplan.ops.EmbeddingTreeProvider;
import io.syncplan.ops.Listener;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.RandomInstances;
import io.syncplan.ops.Rule;
import io.syncplan.ops.Run;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Solver;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.Solvers;
import io.syncplan.ops.Statistics;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MeterTest {
  private static final SyncPlanInstance INSTANCE = RandomInstances.wideBonds(3, 0);
  private static final int EDGES = INSTANCE.graph().edgeCount();
  private static final long PLAIN = work(Solvers.of(Schedulers.BATCHED, Set.of()));

  /** Searches a component whenever it is asked, and never applies. */
  private record SearchingRule(String name) implements Rule {
    @Override
    public boolean appliesTo(PipeView pipe) {
      return pipe.u().component().isEmpty();
    }

    @Override
    public void apply(PipeView pipe, Moves moves) {
      moves.answerNo();
    }
  }

  private static long work(Solver solver) {
    return solver.solve(INSTANCE).statistics().work();
  }

  /** Looks at the state before each step, and then chooses as the default does. */
  private static Solver looking(Consumer<SolverState> look) {
    return Solvers.of(
        Schedulers.named(
            "looking",
            "",
            seed ->
                Schedulers.choosing(
                    state -> {
                      look.accept(state);
                      return Optional.empty();
                    },
                    Schedulers.BATCHED.create(seed))),
        Set.of());
  }

  private static PipeView.End someEnd(SolverState state) {
    return Stream.iterate(0, id -> id + 1)
        .flatMap(id -> state.pipe(id).stream())
        .findFirst()
        .orElseThrow()
        .u();
  }

  static Stream<Consumer<SolverState>> searches() {
    return Stream.of(
        SolverState::pipes,
        SolverState::snapshot,
        SolverState::fork,
        state -> someEnd(state).block(),
        state -> someEnd(state).component(),
        state -> someEnd(state).edges(),
        state -> someEnd(state).vertex().neighbours());
  }

  @ParameterizedTest
  @MethodSource("searches")
  void aSearchCountsForASchedulerButNotForAListener(Consumer<SolverState> search) {
    Listener listener =
        (step, state) -> {
          if (state.pipeCount() > 0) {
            search.accept(state);
          }
        };

    assertThat(work(looking(search))).isGreaterThan(PLAIN);
    assertThat(work(Solvers.of(Schedulers.BATCHED, Set.of(), listener))).isEqualTo(PLAIN);
  }

  @ParameterizedTest
  @MethodSource("searches")
  void aSchedulerThatSearchesWithoutEndIsCancelled(Consumer<SolverState> search) {
    var searches = new AtomicInteger();
    Solver solver =
        looking(
            state -> {
              while (searches.incrementAndGet() < 100) {
                search.accept(state);
              }
            });

    assertThat(solver.solve(INSTANCE, () -> searches.get() >= 3))
        .isInstanceOf(Outcome.Stopped.class);
    assertThat(searches).hasValue(3);
  }

  @Test
  void theDefaultSchedulerPaysOnlyForItsStepsAndTheBaseCase() {
    var steps = new AtomicLong();
    Statistics statistics =
        Solvers.of(Schedulers.BATCHED, Set.of(), (step, state) -> steps.set(state.work()))
            .solve(INSTANCE)
            .statistics();

    assertThat(statistics.work()).isEqualTo(steps.get() + statistics.baseCaseEdges());
  }

  @Test
  void aForkCostsTheInputAndAllThatIsDoneOnIt() {
    var spent = new AtomicLong();
    Solver solver =
        looking(
            state -> {
              Run<?> fork = state.fork();
              spent.addAndGet(EDGES + fork.work());
              spent.addAndGet(EDGES + fork.finish(Schedulers.FIFO).statistics().work());
            });

    assertThat(work(solver)).isEqualTo(PLAIN + spent.get());
  }

  @Test
  void lookAheadPaysForItsForksAndAlwaysTheSame() {
    Solver solver = Solvers.of(Schedulers.LOOK_AHEAD, Set.of());
    SyncPlanInstance cable = Cables.of(1, 0);
    long batched = Solver.create().solve(cable).statistics().work();

    assertThat(solver.solve(cable).statistics().work())
        .isGreaterThan(20 * batched)
        .isEqualTo(solver.solve(cable).statistics().work());
  }

  @Test
  void aRulePaysForItsSearchesAndIsNotBlamedForACancellation() {
    Solver watched = Solvers.withRules(Schedulers.BATCHED, (step, state) -> {});
    Solver searching =
        Solvers.withRules(Schedulers.BATCHED, (step, state) -> {}, new SearchingRule("search"));

    assertThat(work(searching)).isGreaterThan(work(watched) + EDGES);
    for (int allowed = 0; allowed < 6; allowed++) {
      var left = new AtomicInteger(allowed);
      assertThat(searching.solve(INSTANCE, () -> left.decrementAndGet() < 0))
          .isInstanceOf(Outcome.Stopped.class);
    }
  }

  @Test
  void vertexAdditionPaysForEachPass() {
    Solver solver =
        Solver.create(
            binder ->
                binder
                    .bind(EmbeddingTreeProvider.class)
                    .toInstance(EmbeddingTreeProvider.byVertexAddition()));
    Statistics bySpqrTrees = Solver.create().solve(INSTANCE).statistics();

    assertThat(work(solver)).isGreaterThan(bySpqrTrees.work() + bySpqrTrees.decomposedEdges());
  }
}
