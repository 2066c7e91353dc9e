package io.syncplan.drawing.internal.layout;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Link;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.figure.Packing;
import io.syncplan.drawing.internal.plane.DrawingSettings;
import io.syncplan.drawing.internal.plane.Plane;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.sefe.SefeInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/** A graph, how much of it is embedded, and the looks of its parts, before it has coordinates. */
public final class Diagram implements Canvas.Panel {
  /** Larger components are not laid out twice to see which way suits the page. */
  private static final int MOST_PIECES_TO_TURN = 1500;

  /** A component is laid out with this many outer faces, divided by the number of its pieces. */
  private static final int PIECES_TO_TRY = 2000;

  private static final int MOST_OUTER_FACES = 4;

  /** The clusters of a diagram. */
  record Clusters(ClusteredGraph graph, ClusteredEmbedding embedding) {}

  /** A second graph that is drawn over the first, to be shown in a panel of its own. */
  record Second(SefeInstance problem, Fit fit) {}

  /** Two corners that lie in one face; see {@link #tie}. */
  record Tie(int vertex, int dart, int otherVertex, int otherDart) {}

  /** A layout, and its shape turned by a right angle. */
  private record Attempt(Grid turned, Rendering rendering) {}

  final Graph graph;
  final Fit fit;
  final Labels labels;
  final DrawingSettings settings;
  final List<Tie> ties = new ArrayList<>();
  private final Look[] looks;
  private final IntIntHashMap borders = new IntIntHashMap();
  private final IntIntHashMap badges = new IntIntHashMap();
  private final Set<String> boldEdges = new HashSet<>();
  private BitSet misfits = new BitSet();
  private boolean showsAllConstraints;
  private @Nullable Clusters clusters;
  private @Nullable Second second;

