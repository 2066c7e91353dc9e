package io.syncplan.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.sat.SatResult;
import io.syncplan.sat.TwoSatSolver;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrDecomposer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mockito.AdditionalAnswers;
import org.mockito.ArgumentCaptor;

class SeamsTest {
  /** Two matched stars: one EncapsulateAndJoin solves it. */
  private static SyncPlanInstance stars() {
    Graph graph = Graph.of(10, 0, 2, 0, 3, 0, 4, 0, 5, 1, 6, 1, 7, 1, 8, 1, 9);
    return SyncPlanInstance.of(
        graph, List.of(new Pipe(0, 1, graph.darts(0), graph.darts(1))), List.of());
  }

  private static Solver with(Scheduler scheduler) {
    return Solvers.of(Schedulers.named("mine", "", seed -> scheduler), Set.of());
  }

  @Test
  void aListenerHearsTheStartEachStepAndTheEnd() {
    Listener listener = mock(Listener.class);
    var step = ArgumentCaptor.forClass(Step.class);

    Solvers.of(Schedulers.FIFO, Set.of(), listener).solve(stars());

    var order = inOrder(listener);
    order.verify(listener).started(any());
    order.verify(listener).applied(step.capture(), any());
    order.verify(listener).finished();
    assertThat(step.getValue())
        .usingRecursiveComparison()
        .ignoringFields("nanos")
        .isEqualTo(
            new Step(
                0,
                Operation.ENCAPSULATE_AND_JOIN,
                OperationCase.ENCAPSULATE_AND_JOIN,
                4,
                1,
                1,
                0,
                0,
                List.of()));
  }

  @Test
  void aSwappedPartIsCalledOnlyByTheThreadThatSolves() {
    Set<Thread> callers = ConcurrentHashMap.newKeySet();
    PlanarityTest planarity =
        graph -> {
          callers.add(Thread.currentThread());
          return PlanarityTest.leftRight().embed(graph);
        };
    int vertices = 50_000;
    // Pairs of parallel edges.
    Graph graph =
        Graph.of(vertices, IntStream.range(0, 2 * vertices).map(d -> d / 4 * 2 + d % 2).toArray());

    Solver.create(binder -> binder.bind(PlanarityTest.class).toInstance(planarity))
        .solve(SyncPlanInstance.of(graph, List.of(), List.of()));

    assertThat(callers).containsExactly(Thread.currentThread());
  }

  @Test
  void aSchedulerThatThrowsIsNamed() {
    Scheduler scheduler = mock(Scheduler.class);
    when(scheduler.nextPipe(any())).thenThrow(new ArithmeticException("oops"));

    assertThatThrownBy(() -> with(scheduler).solve(stars()))
        .isInstanceOf(SchedulerException.class)
        .hasMessageContainingAll("'mine'", "oops");
  }

  @Test
  void aSchedulerThatMakesUpAPipeIsNamed() {
    Scheduler scheduler = mock(Scheduler.class);
    when(scheduler.nextPipe(any())).thenReturn(mock(PipeView.class));

    assertThatThrownBy(() -> with(scheduler).solve(stars()))
        .hasMessageContainingAll("'mine'", "not available");
  }

  @Test
  void aSchedulerThatPicksWhatDoesNotApplyIsNamed() {
    Scheduler stubborn =
        new ForwardingScheduler(Schedulers.FIFO.create(0)) {
          @Override
          public Operation operationFor(PipeView pipe) {
            return Operation.SIMPLIFY_AT_U;
          }
        };

    assertThatThrownBy(() -> with(stubborn).solve(stars()))
        .hasMessageContainingAll("'mine'", "SIMPLIFY_AT_U", "does not apply");
  }

  @Test
  void oneBindingSwapsOnePart() {
    Graph bond = Graph.of(2, 0, 1, 0, 1, 0, 1, 0, 1);
    TwoSatSolver twoSat =
        mock(TwoSatSolver.class, AdditionalAnswers.delegatesTo(TwoSatSolver.stronglyConnected()));
    SpqrDecomposer decomposer =
        mock(SpqrDecomposer.class, AdditionalAnswers.delegatesTo(SpqrDecomposer.hopcroftTarjan()));

    Solver.create(
            binder -> binder.bind(TwoSatSolver.class).toInstance(twoSat),
            binder -> binder.bind(SpqrDecomposer.class).toInstance(decomposer))
        .solve(
            SyncPlanInstance.of(
                bond, List.of(new Pipe(0, 1, bond.darts(0), bond.darts(1))), List.of()));

    verify(twoSat).solve(any());
    verify(decomposer).decompose(any());
  }

  @Test
  void aFaultyPartIsAFaultAndNeverANoOrAYes() {
    Graph k4 = Graph.of(4, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3);
    var instance = SyncPlanInstance.of(k4, List.of(), List.of());
    PlanarityTest planarity = mock(PlanarityTest.class);
    Solver solver = Solver.create(binder -> binder.bind(PlanarityTest.class).toInstance(planarity));
    when(planarity.embed(any()))
        .thenReturn(Optional.empty())
        .thenAnswer(call -> Optional.of(twisted(call.getArgument(0))));

    assertThatThrownBy(() -> solver.solve(instance)).hasMessageContaining("reported as not planar");
    assertThatThrownBy(() -> solver.solve(instance)).hasMessageContaining("embedding is wrong");
  }

  @Test
  void aFalseRefutationIsAFaultAndNeverANo() {
    TwoSatSolver twoSat = mock(TwoSatSolver.class);
    when(twoSat.solve(any())).thenReturn(new SatResult.Unsatisfiable(0, 1));
    Solver solver = Solver.create(binder -> binder.bind(TwoSatSolver.class).toInstance(twoSat));

    assertThatThrownBy(() -> solver.solve(stars()))
        .hasMessageContaining("reported as unsatisfiable");
  }

  private static RotationSystem twisted(Graph graph) {
    RotationSystem planar = PlanarityTest.leftRight().embed(graph).orElseThrow();
    IntUnaryOperator next =
        dart -> (graph.vertexOf(dart) == 0 ? planar.mirrored() : planar).next(dart);
    return RotationSystem.of(graph, IntStream.range(0, graph.dartCount()).map(next).toArray());
  }
}
