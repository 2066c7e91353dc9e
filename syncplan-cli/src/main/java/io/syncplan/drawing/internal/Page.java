package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Svg;
import io.syncplan.drawing.internal.figure.Text;
import io.syncplan.drawing.internal.layout.Sketch;
import io.syncplan.drawing.internal.level.Circles;
import io.syncplan.drawing.internal.level.Layers;
import io.syncplan.drawing.internal.level.Rows;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The canvas: it collects panels, and lays them out once their looks are complete. */
public final class Page implements Canvas {
  private final SyncPlan library;
  private final List<Supplier<Figure>> panels = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Page(SyncPlan library) {
    this.library = library;
  }

  /** What a painter shows, as SVG under a caption. The library embeds what it can of a core. */
  public static <P extends Problem<E>, E> String svg(
      SyncPlan library,
      Painter<P, E> painter,
      P problem,
      Optional<E> embedding,
      Labels labels,
      String caption) {
    var page = new Page(library);
    painter.paint(problem, embedding, labels, page);
    List<Figure> figures = page.panels.stream().map(Supplier::get).toList();
    Figure all = figures.size() == 1 ? figures.get(0) : Figure.packed(figures);
    return Svg.of(all.withNotes(page.notes), caption);
  }

  @Override
  public Panel graph(String title, Graph graph, Optional<RotationSystem> rotations, Labels labels) {
    Sketch sketch = Sketch.of(graph, rotations, labels);
    panels.add(() -> title.isEmpty() ? sketch.draw() : sketch.draw().titled(Text.shortened(title)));
    return sketch;
  }

  @Override
  public void clusters(
      ClusteredGraph graph, Optional<ClusteredEmbedding> embedding, Labels labels) {
    ClusteredGraph drawn =
        embedding.isPresent()
            ? graph
            : ClusteredGraph.builder().graph(withoutLastEdge(graph)).clustersOf(graph).build();
    ClusteredEmbedding found = embedding.orElseGet(() -> embeddingOf(drawn));
    var sketch = new Sketch(graph.graph(), found.rotations(), labels);
    sketch.cluster(drawn, found, labels);
    panels.add(sketch::draw);
  }

  @Override
  public void levels(LevelGraph graph, Optional<LevelEmbedding> embedding, Labels labels) {
    LevelGraph drawn = embedding.isPresent() ? graph : onLevelsOf(graph, withoutLastEdge(graph));
    var layers = new Layers(drawn, embedding.orElseGet(() -> embeddingOf(drawn)), labels);
    Figure figure = graph.isRadial() ? new Circles(layers).figure() : new Rows(layers).figure();
    figure.addCrossingEdges(graph.graph(), edge -> edge >= drawn.graph().edgeCount());
    panels.add(() -> figure);
  }

  private static LevelGraph onLevelsOf(LevelGraph problem, Graph graph) {
    LevelGraph.Builder builder = LevelGraph.builder().graph(graph).radial(problem.isRadial());
    for (int level = 0; level < problem.levelCount(); level++) {
      builder.level(Arrays.stream(problem.vertices(level)).mapToObj(graph::vertexId).toList());
    }
    return builder.build();
  }

  /** A minimal core without its last edge: the vertices, and the edges that can be embedded. */
  private static Graph withoutLastEdge(Problem<?> core) {
    return core.graph().subgraph(IntStream.range(0, core.graph().edgeCount() - 1).toArray());
  }

  private <E> E embeddingOf(Problem<E> solvable) {
    if (library.solve(solvable) instanceof Outcome.Yes<E> yes) {
      return yes.embedding();
    }
    throw new IllegalArgumentException("the core is not minimal");
  }

  @Override
  public void note(String text) {
    notes.add(text);
  }
}
