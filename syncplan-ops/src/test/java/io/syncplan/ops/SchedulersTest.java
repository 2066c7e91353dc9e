package io.syncplan.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.SyncPlanInstance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchedulersTest {
  private static List<Step> steps(SchedulerFactory scheduler, SyncPlanInstance instance) {
    var steps = new ArrayList<Step>();
    Solvers.of(scheduler, Settings.DEFAULT.variants(), (step, state) -> steps.add(step))
        .solve(instance);
    return steps;
  }

  /** Separate bonds whose poles are matched, so that each pipe takes one step. */
  private static List<Integer> degreesInOrder(Supplier<Scheduler> scheduler) {
    int[] degrees = {5, 7, 4, 6};
    int[] ends =
        IntStream.range(0, 4)
            .flatMap(i -> IntStream.range(0, 2 * degrees[i]).map(d -> 2 * i + d % 2))
            .toArray();
    Graph graph = Graph.of(8, ends);
    List<Pipe> pipes =
        IntStream.range(0, 4)
            .mapToObj(i -> new Pipe(2 * i, 2 * i + 1, graph.darts(2 * i), graph.darts(2 * i + 1)))
            .toList();
    return steps(
            Schedulers.named("test", "", seed -> scheduler.get()),
            SyncPlanInstance.of(graph, pipes, List.of()))
        .stream()
        .map(Step::degree)
        .toList();
  }

  @Test
  void eachStrategyKeepsItsOrder() {
    assertThat(degreesInOrder(() -> Schedulers.FIFO.create(0))).containsExactly(5, 7, 4, 6);
    assertThat(degreesInOrder(() -> Schedulers.MAX_DEGREE_FIRST.create(0)))
        .containsExactly(7, 6, 5, 4);
    assertThat(degreesInOrder(() -> Schedulers.MIN_DEGREE_FIRST.create(0)))
        .containsExactly(4, 5, 6, 7);
    assertThat(
            LongStream.range(0, 9)
                .mapToObj(seed -> degreesInOrder(() -> Schedulers.RANDOM.create(seed)))
                .distinct())
        .hasSizeGreaterThan(3);
  }

  @Test
  void strategiesCombine() {
    Supplier<Scheduler> evenFirst =
        () ->
            Schedulers.preferring(
                pipe -> pipe.degree() % 2 == 0,
                Schedulers.comparing(Comparator.comparingInt(PipeView::degree).reversed()),
                Schedulers.lowest(pipe -> pipe.u().blockSize()));

    assertThat(degreesInOrder(evenFirst)).containsExactly(6, 4, 5, 7);
  }

  @Property(tries = 150, seed = "1")
  void aSchedulerThatOnlyListensKnowsExactlyTheAvailablePipes(@ForAll long seed) {
    var available = new LinkedHashSet<PipeView>();
    Scheduler listening =
        new Scheduler() {
          @Override
          public void pipeAdded(PipeView pipe) {
            assertThat(available.add(pipe)).isTrue();
          }

          @Override
          public void pipeRemoved(PipeView pipe) {
            assertThat(available.remove(pipe)).isTrue();
          }

          @Override
          public PipeView nextPipe(SolverState state) {
            assertThat(available)
                .allMatch(PipeView::isAvailable)
                .allMatch(pipe -> pipe.age() <= state.stepCount());
            return available.iterator().next();
          }
        };
    SchedulerFactory lastOperation =
        Schedulers.named(
            "last", "", s -> Schedulers.withOperations(listening, Comparator.reverseOrder()));
    SyncPlanInstance instance = RandomInstances.of(seed, 40);

    assertThat(Solvers.says(Solvers.of(lastOperation, Set.of()), instance))
        .isEqualTo(Solvers.says(Solver.create(), instance));
  }

  @Property(tries = 300, seed = "1")
  void aReplayRepeatsEveryStep(@ForAll long seed) {
    SyncPlanInstance instance = RandomInstances.of(seed, 60);
    List<Step> recorded = steps(Schedulers.builtIn().get(Math.floorMod(seed, 5)), instance);

    List<Step> replayed =
        steps(Schedulers.named("replay", "", s -> Schedulers.replaying(recorded)), instance);

    assertThat(replayed.subList(0, recorded.size()))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("nanos")
        .isEqualTo(recorded);
  }

  @Test
  void theTwoExamplesGiveTheSameVerdicts() {
    Solver plain = Solver.create();
    Solver lookAhead = Solvers.of(Schedulers.LOOK_AHEAD, Set.of(Variant.INTERSECT));
    Solver bondOrder = Solvers.of(Schedulers.BOND_ORDER, Set.of(Variant.INTERSECT));
    for (int seed = 0; seed < 300; seed++) {
      SyncPlanInstance instance = RandomInstances.of(seed, 30);
      assertThat(List.of(Solvers.says(lookAhead, instance), Solvers.says(bondOrder, instance)))
          .as("seed %d", seed)
          .containsOnly(Solvers.says(plain, instance));
    }
  }

  @Test
  void bondOrderChoosesNoPipeThatHasToBeParked() {
    var chosen = new ArrayList<Boolean>();
    SchedulerFactory watched =
        Schedulers.named(
            "watched",
            "",
            seed ->
                new ForwardingScheduler(Schedulers.BOND_ORDER.create(seed)) {
                  @Override
                  public PipeView nextPipe(SolverState state) {
                    PipeView pipe = super.nextPipe(state);
                    chosen.add(pipe.operations().isEmpty());
                    return pipe;
                  }
                });
    Solver solver = Solvers.of(watched, Set.of());
    LongStream.range(0, 300).forEach(seed -> solver.solve(RandomInstances.of(seed, 40)));

    assertThat(chosen).hasSizeGreaterThan(500).containsOnly(false);
  }

  @Test
  void parametersBecomePartOfTheName() {
    SchedulerFactory deep = Schedulers.withParameters(Schedulers.LOOK_AHEAD, "depth=3,width=1");

    assertThat(deep.name()).isEqualTo("look-ahead:depth=3,width=1");
    assertThat(deep.description()).contains("depth=3:width=1");
  }

  @ParameterizedTest
  @CsvSource({
    "dept=3, 'it takes depth, width, steps'",
    "depth=x, whole number",
    "depth, NAME=VALUE",
    "depth=1:depth=2, twice",
    "depth=0, positive"
  })
  void badParametersAreRefused(String parameters, String cause) {
    assertThatThrownBy(() -> Schedulers.withParameters(Schedulers.LOOK_AHEAD, parameters))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("'look-ahead'", cause);
  }
}
