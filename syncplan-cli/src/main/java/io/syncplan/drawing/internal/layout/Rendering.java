package io.syncplan.drawing.internal.layout;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import io.syncplan.drawing.internal.figure.Box;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.drawing.internal.figure.Shape;
import io.syncplan.drawing.internal.figure.Text;
import io.syncplan.drawing.internal.plane.Stroke;
import io.syncplan.model.Graph;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns a grid into shapes. A caged vertex sits in the middle, with a straight spoke to each edge.
 * Arrowheads would crowd there, so a vertex with directed edges fills its cage instead.
 */
final class Rendering {
  private static final double ROUNDING = 9;
  private static final double SPOKE = 13;

  /** How far an edge runs on into a vertex that fills its cage. Less than the gap to a corner. */
  private static final double INSET = 8;

  /** Pixels in a unit of the grid. */
  private static final double UNIT = 4.5;

  /** Between two edges. All else reaches one unit further than it is drawn. */
  private static final int GAP = 2;

  private final Diagram diagram;
  private final Grid grid;
  private final Axis xs;
  private final Axis ys;
  private final Map<Stroke, List<Grid.Piece>> lines;
  private final Map<Integer, Shape.Node> nodes = new TreeMap<>();
  private int top;

  Rendering(Diagram diagram, Grid grid) {
    this.diagram = diagram;
    this.grid = grid;
    xs = grid.axes.get(0);
    ys = grid.axes.get(1);
    lines =
        grid.pieces.stream()
            .collect(
                Collectors.groupingBy(Grid.Piece::stroke, LinkedHashMap::new, Collectors.toList()));
  }

