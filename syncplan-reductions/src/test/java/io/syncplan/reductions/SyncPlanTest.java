package io.syncplan.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Conflict;
import io.syncplan.ops.Listener;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Run;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Settings;
import io.syncplan.ops.Variant;
import io.syncplan.reductions.atomic.AtomicInstance;
import io.syncplan.reductions.clustered.Augmentation;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.clustered.ClusteredKind;
import io.syncplan.reductions.sefe.SefeEmbedding;
import io.syncplan.reductions.sefe.SefeInstance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mockito.AdditionalAnswers;

class SyncPlanTest {
  private static ClusteredGraph.Builder bipyramid() {
    ClusteredGraph.Builder graph =
        ClusteredGraph.builder().edge("a", "b").edge("b", "c").edge("c", "a");
    Stream.of("a", "b", "c").forEach(v -> graph.edge("n", v).edge("s", v));
    return graph;
  }

  @Test
  void theReasonOfANoUsesTheLabels() {
    var problem = bipyramid().cluster("7", "a", "b", "c").build();

    assertThat(
            Instances.LIBRARY.solve(problem, Cancellation.never(), (kind, id) -> kind + " seven"))
        .isInstanceOfSatisfying(
            Outcome.No.class, no -> assertThat(no.reason()).endsWith("cluster 'cluster seven'"));
  }

  @Test
  void aNonPlanarGraphIsExplainedByItsKuratowskiSubgraph() {
    var problem = bipyramid().edge("n", "s").edge("n", "x").cluster("A", "a").build();

    assertThat(((Outcome.No<?>) Instances.LIBRARY.solve(problem)).reason())
        .isEqualTo("the graph is not planar");
    Explanation<ClusteredGraph> explanation = Instances.LIBRARY.explain(problem).orElseThrow();
    assertThat(explanation.summary()).contains("K5", "'n'");
    assertThat(explanation.core().graph().edgeCount()).isEqualTo(10);
    assertThat(explanation.core().clusterCount()).isZero();
  }

  @Test
  void aCancelledExplanationIsStillANoButNotMinimal() {
    var problem = bipyramid().edge("n", "x").cluster("A", "a", "b", "c").build();
    var stop = new AtomicBoolean();

    Explanation<ClusteredGraph> explanation =
        Instances.LIBRARY
            .explain(problem, stop::get, Labels.IDS, core -> stop.set(true))
            .orElseThrow();

    assertThat(explanation.minimal()).isFalse();
    assertThat(Instances.isYes(explanation.core())).isFalse();
    assertThatThrownBy(() -> Instances.LIBRARY.explain(problem, () -> true, Labels.IDS, core -> {}))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  @SuppressWarnings("unchecked")
  void aNewProblemIsOneBindingAndItsYesIsChecked() {
    Problem<String> problem = mock(Problem.class);
    ProblemKind<Problem<String>, String> kind = mock(ProblemKind.class);
    when(kind.type()).thenAnswer(call -> problem.getClass());
    when(kind.reduce(problem))
        .thenReturn(
            new Reduced<>(
                SyncPlanInstance.builder().build(),
                embedding -> "lifted",
                (v, labels) -> Optional.empty()));
    when(problem.violation("lifted"))
        .thenReturn(Optional.empty())
        .thenReturn(Optional.of("it is wrong"));
    SyncPlan library =
        SyncPlan.builder()
            .module(binder -> SyncPlanModule.problemKinds(binder).addBinding().toInstance(kind))
            .build();

    assertThat(((Outcome.Yes<String>) library.solve(problem)).embedding()).isEqualTo("lifted");
    assertThatThrownBy(() -> library.solve(problem))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("it is wrong");
  }

  @Test
  void listenersAddUp() {
    List<Listener> listeners = List.of(mock(Listener.class), mock(Listener.class));

    SyncPlan.builder()
        .listener(listeners.get(0))
        .seed(3)
        .listener(listeners.get(1))
        .build()
        .solve(bipyramid().build());

    listeners.forEach(listener -> verify(listener).finished());
  }

  @Property(tries = 300, seed = "1")
  void anAugmentationConnectsEveryClusterAndKeepsTheEmbedding(@ForAll long seed) {
    var settings = Instances.settings(seed, 60).withDensity(Math.floorMod(seed, 20) / 8.0);
    var problem = (ClusteredGraph) Instances.LIBRARY.generate("clustered", settings);
    ClusteredEmbedding embedding =
        ((Outcome.Yes<ClusteredEmbedding>) Instances.LIBRARY.solve(problem)).embedding();

    Augmentation augmentation = Augmentation.of(problem, embedding);

    Graph graph = augmentation.graph().graph();
    for (int cluster : IntStream.range(0, problem.clusterCount()).toArray()) {
      IntPredicate inside = vertex -> Claims.isIn(problem, vertex, cluster);
      var pieces = new UnionFind(graph.vertexCount());
      IntStream.range(0, graph.edgeCount())
          .filter(e -> inside.test(graph.source(e)) && inside.test(graph.target(e)))
          .forEach(e -> pieces.union(graph.source(e), graph.target(e)));
      assertThat(
              IntStream.range(0, graph.vertexCount()).filter(inside).map(pieces::find).distinct())
          .hasSize(1);
    }
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      assertThat(
              Arrays.stream(augmentation.embedding().rotations().darts(vertex))
                  .filter(d -> d < problem.graph().dartCount())
                  .toArray())
          .isEqualTo(embedding.rotations().darts(vertex));
    }
  }

