package io.syncplan.drawing.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import io.syncplan.drawing.DrawingException;
import io.syncplan.drawing.internal.FittingParts.LevelOrders;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Packing;
import io.syncplan.drawing.internal.layout.Diagram;
import io.syncplan.drawing.internal.level.Circles;
import io.syncplan.drawing.internal.level.Layers;
import io.syncplan.drawing.internal.level.Rows;
import io.syncplan.drawing.internal.plane.DrawingSettings;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.atomic.AtomicInstance;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import io.syncplan.reductions.partial.PartiallyEmbeddedGraph;
import io.syncplan.reductions.pq.PqConstrainedGraph;
import io.syncplan.reductions.pq.PqConstrainedKind;
import io.syncplan.reductions.presentation.Presentation;
import io.syncplan.reductions.sefe.SefeEmbedding;
import io.syncplan.reductions.sefe.SefeInstance;
import io.syncplan.reductions.thickenable.TwoComplex;
import io.syncplan.spqr.PlanarityTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The canvas: it collects panels, and lays them out once their looks are complete. */
public final class PanelCanvas implements Canvas {

  /** Their painters show every constraint. That of a plug-in may hide some. */
  private static final Set<Class<?>> SHOWN_IN_FULL =
      Set.of(
          SyncPlanInstance.class,
          PqConstrainedGraph.class,
          PartiallyEmbeddedGraph.class,
          AtomicInstance.class,
          TwoComplex.class,
          Presentation.class);

  /** For panels that nobody has embedded. The caller's listeners must not hear of those runs. */
  private static final Supplier<SyncPlan> PLAIN = Suppliers.memoize(SyncPlan::create);

  private final Problem<?> problem;
  private final FittingParts fitting;
  private final DrawingSettings settings;
  private final List<Supplier<Figure>> panels = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private PanelCanvas(Problem<?> problem, FittingParts fitting, DrawingSettings settings) {
    this.problem = problem;
    this.settings = settings;
    this.fitting = fitting;
  }

  /** What a problem's painter shows of an embedding, or else of a no across its repair. */
  public static <E> PanelCanvas painted(
      SyncPlan library,
      Problem<E> problem,
      Optional<E> embedding,
      Optional<Problem<E>> repaired,
      Labels labels,
      DrawingSettings settings) {
    var fitting = new FittingParts();
    Painter<Problem<E>, E> painter = library.kinds().painterOf(problem).orElseThrow();
    repaired.ifPresent(
        part -> painter.paint(part, Optional.of(solution(library, part)), labels, fitting));
    var canvas = new PanelCanvas(problem, fitting, settings);
    painter.paint(problem, embedding, labels, canvas);
    return canvas;
  }

  private static <E> E solution(SyncPlan library, Problem<E> repaired) {
    if (library.solve(repaired) instanceof Outcome.Yes<E> yes) {
      return yes.embedding();
    }
    throw new IllegalArgumentException("the repaired instance is a no");
  }

  /** What a painter shows of an instance that has not been solved. */
  public static <P extends Problem<E>, E> Figure unsolved(Painter<P, E> painter, P problem) {
    var canvas = new PanelCanvas(problem, new FittingParts(), DrawingSettings.DEFAULT);
    painter.paint(problem, Optional.empty(), Labels.IDS, canvas);
    Figure figure = canvas.figure();
    return figure.page(canvas.notesOn(figure));
  }

  /** The panels, side by side. */
  public Figure figure() {
    return Packing.of(panels.stream().map(Supplier::get).toList());
  }

  /** What belongs under the figure: what its marks mean, and the painter's notes. */
  public List<String> notesOn(Figure figure) {
    return Stream.concat(Stream.of(Legend.of(figure)), notes.stream()).toList();
  }

  @Override
  public Panel graph(String title, Graph graph, Optional<RotationSystem> rotations, Labels labels) {
    RotationSystem embedding =
        rotations.or(() -> fitting.take(title)).orElseGet(() -> planarPart(graph));
    var diagram = new Diagram(graph, embedding, labels, settings);
    if (SHOWN_IN_FULL.contains(problem.getClass())) {
      diagram.showsAllConstraints();
    }
    addPanel(title, graph, diagram::draw);
    return diagram;
  }

  private static RotationSystem planarPart(Graph graph) {
    return PlanarityTest.leftRight()
        .embed(graph)
        .orElseGet(() -> solveRepaired(ClusteredGraph.builder().graph(graph).build()).rotations());
  }

  private static <E> E solveRepaired(Problem<E> problem) {
    return solution(PLAIN.get(), PLAIN.get().repair(problem).repaired());
  }