  /** The embedding may lack some edges of the graph, which are then routed across the others. */
  public Diagram(Graph graph, RotationSystem embedding, Labels labels, DrawingSettings settings) {
    this.graph = graph;
    this.settings = settings;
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
    looks[vertex] =
        looks[vertex].coloured(group, square ? Look.Contour.SQUARE : Look.Contour.ROUND);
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

  /**
   * Promises that every planar embedding is a solution if it keeps the order of the numbered darts,
   * the bold edges, and the ties. Without that, a no moves only the edges that the embedding lacks.
   */
  public void showsAllConstraints() {
    showsAllConstraints = true;
  }

  /** Adds clusters. The embedding must be the one whose rotations the diagram has. */
  public void cluster(ClusteredGraph problem, ClusteredEmbedding embedding) {
    clusters = new Clusters(problem, embedding);
    showsAllConstraints();
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      for (int vertex : problem.members(cluster)) {
        looks[vertex] = looks[vertex].within(problem.clusterId(cluster));
      }
    }
    Map<String, Integer> numbers =
        Maps.uniqueIndex(IntStream.range(0, problem.clusterCount()).iterator(), problem::clusterId);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int cluster = labels.borderOf(graph.vertexId(vertex)).map(numbers::get).orElse(Plane.NONE);
      if (cluster != Plane.NONE && canEndAt(problem, cluster, vertex)) {
        borders.put(vertex, cluster);
        looks[vertex] = looks[vertex].labelled("").coloured(Look.PLAIN, Look.Contour.NONE);
      }
    }
  }

  /** In a core, an edge may no longer reach the boundary at which its file lets it end. */
  private boolean canEndAt(ClusteredGraph problem, int cluster, int vertex) {
    if (graph.degree(vertex) != 1) {
      return false;
    }
    int other = graph.vertexOf(Graph.twin(graph.dart(vertex, 0)));
    IntPredicate isInside =
        v ->
            IntStream.iterate(problem.clusterOf(v), c -> c != ClusteredGraph.ROOT, problem::parent)
                .anyMatch(c -> c == cluster);
    boolean bothInside =
        problem.clusterOf(vertex) == cluster && problem.clusterOf(other) == cluster;
    Optional<String> farBorder = labels.borderOf(graph.vertexId(other));
    boolean loop =
        graph.degree(other) == 1 && farBorder.equals(Optional.of(problem.clusterId(cluster)));
    return isInside.test(vertex) != isInside.test(other) || (bothInside && loop);
  }

  /** Adds the second graph, where the diagram has the union and the rotations of the first. */
  public void overlay(SefeInstance problem, RotationSystem embedding) {
    second = new Second(problem, new Fit(graph, embedding));
    showsAllConstraints();
  }

  /**
   * Lays out each component, and packs them with the tallest first.
   *
   * @throws io.syncplan.drawing.DrawingException if there are too many crossings
   */
  public Figure draw() {
    var planarization = new Planarization(this);
    List<ConnectedPart> components = planarization.components();
    misfits = planarization.misfits();
    Stream<Figure> parts = components.stream().map(component -> draw(component, planarization));
    return Packing.of(parts.sorted(Comparator.comparingDouble(Figure::height).reversed()).toList());
  }

  /** Tries the longest faces as the outer one, and then the most compact layout on its side. */
  private Figure draw(ConnectedPart component, Planarization planarization) {
    if (component.darts.isEmpty()) {
      var grid = new Grid();
      grid.addNode(component.loneVertex);
      return render(grid);
    }
    int pieces = component.darts.size() / 2;
    List<List<ConnectedPart.HalfEdge>> faces = planarization.outerFaces(component);
    Attempt best =
        faces.stream()
            .limit(Ints.constrainToRange(PIECES_TO_TRY / pieces, 1, MOST_OUTER_FACES))
            .filter(face -> 2 * face.size() > faces.get(0).size())
            .map(face -> new Bends(component, this::hasArrows).grid(face))
            .map(grid -> new Attempt(grid.turned(), new Rendering(this, grid)))
            .min(Comparator.comparingLong(attempt -> attempt.rendering.bareArea()))
            .orElseThrow();
    Figure upright = best.rendering.figure();
    Figure turned = pieces > MOST_PIECES_TO_TURN ? upright : render(best.turned);
    return pageHeight(turned) < pageHeight(upright) ? turned : upright;
  }

  private static double pageHeight(Figure part) {
    return Packing.pageHeight(part.width(), part.height());
  }

  private Figure render(Grid grid) {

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
    Link link = Link.of(graph, edge, labels);
    link = boldEdges.contains(link.id()) ? link.with(Link.Trait.BOLD) : link;
    return misfits.get(edge) ? link.with(Link.Trait.MISFIT) : link;
  }

  boolean hasArrows(int vertex) {
    return Arrays.stream(graph.darts(vertex))
        .mapToObj(dart -> graph.edgeId(Graph.edgeOf(dart)))
        .anyMatch(id -> labels.isDirected(id) || labels.pointsBack(id));
  }

  /** The cluster on whose border the edge of a vertex ends, or {@link Plane#NONE}. */
  int border(int vertex) {
    return borders.getIfAbsent(vertex, Plane.NONE);
  }

  /** Whether an edge leads from the border of a cluster back to it. */
  boolean isBorderLoop(int edge) {
    return border(graph.source(edge)) != Plane.NONE
        && border(graph.source(edge)) == border(graph.target(edge));
  }

  /** The number on a dart, or -1. */
  int badge(int dart) {
    return badges.getIfAbsent(dart, -1);
  }

  boolean isNumbered(int dart) {
    return badge(dart) >= 0;
  }

  /** Whether an edge of the embedding must stay as it is. In a SEFE, bold only means shared. */
  boolean isFixed(int edge) {
    return !showsAllConstraints || (second == null && boldEdges.contains(graph.edgeId(edge)));
  }

  /** Whether an edge is dashed even if it crosses nothing. */
  boolean mayBreakConstraint(int edge) {
    return isLeftOut(edge) && (isFixed(edge) || isNumbered(2 * edge) || isNumbered(2 * edge + 1));
  }

  /** Whether no embedding has this edge. */
  boolean isLeftOut(int edge) {
    return !fit.has(edge) && (second == null || !second.fit.has(edge));
  }

  /** The panels that show an edge, as bits. */
  int sheets(int edge) {
    return second == null
        ? 1
        : (second.problem.isIn(0, edge) ? 1 : 0) + (second.problem.isIn(1, edge) ? 2 : 0);
  }
}
