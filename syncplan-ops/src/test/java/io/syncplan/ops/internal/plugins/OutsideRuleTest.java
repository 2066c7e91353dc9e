package io.syncplan.ops.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Choice;
import io.syncplan.ops.EdgeView;
import io.syncplan.ops.ForwardingScheduler;
import io.syncplan.ops.Listener;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.RandomInstances;
import io.syncplan.ops.Rule;
import io.syncplan.ops.RuleException;
import io.syncplan.ops.RuleStep;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Solver;
import io.syncplan.ops.Solvers;
import io.syncplan.ops.Step;
import io.syncplan.ops.VertexView;
import io.syncplan.pqtree.PcTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OutsideRuleTest {
  private static final Listener DEAF = (step, state) -> {};

  private record Of(String name, Predicate<PipeView> test, BiConsumer<PipeView, Moves> move)
      implements Rule {
    @Override
    public boolean appliesTo(PipeView pipe) {
      return test.test(pipe);
    }

    @Override
    public void apply(PipeView pipe, Moves moves) {
      move.accept(pipe, moves);
    }
  }

  /** The pole of parallel edges whose other pole is free, with an undoing of its own. */
  private static final Rule PARALLEL =
      new Of(
          "parallel",
          pipe -> {
            VertexView far = pipe.u().edges().get(0).neighbour();
            return Set.copyOf(pipe.u().vertex().neighbours()).size() == 1
                && far.degree() == pipe.degree()
                && far.pipe().isEmpty()
                && !far.isQVertex();
          },
          (pipe, moves) ->
              moves.dropPipe(
                  orders -> {
                    orders.satisfy(pipe.u());
                    var opposite = new ArrayList<>(orders.rotation(pipe.u().edges().get(0)));
                    opposite.replaceAll(EdgeView::reversed);
                    Collections.reverse(opposite);
                    orders.setRotation(opposite);
                  }));

  /** PropagatePQ from v once more. */
  private static final Rule PROPAGATE =
      new Of(
          "propagate",
          pipe -> pipe.v().tree().filter(tree -> !tree.isTrivial()).isPresent(),
          (pipe, moves) -> moves.restrict(pipe.v().tree().orElseThrow()));

  /** It may lose every solution, at any kind of pipe. */
  private static final Rule GUESS =
      new Of("guess", pipe -> true, (pipe, moves) -> moves.split(pipe.v().edges().subList(0, 2)));

  /** Two matched wheels. */
  private static SyncPlanInstance wheels() {
    Graph graph =
        Graph.of(
            10, 0, 2, 0, 3, 0, 4, 0, 5, 1, 6, 1, 7, 1, 8, 1, 9, 2, 3, 3, 4, 4, 5, 5, 2, 6, 7, 7, 8,
            8, 9, 9, 6);
    return SyncPlanInstance.of(
        graph, List.of(new Pipe(0, 1, graph.darts(0), graph.darts(1))), List.of());
  }

  @Test
  void soundRulesChangeNoVerdictAndAreCounted() {
    Solver plain = Solver.create();
    List<Solver> solvers =
        Schedulers.all().stream()
            .map(s -> Solvers.withRules(s, DEAF, PARALLEL, PROPAGATE))
            .toList();
    var counts = new TreeMap<String, Long>();
    for (int seed = 0; seed < 1400; seed++) {
      SyncPlanInstance instance = RandomInstances.of(seed, 30);
      Outcome<RotationSystem> outcome = solvers.get(seed % solvers.size()).solve(instance);

      assertThat(outcome).as("seed %d", seed).hasSameClassAs(plain.solve(instance));
      outcome.statistics().rules().forEach((rule, n) -> counts.merge(rule, n, Long::sum));
    }
    assertThat(counts).containsOnlyKeys("parallel", "propagate");
    assertThat(counts.values()).allMatch(count -> count > 20);
  }

  @Test
  void aRuleThatLosesSolutionsIsFoundOutOrHarmless() {
    Solver plain = Solver.create();
    Solver guessing = Solvers.withRules(Schedulers.RANDOM, DEAF, GUESS);
    int foundOut = 0;
    for (int seed = 0; seed < 1000; seed++) {
      SyncPlanInstance instance = RandomInstances.of(seed, 30);
      try {
        assertThat(guessing.solve(instance)).hasSameClassAs(plain.solve(instance));
      } catch (RuleException fault) {
        assertThat(fault).as("seed %d", seed).hasMessage("rule 'guess' turned a yes into a no");
        foundOut++;
      }
    }
    assertThat(foundOut).isBetween(20, 500);
  }

  @Test
  void aRunWithRulesIsReplayed() {
    var steps = new ArrayList<Step>();
    var ruleSteps = new ArrayList<RuleStep>();
    Listener recorder = mock(Listener.class);
    doAnswer(call -> steps.add(call.getArgument(0))).when(recorder).applied(any(), any());
    doAnswer(call -> ruleSteps.add(call.getArgument(0))).when(recorder).ruleApplied(any(), any());
    Solver recording = Solvers.withRules(Schedulers.RANDOM, recorder, PROPAGATE);
    Solver replaying =
        Solvers.withRules(
            Schedulers.named("replay", "", seed -> Schedulers.replaying(steps, ruleSteps)),
            DEAF,
            PROPAGATE);
    int mixed = 0;
    for (int seed = 0; seed < 200; seed++) {
      steps.clear();
      ruleSteps.clear();
      SyncPlanInstance instance = RandomInstances.of(seed, 30);
      if (recording.solve(instance) instanceof Outcome.Yes<RotationSystem> first) {
        var second = (Outcome.Yes<RotationSystem>) replaying.solve(instance);

        assertThat(second.embedding()).as("seed %d", seed).isEqualTo(first.embedding());
        assertThat(second.statistics().rules()).isEqualTo(first.statistics().rules());
        mixed += steps.isEmpty() || ruleSteps.isEmpty() ? 0 : 1;
      }
    }
    assertThat(mixed).isGreaterThan(5);
  }

  @Test
  void aSchedulerMayDeclineARule() {
    SchedulerFactory declining =
        Schedulers.named(
            "declining",
            "",
            seed ->
                new ForwardingScheduler(Schedulers.FIFO.create(0)) {
                  @Override
                  public Optional<Choice> ruleFor(PipeView pipe, List<Choice> offers) {
                    return Optional.empty();
                  }
                });

    assertThat(Solvers.withRules(declining, DEAF, GUESS).solve(wheels()).statistics().rules())
        .isEmpty();
  }

  static Stream<Rule> faultyRules() {
    Map<String, BiConsumer<PipeView, Rule.Moves>> faults =
        Map.of(
            "made-no-move", (pipe, moves) -> {},
            "second-move",
                (pipe, moves) -> {
                  moves.answerNo();
                  moves.answerNo();
                },
            "yes-into-a-no", (pipe, moves) -> moves.answerNo(),
            "rule-out-some-order", (pipe, moves) -> moves.restrict(PcTree.unrestricted(4)),
            "edges-of-one-vertex",
                (pipe, moves) -> moves.dropPipe(o -> o.setRotation(pipe.u().edges().subList(0, 2))),
            "pipe-violated", (pipe, moves) -> moves.dropPipe(orders -> twist(pipe, orders)),
            "wrong-embedding",
                (pipe, moves) ->
                    moves.dropPipe(
                        orders -> {
                          twist(pipe, orders);
                          orders.satisfy(pipe.v());
                        }));
    return faults.entrySet().stream().map(f -> new Of(f.getKey(), pipe -> true, f.getValue()));
  }

  private static void twist(PipeView pipe, Rule.Orders orders) {
    orders.setRotation(IntStream.of(0, 2, 1, 3).mapToObj(pipe.u().edges()::get).toList());
  }

  @ParameterizedTest
  @MethodSource("faultyRules")
  void aFaultyRuleIsNamedWithItsFault(Rule rule) {
    assertThatThrownBy(() -> Solvers.withRules(Schedulers.FIFO, DEAF, rule).solve(wheels()))
        .isInstanceOf(RuleException.class)
        .hasMessageContainingAll("rule '" + rule.name() + "'", rule.name().replace('-', ' '));
  }

  @Test
  void aRuleThatThrowsAsASchedulerLooksIsBlamedItself() {
    Rule rule = mock(Rule.class);
    when(rule.name()).thenReturn("mine");
    when(rule.appliesTo(any())).thenThrow(new ArithmeticException("oops"));

    assertThatThrownBy(() -> Solvers.withRules(Schedulers.LOOK_AHEAD, DEAF, rule).solve(wheels()))
        .isInstanceOf(RuleException.class)
        .hasMessageContainingAll("'mine'", "oops");
  }
}
