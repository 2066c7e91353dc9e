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
import java.util.IntSummaryStatistics;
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

  /** A ring's rectangle in steps, with rows counted from the top. */
  private record Box(int left, int top, int right, int bottom) {}

  private final Sketch sketch;
  private final Grid grid;
  private final int[] column;
  private final int[] row;
  private final Axis xs;
  private final Axis ys;
  private final Map<Line, List<Grid.Piece>> lines;
  private final Map<Integer, Point> centres = new TreeMap<>();

  Rendering(Sketch sketch, Grid grid) {
    this.sketch = sketch;
    this.grid = grid;
    column = grid.coordinates[0];
    int top = Arrays.stream(grid.coordinates[1]).max().orElse(0);
    row = Arrays.stream(grid.coordinates[1]).map(y -> top - y).toArray();
    xs = new Axis(column);
    ys = new Axis(row);
    lines =
        grid.pieces.stream()
            .collect(
                Collectors.groupingBy(Grid.Piece::line, LinkedHashMap::new, Collectors.toList()));
  }

  Figure figure() {
    int[] vertexNodes =
        IntStream.range(0, grid.nodeCount()).filter(node -> grid.vertices.get(node) >= 0).toArray();
    for (int node : vertexNodes) {
      int vertex = grid.vertices.get(node);
      xs.reserve(column[node], sketch.look(vertex).width() / 2 + badgeRoom(vertex));
      ys.reserve(row[node], sketch.look(vertex).height() / 2 + badgeRoom(vertex));
    }
    linesOf(Line.Kind.CAGE).forEach(this::makeRoomForCage);
    List<Line> boundaries = linesOf(Line.Kind.BOUNDARY);
    Map<Line, Integer> labelColumns = Maps.toMap(boundaries, this::makeRoomForLabel);
    var figure = new Figure(xs.settle(), ys.settle());
    for (int node : vertexNodes) {
      centres.put(grid.vertices.get(node), point(node));
    }
    for (Line cage : linesOf(Line.Kind.CAGE)) {
      Box box = boxOf(cage);
      centres.put(
          cage.index(),
          new Point(
              (xs.at(box.left) + xs.at(box.right)) / 2, (ys.at(box.top) + ys.at(box.bottom)) / 2));
    }
    labelColumns.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> boxOf(entry.getKey()).left))
        .forEach(entry -> addCluster(figure, entry.getKey(), entry.getValue()));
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

  private Box boxOf(Line ring) {
    IntSummaryStatistics columns =
        piecesOf(ring).stream().mapToInt(p -> column[p.from()]).summaryStatistics();
    IntSummaryStatistics rows =
        piecesOf(ring).stream().mapToInt(p -> row[p.from()]).summaryStatistics();
    return new Box(columns.getMin(), rows.getMin(), columns.getMax(), rows.getMax());
  }

  private Point point(int node) {
    return new Point(xs.at(column[node]), ys.at(row[node]));
  }

  private double badgeRoom(int vertex) {
    return Arrays.stream(sketch.graph().darts(vertex)).anyMatch(dart -> sketch.badge(dart) >= 0)
        ? Shape.Badge.SIZE
        : 0;
  }

  private void makeRoomForCage(Line cage) {
    Box box = boxOf(cage);
    Look look = sketch.look(cage.index());
    xs.stretch(box.left, box.right, look.width() + 2 * SPOKE);
    ys.stretch(box.top, box.bottom, look.height() + 2 * SPOKE);
  }

  private String labelOf(Line boundary) {
    Sketch.Clusters clusters = sketch.clusters().orElseThrow();
    return Text.shortened(
        clusters.labels().of("cluster", clusters.graph().clusterId(boundary.index())));
  }

  /** The label goes under the top side, in the first stretch that fits it, or else the longest. */
  private int makeRoomForLabel(Line boundary) {
    double width = 1.15 * Text.width(labelOf(boundary)) + 14;
    Grid.Piece stretch =
        piecesOf(boundary).stream()
            .filter(piece -> piece.direction() == Grid.EAST)
            .min(
                Comparator.<Grid.Piece>comparingDouble(
                        p -> -Math.min(width, xs.distance(column[p.from()], column[p.to()])))
                    .thenComparingInt(p -> column[p.from()]))
            .orElseThrow();
    xs.stretch(column[stretch.from()], column[stretch.to()], width);

    ys.reserve(row[stretch.from()], 5);
    return column[stretch.from()];
  }

  private void addCluster(Figure figure, Line boundary, int labelColumn) {
    Box box = boxOf(boundary);
    ClusteredGraph clusters = sketch.clusters().orElseThrow().graph();
    int cluster = boundary.index();
    var topLeft = new Point(xs.at(box.left), ys.at(box.top));
    var bottomRight = new Point(xs.at(box.right), ys.at(box.bottom));
    figure.add(
        new Shape.Region(
            clusters.clusterId(cluster), topLeft, bottomRight, colourOf(clusters, cluster)));
    figure.add(
        new Shape.Caption(
            labelOf(boundary), new Point(xs.at(labelColumn) + 7, topLeft.y() + 15), "title"));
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
