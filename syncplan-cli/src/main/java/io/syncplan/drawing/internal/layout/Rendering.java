package io.syncplan.drawing.internal.layout;

import static io.syncplan.drawing.internal.layout.Grid.UNIT;
import static io.syncplan.drawing.internal.layout.Grid.units;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import io.syncplan.drawing.internal.figure.Box;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Link;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.drawing.internal.figure.Text;
import io.syncplan.drawing.internal.plane.Plane;
import io.syncplan.drawing.internal.plane.Stroke;
import io.syncplan.model.Graph;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a grid coordinates with room for every label, and turns it into features. */
final class Rendering {
  private static final double ROUNDING = 9;

  /** The room for a number on the end of an edge, in pixels. */
  private static final double BADGE = 17;

  /** Between an edge and its label, in pixels. All else stays further away from it. */
  private static final double BESIDE = 3;

  /** Between two edges. All else reaches one unit further than it is drawn. */
  private static final int GAP = 2;

  private final Diagram diagram;
  private final Grid grid;
  private final Axis xs;
  private final Axis ys;
  private final Map<Stroke, List<Grid.Piece>> lines;
  private final Map<Integer, Feature.VertexBox> nodes = new TreeMap<>();
  private final List<Grid.Piece> labelled;

  /** For the ports of hubs, the rest of the way. */
  private final Map<Integer, List<Point>> ways = new HashMap<>();

  Rendering(Diagram diagram, Grid grid) {
    this.diagram = diagram;
    this.grid = grid;
    labelled = Trimming.apply(diagram, grid);
    Rectangles.place(grid);
    grid.pieces.removeIf(piece -> piece.stroke().purpose() == Stroke.Purpose.TETHER);
    Compaction.compact(grid);
    xs = grid.axes.get(0);
    ys = grid.axes.get(1);
    lines = grid.byStroke();
  }

  /** The area before any label has its room. */
  long bareArea() {
    return (xs.length() + 2L) * (ys.length() + 2);
  }