  Figure figure() {
    int[] vertexNodes =
        IntStream.range(0, grid.nodeCount()).filter(node -> grid.vertices.get(node) >= 0).toArray();
    Arrays.stream(vertexNodes).forEach(this::makeRoomForVertex);
    linesOf(Stroke.Purpose.CAGE).forEach(this::makeRoomForCage);
    Map<Stroke, Integer> labelNodes =
        Maps.toMap(linesOf(Stroke.Purpose.BOUNDARY), this::makeRoomForLabel);
    grid.axes.forEach(axis -> axis.spread(GAP));
    Compaction.compact(grid);

    top = ys.length();
    var figure = new Figure(UNIT * xs.length(), UNIT * top);
    for (int node : vertexNodes) {
      int vertex = grid.vertices.get(node);
      nodes.put(vertex, new Shape.Node(diagram.look(vertex), point(node)));
    }
    for (Stroke cage : linesOf(Stroke.Purpose.CAGE)) {
      Look look = diagram.look(cage.index());
      Box box = boxOf(cage);
      nodes.put(
          cage.index(),
          hasArrows(cage.index()) ? new Shape.Node(look, box) : new Shape.Node(look, box.centre()));
    }
    labelNodes.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> boxOf(entry.getKey()).x()))
        .forEach(entry -> addCluster(figure, entry.getKey(), point(entry.getValue())));
    linesOf(Stroke.Purpose.EDGE).forEach(edge -> addEdge(figure, edge));
    nodes.values().forEach(figure::add);
    return figure;
  }

  private List<Stroke> linesOf(Stroke.Purpose kind) {
    return lines.keySet().stream().filter(line -> line.purpose() == kind).toList();
  }

  private List<Grid.Piece> piecesOf(Stroke line) {
    return lines.getOrDefault(line, List.of());
  }

  /** A node on the side of a ring that runs in a direction: east on top, then clockwise. */
  private int side(Stroke ring, int direction) {
    return piecesOf(ring).stream()
        .filter(piece -> piece.direction() == direction)
        .findFirst()
        .orElseThrow()
        .from();
  }

  private Box boxOf(Stroke ring) {
    return Box.of(piecesOf(ring).stream().map(piece -> point(piece.from())).toList());
  }

  private Point point(int node) {
    return new Point(UNIT * xs.position[node], UNIT * (top - ys.position[node]));
  }

  private static int units(double pixels) {
    return (int) Math.ceil(pixels / UNIT);
  }

  private void makeRoomForVertex(int node) {
    int vertex = grid.vertices.get(node);
    double around = isNumbered(vertex) ? Shape.Badge.SIZE : hasArrows(vertex) ? UNIT : 0;
    xs.reach[node] = 1 + units(diagram.look(vertex).width() / 2 + around);
    ys.reach[node] = 1 + units(diagram.look(vertex).height() / 2 + around);
  }

  private boolean hasArrows(int vertex) {
    return Arrays.stream(diagram.graph.darts(vertex))
        .anyMatch(dart -> diagram.link(Graph.edgeOf(dart)).hasArrow());
  }

  private boolean isNumbered(int vertex) {
    return Arrays.stream(diagram.graph.darts(vertex)).anyMatch(dart -> diagram.badge(dart) >= 0);
  }

  private void thicken(Stroke ring) {
    piecesOf(ring).forEach(piece -> grid.axes.forEach(axis -> axis.reach[piece.from()] = 1));
  }

  private void makeRoomForCage(Stroke cage) {
    if (isNumbered(cage.index()) || hasArrows(cage.index())) {
      thicken(cage);
    }
    Look look = diagram.look(cage.index());
    double spokes = hasArrows(cage.index()) ? 0 : 2 * SPOKE;
    xs.spans.add(
        new Axis.Span(
            side(cage, Grid.NORTH), side(cage, Grid.SOUTH), units(look.width() + spokes)));
    ys.spans.add(
        new Axis.Span(side(cage, Grid.WEST), side(cage, Grid.EAST), units(look.height() + spokes)));
  }

  private String labelOf(Stroke boundary) {
    ClusteredGraph clusters = diagram.clusters().orElseThrow().graph();
    return diagram.labels.of("cluster", clusters.clusterId(boundary.index()));
  }

  private List<String> titleOf(Stroke boundary) {
    return Shape.Region.lines(labelOf(boundary));
  }

  /** The label goes under the longest stretch of the top side. Returns the node at its left. */
  private int makeRoomForLabel(Stroke boundary) {
    Grid.Piece stretch =
        piecesOf(boundary).stream()
            .filter(piece -> piece.direction() == Grid.EAST)
            .min(
                Comparator.<Grid.Piece>comparingInt(
                        p -> xs.position[p.from()] - xs.position[p.to()])
                    .thenComparingInt(p -> xs.position[p.from()]))
            .orElseThrow();
    List<String> title = titleOf(boundary);
    xs.spans.add(
        new Axis.Span(stretch.from(), stretch.to(), units(Text.BOLD * Text.width(title) + 14)));
    thicken(boundary);
    ys.reach[stretch.from()] = 2 + units(Text.LEADING * (title.size() - 1));
    ys.reach[stretch.to()] = ys.reach[stretch.from()];
    return stretch.from();
  }

  private void addCluster(Figure figure, Stroke boundary, Point label) {
    ClusteredGraph clusters = diagram.clusters().orElseThrow().graph();
    int cluster = boundary.index();
    figure.add(
        new Shape.Region(
            clusters.clusterId(cluster),
            Optional.of(clusters.parent(cluster))
                .filter(parent -> parent != ClusteredGraph.ROOT)
                .map(clusters::clusterId),
            labelOf(boundary),
            label.plus(7, 15),
            boxOf(boundary),
            colourOf(clusters, cluster)));
    figure.add(new Shape.Caption(titleOf(boundary), label.plus(7, 15), true));
  }

  /** Depths take turns between two halves of the palette, so none has its parent's colour. */
  private static int colourOf(ClusteredGraph clusters, int cluster) {
    return clusters.depth(cluster) % 2 == 1
        ? new int[] {0, 2, 3}[cluster % 3]
        : new int[] {1, 5}[cluster % 2];
  }

  private void addEdge(Figure figure, Stroke line) {
    Graph graph = diagram.graph;
    int edge = line.index();
    var points = new ArrayList<>(corners(line));
    for (int dart = 2 * edge + 1; dart >= 2 * edge; dart--) {
      // The end in hand is the last point.
      int vertex = graph.vertexOf(dart);
      Point centre = requireNonNull(nodes.get(vertex)).box().centre();
      Point badge = points.get(points.size() - 1);
      Point before = points.get(points.size() - 2);
      if (lines.containsKey(new Stroke(Stroke.Purpose.CAGE, vertex))) {
        if (hasArrows(vertex)) {
          points.set(points.size() - 1, badge.towards(before, -INSET));
        }
        points.add(centre);
      } else {
        Look look = diagram.look(vertex);
        double size = Math.abs(before.x() - centre.x()) < 1 ? look.height() : look.width();
        badge = centre.towards(before, size / 2 + 11);
      }
      if (diagram.badge(dart) >= 0) {
        figure.add(new Shape.Badge(diagram.badge(dart), diagram.look(vertex).colour(), badge));
      }
      Collections.reverse(points);
    }
    figure.add(new Shape.Curve(diagram.link(edge), points, ROUNDING));
  }

  /** The ends and the bends of an edge, from its source. */
  private List<Point> corners(Stroke line) {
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