  @Test
  void refusesTooManyCrossingsBeforeBuildingThem() {
    ClusteredGraph.Builder graph = ClusteredGraph.builder();
    for (int i = 0; i < 7200; i++) {
      graph
          .edge("in", "out")
          .cluster("c" + i, i == 0 ? null : "c" + (i - 1), i == 7199 ? List.of("in") : List.of());
    }

    assertThatThrownBy(graph::build).hasMessageContaining("limit of 50000000");
  }

  @Test
  void aDisconnectedSharedGraphIsAnErrorThatNamesTwoVertices() {
    var builder =
        SefeInstance.builder()
            .edge("a", "b")
            .edge("a", "b")
            .first(List.of("0"))
            .second(List.of("1"));

    assertThatThrownBy(builder::build).hasMessageContainingAll("disconnected", "'a'", "'b'");
  }

  @Test
  void loopsInSefeComeBackInTheEmbedding() {
    List<String> all = List.of("0", "1", "2", "3", "4");
    var problem =
        SefeInstance.builder()
            .graph(Graph.of(4, 0, 0, 0, 1, 0, 2, 0, 3, 0, 0))
            .first(all)
            .second(all.subList(0, 4))
            .build();

    assertThat(
            ((Outcome.Yes<SefeEmbedding>) Instances.LIBRARY.solve(problem))
                .embedding()
                .first()
                .rotation("0"))
        .hasSize(7);
  }

  @Test
  void aSeedKeepsTheVariantsOfAModule() {
    var settings = Settings.DEFAULT.withVariants(Set.of(Variant.JOIN_BLOCKS));
    SyncPlan library =
        SyncPlan.builder()
            .module(binder -> binder.bind(Settings.class).toInstance(settings))
            .seed(3)
            .build();

    assertThat(
            library
                .solve(bipyramid().cluster("A", "a").build())
                .statistics()
                .count(OperationCase.JOIN_BLOCKS))
        .isEqualTo(1);
  }

  @Test
  void aBoundKindReplacesTheBuiltInOne() {
    var kind = mock(ProblemKind.class, AdditionalAnswers.delegatesTo(new ClusteredKind()));
    SyncPlan library =
        SyncPlan.builder()
            .module(binder -> SyncPlanModule.problemKinds(binder).addBinding().toInstance(kind))
            .build();

    library.generate("clustered", GeneratorSettings.of(3, 1));

    verify(kind).generate(any());
    assertThat(library.problemNames()).hasSize(10);
  }

  @Test
  void aReducedInstanceKeepsTheUsersIdsAndNamesItsGadgets() {
    ClusteredGraph problem =
        ClusteredGraph.builder()
            .edge("e", "a", "b")
            .edge("f", "b", "A:inner")
            .cluster("A", "a")
            .build();

    Graph reduced = SyncPlan.create().reduce(problem).graph();

    assertThat(IntStream.range(0, reduced.vertexCount()).mapToObj(reduced::vertexId))
        .containsExactly("a", "b", "A:inner", "A:outer", "A:inner'");
    assertThat(IntStream.range(0, reduced.edgeCount()).mapToObj(reduced::edgeId))
        .containsExactly("e:1", "e:2", "f");
  }

  @Test
  void noVertexOrEdgeOfAGadgetHasABareNumber() {
    SyncPlan library = SyncPlan.create();
    for (String name : library.problemNames()) {
      Problem<?> problem = library.generate(name, GeneratorSettings.of(40, 1).withCells(1, 3));
      Graph given = problem.graph();
      SyncPlanInstance reduced = library.reduce(problem);
      for (Graph graph : List.of(reduced.graph(), AtomicInstance.equivalentTo(reduced).graph())) {
        assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::vertexId))
            .as(name)
            .allMatch(id -> given.findVertex(id).isPresent() || id.matches(".*([:@]|corner)[^']*"));
        assertThat(IntStream.range(0, graph.edgeCount()).mapToObj(graph::edgeId))
            .as(name)
            .allMatch(id -> given.findEdge(id).isPresent() || id.matches(".*([-+:@]|cut)[^']*"));
      }
    }
  }

  @Test
  void aConflictNamesItsVerticesAndEqualsOneThatDoesNot() {
    ClusteredGraph.Builder complete = ClusteredGraph.builder();
    List<String> ids = List.of("a", "b", "c", "d", "e");
    ids.forEach(
        u -> ids.stream().filter(v -> u.compareTo(v) < 0).forEach(v -> complete.edge(u, v)));

    var no = (Outcome.No<ClusteredEmbedding>) SyncPlan.create().solve(complete.build());

    assertThat(no.conflict().vertexIds()).isEqualTo(ids);
    assertThat(no.conflict())
        .isEqualTo(new Conflict(Conflict.Kind.NOT_PLANAR, List.of(0, 1, 2, 3, 4)));
  }

  @Test
  void aRunThatIsDrivenFromOutsideEndsInTheProblemsOwnTerms() {
    SyncPlan library = SyncPlan.create();
    var problem = (ClusteredGraph) library.generate("clustered", GeneratorSettings.of(50, 1));
    Run<ClusteredEmbedding> run = library.start(problem);
    run.apply(run.choices().get(0));

    var yes = (Outcome.Yes<ClusteredEmbedding>) run.fork().finish(Schedulers.FIFO);

    assertThat(problem.violation(yes.embedding())).isEmpty();
  }
}
