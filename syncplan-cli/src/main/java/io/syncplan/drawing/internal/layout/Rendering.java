package io.syncplan.drawing.internal.layout;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.drawing.internal.figure.Shape;
import io.syncplan.drawing.internal.figure.Text;
import io.syncplan.model.Graph;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns a grid into shapes. A caged vertex sits in the middle, with a straight spoke to each edge.
 */
final class Rendering {
  private static final double ROUNDING = 9;
  private static final double SPOKE = 13;

  /** Pixels in a unit of the grid. */
  private static final double UNIT = 4.5;

  /** Between two edges. All else reaches one unit further than it is drawn. */
  private static final int GAP = 2;

  private final Sketch sketch;
  private final Grid grid;
  private final Axis xs;
  private final Axis ys;
  private final Map<Line, List<Grid.Piece>> lines;
  private final Map<Integer, Point> centres = new TreeMap<>();
  private int top;

  Rendering(Sketch sketch, Grid grid) {
    this.sketch = sketch;
    this.grid = grid;
    xs = grid.axes.get(0);
    ys = grid.axes.get(1);
    lines =
        grid.pieces.stream()
            .collect(
                Collectors.groupingBy(Grid.Piece::line, LinkedHashMap::new, Collectors.toList()));
  }

  Figure figure() {
    int[] vertexNodes =
        IntStream.range(0, grid.nodeCount()).filter(node -> grid.vertices.get(node) >= 0).toArray();
    Arrays.stream(vertexNodes).forEach(this::makeRoomForVertex);
    linesOf(Line.Kind.CAGE).forEach(this::makeRoomForCage);
    Map<Line, Integer> labelNodes = Maps.toMap(linesOf(Line.Kind.BOUNDARY), this::makeRoomForLabel);
    grid.axes.forEach(axis -> axis.spread(GAP));
    Compaction.compact(grid);

    top = ys.length();
    var figure = new Figure(UNIT * xs.length(), UNIT * top);
    for (int node : vertexNodes) {
      centres.put(grid.vertices.get(node), point(node));
    }
    for (Line cage : linesOf(Line.Kind.CAGE)) {
      Point a = topLeft(cage);
      Point b = bottomRight(cage);
      centres.put(cage.index(), new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2));
    }
    labelNodes.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> topLeft(entry.getKey()).x()))
        .forEach(entry -> addCluster(figure, entry.getKey(), point(entry.getValue())));
    linesOf(Line.Kind.EDGE).forEach(edge -> addEdge(figure, edge));
    centres.forEach((vertex, centre) -> figure.add(new Shape.Node(sketch.look(vertex), centre)));
    return figure;
  }

  private List<Line> linesOf(Line.Kind kind) {
    return lines.keySet().stream().filter(line -> line.kind() == kind).toList();
  }

  private List<Grid.Piece> piecesOf(Line line) {
    return lines.getOrDefault(line, List.of());
  }

  /** A node on the side of a ring that runs in a direction: east on top, then clockwise. */
  private int side(Line ring, int direction) {
    return piecesOf(ring).stream()
        .filter(piece -> piece.direction() == direction)
        .findFirst()
        .orElseThrow()
        .from();
  }

  private Point topLeft(Line ring) {
    return new Point(point(side(ring, Grid.NORTH)).x(), point(side(ring, Grid.EAST)).y());
  }

  private Point bottomRight(Line ring) {
    return new Point(point(side(ring, Grid.SOUTH)).x(), point(side(ring, Grid.WEST)).y());
  }

  private Point point(int node) {
    return new Point(UNIT * xs.position[node], UNIT * (top - ys.position[node]));
  }

  private static int units(double pixels) {
    return (int) Math.ceil(pixels / UNIT);
  }

  private void makeRoomForVertex(int node) {
    int vertex = grid.vertices.get(node);
    boolean numbered = isNumbered(vertex);
    xs.reach[node] = 1 + units(sketch.look(vertex).width() / 2 + (numbered ? Shape.Badge.SIZE : 0));
    ys.reach[node] =
        1 + units(sketch.look(vertex).height() / 2 + (numbered ? Shape.Badge.SIZE : 0));
  }

  private boolean isNumbered(int vertex) {
    return Arrays.stream(sketch.graph().darts(vertex)).anyMatch(dart -> sketch.badge(dart) >= 0);
  }

  private void thicken(Line ring) {
    piecesOf(ring).forEach(piece -> grid.axes.forEach(axis -> axis.reach[piece.from()] = 1));
  }

  private void makeRoomForCage(Line cage) {
    if (isNumbered(cage.index())) {
      thicken(cage);
    }
    Look look = sketch.look(cage.index());
    xs.spans.add(
        new Axis.Span(
            side(cage, Grid.NORTH), side(cage, Grid.SOUTH), units(look.width() + 2 * SPOKE)));
    ys.spans.add(
        new Axis.Span(
            side(cage, Grid.WEST), side(cage, Grid.EAST), units(look.height() + 2 * SPOKE)));
  }

  private String labelOf(Line boundary) {
    Sketch.Clusters clusters = sketch.clusters().orElseThrow();
    return Text.shortened(
        clusters.labels().of("cluster", clusters.graph().clusterId(boundary.index())));
  }

  /** The label goes under the longest stretch of the top side. Returns the node at its left. */
  private int makeRoomForLabel(Line boundary) {
    Grid.Piece stretch =
        piecesOf(boundary).stream()
            .filter(piece -> piece.direction() == Grid.EAST)
            .min(
                Comparator.<Grid.Piece>comparingInt(
                        p -> xs.position[p.from()] - xs.position[p.to()])
                    .thenComparingInt(p -> xs.position[p.from()]))
            .orElseThrow();
    xs.spans.add(
        new Axis.Span(
            stretch.from(), stretch.to(), units(1.15 * Text.width(labelOf(boundary)) + 14)));
    thicken(boundary);
    ys.reach[stretch.from()] = 2;
    ys.reach[stretch.to()] = 2;
    return stretch.from();
  }

  private void addCluster(Figure figure, Line boundary, Point label) {
    ClusteredGraph clusters = sketch.clusters().orElseThrow().graph();
    int cluster = boundary.index();
    figure.add(
        new Shape.Region(
            clusters.clusterId(cluster),
            topLeft(boundary),
            bottomRight(boundary),
            colourOf(clusters, cluster)));
    figure.add(
        new Shape.Caption(labelOf(boundary), new Point(label.x() + 7, label.y() + 15), "title"));
  }

  /** Depths take turns between two halves of the palette, so none has its parent's colour. */
  private static int colourOf(ClusteredGraph clusters, int cluster) {
    return clusters.depth(cluster) % 2 == 1
        ? new int[] {0, 2, 3}[cluster % 3]
        : new int[] {1, 5}[cluster % 2];
  }

  private void addEdge(Figure figure, Line line) {
    Graph graph = sketch.graph();
    int edge = line.index();
    var points = new ArrayList<>(corners(line));
    for (int dart = 2 * edge + 1; dart >= 2 * edge; dart--) {
      // The end in hand is the last point.
      int vertex = graph.vertexOf(dart);
      Point centre = requireNonNull(centres.get(vertex));
      Point badge = points.get(points.size() - 1);
      if (Planarization.isCaged(graph, vertex)) {
        points.add(centre);
      } else {
        Point before = points.get(points.size() - 2);
        Look look = sketch.look(vertex);
        double size = Math.abs(before.x() - centre.x()) < 1 ? look.height() : look.width();
        badge = centre.towards(before, size / 2 + 11);
      }
      if (sketch.badge(dart) >= 0) {
        figure.add(new Shape.Badge(sketch.badge(dart), sketch.look(vertex).colour(), badge));
      }
      Collections.reverse(points);
    }
    figure.add(
        new Shape.Curve(graph.edgeId(edge), points, sketch.isBold(edge) ? "shared" : "", ROUNDING));
  }

  /** The ends and the bends of an edge, from its source. */
  private List<Point> corners(Line line) {
    Map<Integer, Grid.Piece> leaving = Maps.uniqueIndex(piecesOf(line), Grid.Piece::from);
    Set<Integer> entered = piecesOf(line).stream().map(Grid.Piece::to).collect(Collectors.toSet());
    Grid.Piece piece =
        piecesOf(line).stream()
            .filter(p -> !entered.contains(p.from()) || grid.vertices.get(p.from()) >= 0)
            .findFirst()
            .orElseThrow();
    var points = new ArrayList<>(List.of(point(piece.from())));
    for (int left = leaving.size() - 1; left > 0; left--) {
      Grid.Piece following = requireNonNull(leaving.get(piece.to()));
      if (following.direction() != piece.direction()) {
        points.add(point(piece.to()));
      }
      piece = following;
    }
    points.add(point(piece.to()));
    return points;
  }
}
