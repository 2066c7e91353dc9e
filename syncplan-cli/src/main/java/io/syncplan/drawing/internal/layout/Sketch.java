package io.syncplan.drawing.internal.layout;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Link;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.figure.Packing;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.sefe.SefeInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/** A graph, how much of it is embedded, and the looks of its parts, before it has coordinates. */
public final class Sketch implements Canvas.Panel {
  /** Larger components are not laid out twice to see which way suits the page. */
  private static final int MOST_PIECES_TO_TURN = 1500;

  /** The clusters of a sketch. */
  record Clusters(ClusteredGraph graph, ClusteredEmbedding embedding) {}

  /** A second graph that is drawn over the first, to be shown in a panel of its own. */
  record Second(SefeInstance problem, Fit fit) {}

  /** Two corners that lie in one face; see {@link #tie}. */
  record Tie(int vertex, int dart, int otherVertex, int otherDart) {}

  final Graph graph;
  final Fit fit;
  final Labels labels;
  final List<Tie> ties = new ArrayList<>();
  private final Look[] looks;
  private final IntIntHashMap badges = new IntIntHashMap();
  private final Set<String> boldEdges = new HashSet<>();
  private @Nullable Clusters clusters;
  private @Nullable Second second;

  /** The embedding may lack some edges of the graph, which are then routed across the others. */
  public Sketch(Graph graph, RotationSystem embedding, Labels labels) {
    this.graph = graph;
    this.labels = labels;
    fit = new Fit(graph, embedding);
    looks = new Look[graph.vertexCount()];
    Arrays.setAll(looks, vertex -> Look.plain(graph, vertex, labels));
  }

  @Override
  public void label(int vertex, String text) {
    looks[vertex] = looks[vertex].labelled(text);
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

  @Override
  public void tie(int vertex, int dart, int otherVertex, int otherDart) {
    ties.add(new Tie(vertex, dart, otherVertex, otherDart));
  }

  /** Adds clusters. The embedding must be the one whose rotations the sketch has. */
  public void cluster(ClusteredGraph problem, ClusteredEmbedding embedding) {
    clusters = new Clusters(problem, embedding);
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      for (int vertex : problem.members(cluster)) {
        looks[vertex] = looks[vertex].within(problem.clusterId(cluster));
      }
    }
  }

  /** Adds the second graph, where the sketch has the union and the rotations of the first. */
  public void overlay(SefeInstance problem, RotationSystem embedding) {
    second = new Second(problem, new Fit(graph, embedding));
  }

  /**
   * Lays out each component, and packs them with the tallest first.
   *
   * @throws io.syncplan.drawing.DrawingException if there are too many crossings
   */
  public Figure draw() {
    return Packing.of(
        new Planarization(this)
            .components().stream()
                .map(component -> drawBestWayUp(new Bends(component).grid()))
                .sorted(Comparator.comparingDouble(Figure::height).reversed())
                .toList());
  }

  private Figure drawBestWayUp(Grid grid) {
    return (grid.pieces.size() > MOST_PIECES_TO_TURN
            ? Stream.of(grid)
            : Stream.of(grid, grid.turned()))
        .map(this::render)
        .min(Comparator.comparingDouble(part -> Packing.pageHeight(part.width(), part.height())))
        .orElseThrow();
  }

  private Figure render(Grid grid) {
    Rectangles.place(grid);
    grid.pieces.removeIf(piece -> piece.line().kind() == Line.Kind.TETHER);
    Compaction.compact(grid);
    return new Rendering(this, grid).figure();
  }

  Optional<Clusters> clusters() {
    return Optional.ofNullable(clusters);
  }

  Optional<Second> second() {
    return Optional.ofNullable(second);
  }

  Look look(int vertex) {
    return looks[vertex];
  }

  Link link(int edge) {
    return Link.of(graph, edge, labels, boldEdges.contains(graph.edgeId(edge)), isMisfit(edge));
  }

  /** The number on a dart, or -1. */
  int badge(int dart) {
    return badges.getIfAbsent(dart, -1);
  }

  boolean isMisfit(int edge) {
    return !fit.has(edge) && (second == null || !second.fit.has(edge));
  }

  /** Whether some panel shows both edges. */
  boolean areSeenTogether(int edge, int other) {
    return second == null
        || (second.problem.isIn(0, edge) && second.problem.isIn(0, other))
        || (second.problem.isIn(1, edge) && second.problem.isIn(1, other));
  }
}