  Figure figure() {
    IntPredicate isShown = vertex -> vertex >= 0 && diagram.border(vertex) == Plane.NONE;
    int[] vertexNodes =
        IntStream.range(0, grid.nodeCount())
            .filter(v -> isShown.test(grid.vertices.get(v)))
            .toArray();
    Arrays.stream(vertexNodes).forEach(this::makeRoomForVertex);
    labelled.forEach(this::makeRoomForEdgeLabel);
    Map<Stroke, Cage> cages = Maps.toMap(linesOf(Stroke.Purpose.CAGE), this::makeRoomForCage);
    Map<Stroke, Integer> labelNodes =
        Maps.toMap(linesOf(Stroke.Purpose.BOUNDARY), this::makeRoomForLabel);
    grid.axes.forEach(axis -> axis.spread(GAP));
    Compaction.compact(grid);

    var figure = new Figure(UNIT * xs.length(), UNIT * ys.length());
    for (int node : vertexNodes) {
      int vertex = grid.vertices.get(node);
      nodes.put(vertex, new Feature.VertexBox(diagram.look(vertex), point(node)));
    }
    cages.forEach(
        (ring, cage) -> {
          nodes.put(ring.index(), new Feature.VertexBox(diagram.look(ring.index()), cage.box()));
          ways.putAll(cage.ways());
        });
    labelled.forEach(piece -> addEdgeLabel(figure, piece));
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

  private Box boxOf(Stroke ring) {
    return Box.of(piecesOf(ring).stream().map(piece -> point(piece.from())).toList());
  }

  private Point point(int node) {
    return grid.point(xs.position[node], ys.position[node]);
  }

  private void makeRoomForVertex(int node) {
    int vertex = grid.vertices.get(node);
    double around = isNumbered(vertex) ? BADGE : diagram.hasArrows(vertex) ? UNIT : 0;
    xs.reach(node, 1 + units(diagram.look(vertex).width() / 2 + around));
    ys.reach(node, 1 + units(diagram.look(vertex).height() / 2 + around));
  }

  /** A label stands above a level piece, or to the right of an upright one. */
  private void makeRoomForEdgeLabel(Grid.Piece piece) {
    List<String> text = diagram.link(piece.stroke().index()).lines();
    double[] size = {Text.width(text), Text.LEADING * text.size()};
    int along = piece.direction() % 2;
    grid.axes.get(along).reach(piece.from(), units(size[along] / 2));
    grid.axes.get(1 - along).above[piece.from()] = 1 + units(size[1 - along] + BESIDE);
  }

  private void addEdgeLabel(Figure figure, Grid.Piece piece) {
    Link link = diagram.link(piece.stroke().index());
    Point at = point(piece.from());
    Point above = at.plus(0, -BESIDE - Text.LEADING * link.lines().size() / 2);
    Point right = at.plus(2 * BESIDE + Text.width(link.lines()) / 2, 0);
    figure.add(
        piece.direction() % 2 == 0
            ? new Feature.EdgeLabel(link, above, Mark.Anchor.MIDDLE)
            : new Feature.EdgeLabel(link, right, Mark.Anchor.START));
  }

  private boolean isNumbered(int vertex) {
    return Arrays.stream(diagram.graph.darts(vertex)).anyMatch(diagram::isNumbered);
  }

  private void thicken(Stroke ring) {
    piecesOf(ring).forEach(piece -> grid.axes.forEach(axis -> axis.reach(piece.from(), 1)));
  }

  private Cage makeRoomForCage(Stroke ring) {
    if (isNumbered(ring.index())) {
      thicken(ring);
    }
    var cage = new Cage(diagram, ring.index(), grid, piecesOf(ring));
    cage.makeRoom();
    return cage;
  }

  private String labelOf(Stroke boundary) {
    ClusteredGraph clusters = diagram.clusters().orElseThrow().graph();
    return diagram.labels.of("cluster", clusters.clusterId(boundary.index()));
  }

  private List<String> titleOf(Stroke boundary) {
    return Feature.Region.lines(labelOf(boundary));
  }

  /** The label goes under the longest stretch of the top side. Returns the node at its left. */
  private int makeRoomForLabel(Stroke boundary) {
    ToIntFunction<Grid.Piece> left = piece -> xs.position[piece.from()];
    ToIntFunction<Grid.Piece> shortness = p -> xs.position[p.from()] - xs.position[p.to()];
    Stream<Grid.Piece> top = piecesOf(boundary).stream().filter(p -> p.direction() == Grid.EAST);
    Grid.Piece stretch =
        top.min(Comparator.comparingInt(shortness).thenComparingInt(left)).orElseThrow();
    List<String> title = titleOf(boundary);
    xs.stretch(stretch, units(Text.BOLD * Text.width(title) + 14));
    thicken(boundary);
    ys.reach(stretch.from(), 2 + units(Text.LEADING * (title.size() - 1)));
    ys.reach(stretch.to(), ys.above[stretch.from()]);
    return stretch.from();
  }

  private void addCluster(Figure figure, Stroke boundary, Point label) {
    ClusteredGraph clusters = diagram.clusters().orElseThrow().graph();
    int cluster = boundary.index();
    int parent = clusters.parent(cluster);
    Optional<String> around =
        Optional.ofNullable(parent == ClusteredGraph.ROOT ? null : clusters.clusterId(parent));
    Point title = label.plus(7, 15);
    int colour = colourOf(clusters, cluster);
    String id = clusters.clusterId(cluster);
    figure.add(new Feature.Region(id, around, labelOf(boundary), title, boxOf(boundary), colour));
    figure.add(Feature.Plain.caption(titleOf(boundary), title, Mark.Lettering.TITLE));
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
    List<Grid.Piece> pieces = piecesOf(line);
    List<Point> points = corners(pieces);
    for (int dart = 2 * edge + 1; dart >= 2 * edge; dart--) {
      // The end in hand is the last point.
      int vertex = graph.vertexOf(dart);
      Point badge = points.get(points.size() - 1);
      Point before = points.get(points.size() - 2);
      if (diagram.border(vertex) != Plane.NONE) {
        nodes.put(vertex, new Feature.VertexBox(diagram.look(vertex), badge));
      }
      Point centre = requireNonNull(nodes.get(vertex)).box().centre();
      if (lines.containsKey(new Stroke(Stroke.Purpose.CAGE, vertex))) {
        int port = dart % 2 == 0 ? pieces.get(0).from() : pieces.get(pieces.size() - 1).to();
        if (ways.containsKey(port)) {
          points.remove(points.size() - 1);
          points.addAll(ways.get(port));
        }
        points.add(centre);
      } else {
        Look look = diagram.look(vertex);
        double size = Math.abs(before.x() - centre.x()) < 1 ? look.height() : look.width();
        badge = centre.towards(before, size / 2 + 11);
      }
      if (diagram.isNumbered(dart)) {
        figure.add(Feature.Plain.badge(diagram.badge(dart), diagram.look(vertex).colour(), badge));
      }
      Collections.reverse(points);
    }
    figure.add(new Feature.Curve(diagram.link(edge), points, ROUNDING));
  }

  /** The ends and the bends of an edge, from its source. */
  private List<Point> corners(List<Grid.Piece> pieces) {
    var points = new ArrayList<>(List.of(point(pieces.get(0).from())));
    for (int i = 0; i < pieces.size(); i++) {
      if (i + 1 == pieces.size() || pieces.get(i + 1).direction() != pieces.get(i).direction()) {
        points.add(point(pieces.get(i).to()));
      }
    }
    return points;
  }
}
