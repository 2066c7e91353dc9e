package io.syncplan.drawing.internal.layout;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.spqr.KuratowskiSubgraph;
import io.syncplan.spqr.PlanarityTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/** An embedded graph with the looks of its parts, before it has coordinates. */
public final class Sketch implements Canvas.Panel {
  /** The clusters of a sketch. */
  record Clusters(ClusteredGraph graph, ClusteredEmbedding embedding, Labels labels) {}

  private final Graph whole;
  private final RotationSystem rotations;
  private final Look[] looks;

  /** By dart of the whole graph. */
  private final IntIntHashMap badges = new IntIntHashMap();

  private final Set<String> boldEdges = new HashSet<>();
  private @Nullable Clusters clusters;

  /** The embedding may lack some edges of the graph, which are then drawn across the others. */
  public Sketch(Graph whole, RotationSystem rotations, Labels labels) {
    this.whole = whole;
    this.rotations = rotations;
    looks = new Look[whole.vertexCount()];
    Arrays.setAll(looks, vertex -> Look.plain(whole, vertex, labels));
  }

  /** With the given embedding; else with any, of as many edges as are easy to keep. */
  public static Sketch of(Graph graph, Optional<RotationSystem> embedding, Labels labels) {
    Graph kept = graph;
    Optional<RotationSystem> found = embedding.or(() -> PlanarityTest.leftRight().embed(graph));
    while (found.isEmpty()) {
      int dropped = KuratowskiSubgraph.find(kept).orElseThrow().edges()[0];
      kept =
          kept.subgraph(IntStream.range(0, kept.edgeCount()).filter(e -> e != dropped).toArray());
      found = PlanarityTest.leftRight().embed(kept);
    }
    return new Sketch(graph, found.get(), labels);
  }

  @Override
  public void label(int vertex, String text) {
    Look look = looks[vertex];
    looks[vertex] = new Look(look.id(), text, look.colour(), look.square());
  }

  @Override
  public void colour(int vertex, int group, boolean square) {
    looks[vertex] = looks[vertex].coloured(group, square);
  }

  @Override
  public void number(int dart, int number) {
    badges.put(dart, number);
  }

  @Override
  public void embolden(String edgeId) {
    boldEdges.add(edgeId);
  }

  /** The clustered graph must be the one that is embedded. */
  public void cluster(ClusteredGraph graph, ClusteredEmbedding embedding, Labels labels) {
    clusters = new Clusters(graph, embedding, labels);
  }

  /** Lays out each component, and packs them with the tallest first. */
  public Figure draw() {

    var parts = new ArrayList<Figure>();
    for (Component component : new Planarization(this).components()) {
      Grid grid = new Bends(component).grid();
      Rectangles.place(grid);
      grid.pieces.removeIf(piece -> piece.line().kind() == Line.Kind.TETHER);
      Compaction.compact(grid);
      parts.add(new Rendering(this, grid).figure());
    }
    parts.sort(Comparator.comparingDouble(Figure::height).reversed());
    Figure figure = Figure.packed(parts);
    figure.addCrossingEdges(whole, edge -> graph().findEdge(whole.edgeId(edge)).isEmpty());
    return figure;
  }

  /** The graph that is embedded. */
  Graph graph() {
    return rotations.graph();
  }

  RotationSystem rotations() {
    return rotations;
  }

  Optional<Clusters> clusters() {
    return Optional.ofNullable(clusters);
  }

  Look look(int vertex) {
    return looks[vertex];
  }

  /** The number on a dart of the embedded graph, or -1. */
  int badge(int dart) {
    return badges.getIfAbsent(2 * whole.edge(graph().edgeId(Graph.edgeOf(dart))) + dart % 2, -1);
  }

  boolean isBold(int edge) {
    return boldEdges.contains(graph().edgeId(edge));
  }
}