  @Override
  public void clusters(
      ClusteredGraph graph, Optional<ClusteredEmbedding> embedding, Labels labels) {
    ClusteredEmbedding found =
        embedding.or(() -> next(fitting.clusters)).orElseGet(() -> solveRepaired(graph));
    var diagram = new Diagram(graph.graph(), found.rotations(), labels, settings);
    diagram.cluster(graph, found);
    showPorts(graph, diagram, labels);
    addPanel("", graph.graph(), diagram::draw);
  }

  /** Lets the painter of PQ-constrained graphs work on the same panel. */
  private void showPorts(ClusteredGraph graph, Diagram diagram, Labels labels) {
    if (graph.constraints().isEmpty()) {
      return;
    }
    PqConstrainedGraph.Builder ports = PqConstrainedGraph.builder().graph(graph.graph());
    graph.constraints().forEach(ports::constraint);
    var samePanel =
        new BlankCanvas() {
          @Override
          public Panel graph(
              String title, Graph same, Optional<RotationSystem> none, Labels shown) {
            return diagram;
          }

          @Override
          public void note(String text) {
            notes.add(text);
          }
        };
    var painter = new PqConstrainedKind().painter().orElseThrow();
    painter.paint(ports.build(), Optional.empty(), labels, samePanel);
  }

  @Override
  public void levels(LevelGraph graph, Optional<LevelEmbedding> embedding, Labels labels) {
    if (!settings.outer().isEmpty()) {
      throw new DrawingException("a drawing on levels has no outer face to choose");
    }
    Optional<LevelOrders> given = embedding.map(orders -> new LevelOrders(graph.graph(), orders));
    LevelOrders found = given.or(() -> next(fitting.levels)).orElseGet(() -> repairedOrders(graph));
    var layers = new Layers(graph, found.graph(), found.embedding(), labels, settings);
    layers.legend().ifPresent(this::note);
    addPanel(
        "",
        graph.graph(),
        () -> graph.isRadial() ? new Circles(layers).figure() : new Rows(layers).figure());
  }

  private static LevelOrders repairedOrders(LevelGraph graph) {
    LevelGraph solvable = PLAIN.get().repair(graph).repaired();
    return new LevelOrders(solvable.graph(), solution(PLAIN.get(), solvable));
  }

  /** The union is laid out once, and each panel hides the edges of the other graph. */
  @Override
  public void pair(SefeInstance graphs, Optional<SefeEmbedding> embedding, Labels labels) {
    SefeEmbedding found =
        embedding.or(() -> next(fitting.pairs)).orElseGet(() -> solveRepaired(graphs));
    var union = new Diagram(graphs.graph(), found.first(), labels, settings);
    union.overlay(graphs, found.second());
    List<RotationSystem> both = List.of(found.first(), found.second());
    IntFunction<Diagram> alone = i -> new Diagram(graphs.graph(i), both.get(i), labels, settings);
    IntFunction<Figure> layout = layouts(union, graphs, alone);
    addPanel("first graph", graphs.graph(0), () -> layout.apply(0));
    addPanel("second graph", graphs.graph(1), () -> layout.apply(1));
  }

  private IntFunction<Figure> layouts(
      Diagram union, SefeInstance graphs, IntFunction<Diagram> alone) {
    try {
      Figure together = drawWithSharedBold(union, graphs);
      return which -> only(graphs.graph(which), together);
    } catch (DrawingException refused) {
      note("Each graph has a layout of its own, as " + refused.getMessage() + ".");
      return which -> drawWithSharedBold(alone.apply(which), graphs);
    }
  }

  private static Figure drawWithSharedBold(Diagram diagram, SefeInstance graphs) {
    IntStream shared = IntStream.range(0, graphs.graph().edgeCount()).filter(graphs::isShared);
    shared.mapToObj(graphs.graph()::edgeId).forEach(diagram::embolden);
    return diagram.draw();
  }

  private static Figure only(Graph graph, Figure union) {
    return union.filtered(
        feature ->
            !(feature instanceof Feature.Curve || feature instanceof Feature.EdgeLabel)
                || graph.findEdge(requireNonNull(feature.role().id())).isPresent());
  }

  @Override
  public void note(String text) {
    notes.add(text);
  }

  private static <T> Optional<T> next(Queue<T> queue) {
    return Optional.ofNullable(queue.poll());
  }

  private void addPanel(String title, Graph graph, Supplier<Figure> layout) {
    panels.add(() -> Annotations.addTo(layout.get(), graph).titled(title));
  }
}
