package io.syncplan.drawing.internal.level;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import io.syncplan.drawing.internal.figure.Box;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Ink;
import io.syncplan.drawing.internal.figure.Link;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.drawing.internal.plane.DrawingSettings;
import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The items of each level in their order, and the segments between neighbouring levels. */
public final class Layers {
  /** For the line or the circle of a level. */
  static final Ink GUIDE = new Ink(Ink.NONE, 0xb5b5b5, 1, 2);

  private static final int SWEEPS = 30;
  private static final double SLACK = 1e-12;

  /** A vertex, or the place where an edge passes. */
  static final class Stop {
    final Optional<Look> look;
    final List<Segment> segments = new ArrayList<>();

    /** Its place in the order of its level. */
    int index;

    /** An x, or an angle. */
    double position;

    Stop(int index, Optional<Look> look) {
      this.index = index;
      this.look = look;
    }
  }

  /** A part of an edge between two levels. */
  static final class Segment {
    final Stop lower;
    final Stop upper;

    /** The edge that it is a part of. */
    int edge;

    /** On circles: the whole turns to add to the upper position. */
    int winding;

    /** How far its middle is moved aside, to keep it from parallel segments. */
    double bulge;

    Segment(Stop lower, Stop upper) {
      this.lower = lower;
      this.upper = upper;
    }

    double span() {
      return upper.position + 2 * Math.PI * winding - lower.position;
    }

    double middle() {
      return lower.position + span() / 2;
    }
  }

  final LevelGraph problem;
  final List<List<Stop>> stops = new ArrayList<>();

  /** For each level, the segments up to the next. */
  final List<List<Segment>> bands = new ArrayList<>();

  final List<TreeBands> trees = new ArrayList<>();

  private final List<List<Segment>> edges = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  /** The orders solve {@code fitting}, and the edges that it lacks are routed across the others. */
  public Layers(
      LevelGraph problem,
      Graph fitting,
      LevelEmbedding embedding,
      Labels labels,
      DrawingSettings settings) {
    this.problem = problem;
    Graph graph = problem.graph();
    var leftOut = new BitSet();
    var stopOf = new ArrayList<Map<LevelEmbedding.Item, Stop>>();
    for (List<LevelEmbedding.Item> order : embedding.orders()) {
      var level = new LinkedHashMap<LevelEmbedding.Item, Stop>();
      for (LevelEmbedding.Item item : order) {
        Look look = item.isEdge() ? null : Look.plain(graph, graph.vertex(item.id()), labels);
        level.put(item, new Stop(level.size(), Optional.ofNullable(look)));
      }
      trees.add(new TreeBands(problem.tree(stopOf.size()), level));
      stopOf.add(level);
      stops.add(new ArrayList<>(level.values()));
      bands.add(new ArrayList<>());
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      leftOut.set(edge, fitting.findEdge(graph.edgeId(edge)).isEmpty());
      edges.add(leftOut.get(edge) ? List.of() : add(edge, segmentsOf(edge, stopOf)));
    }
    for (int level = 0; problem.isRadial() && level + 1 < stops.size(); level++) {
      Windings.choose(bands.get(level), stops.get(level + 1).size());
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (leftOut.get(edge)) {
        int lower = problem.lowerEnd(edge);
        int upper = problem.upperEnd(edge);
        var detour = new Detour(this, problem.levelOf(lower), problem.levelOf(upper));
        edges.set(edge, add(edge, detour.route(stopOf(lower, stopOf), stopOf(upper, stopOf))));
      }
    }
    BitSet misfits = leftOut.isEmpty() ? leftOut : new Sifting(this, settings).improve(leftOut);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      Link link = Link.of(graph, edge, labels);
      links.add(misfits.get(edge) ? link.with(Link.Trait.MISFIT) : link);
    }
  }

  /** What the bands of the trees mean, if there are any. */
  public Optional<String> legend() {
    return Optional.of(TreeBands.LEGEND)
        .filter(text -> trees.stream().anyMatch(tree -> tree.padding() > 0));
  }

  private Stop stopOf(int vertex, List<Map<LevelEmbedding.Item, Stop>> stopOf) {
    var item = new LevelEmbedding.Item(false, problem.graph().vertexId(vertex));
    return requireNonNull(stopOf.get(problem.levelOf(vertex)).get(item));
  }

  private List<Segment> segmentsOf(int edge, List<Map<LevelEmbedding.Item, Stop>> stopOf) {
    var passing = new LevelEmbedding.Item(true, problem.graph().edgeId(edge));
    var segments = new ArrayList<Segment>();
    Stop lower = stopOf(problem.lowerEnd(edge), stopOf);
    int top = problem.levelOf(problem.upperEnd(edge));
    for (int level = problem.levelOf(problem.lowerEnd(edge)) + 1; level < top; level++) {
      Stop upper = requireNonNull(stopOf.get(level).get(passing));
      segments.add(new Segment(lower, upper));
      lower = upper;
    }
    segments.add(new Segment(lower, stopOf(problem.upperEnd(edge), stopOf)));
    return segments;
  }

  private List<Segment> add(int edge, List<Segment> segments) {
    int level = problem.levelOf(problem.lowerEnd(edge));
    for (Segment segment : segments) {
      segment.edge = edge;
      List.of(bands.get(level++), segment.lower.segments, segment.upper.segments)
          .forEach(list -> list.add(segment));
    }
    return segments;
  }

  /** The looks of the vertices on a level. */
  Stream<Look> looks(int level) {
    return stops.get(level).stream().flatMap(stop -> stop.look.stream());
  }

  /** The greatest length of a segment in the band above a level. */
  double longest(int level, ToDoubleFunction<Segment> length) {
    return bands.get(level).stream().mapToDouble(length).max().orElse(0);
  }

  /** An index as a share of its level's length. */
  double place(int level, double index) {
    return index / Math.max(1, stops.get(level).size());
  }

  /** A way between two places crosses a segment wherever their difference passes a whole number. */
  int crossings(int level, double from, double to, Segment other) {
    double below = from - place(level, other.lower.index);
    double above = to - place(level + 1, other.upper.index) - other.winding;
    double least = Math.ceil(Math.min(below, above) + SLACK);
    return (int) Math.max(0, Math.floor(Math.max(below, above) - SLACK) - least + 1);
  }

  /** A lone vertex on the first circle stands in the very middle, where its edges cross nothing. */
  boolean hasCentre() {
    return problem.isRadial() && stops.size() > 1 && stops.get(0).size() == 1;
  }

  /** Makes a place on a level for an edge to pass, before the stop with this index. */
  Stop addPassage(int level, int index) {
    List<Stop> row = stops.get(level);
    row.subList(index, row.size()).forEach(stop -> stop.index++);
    row.add(index, new Stop(index, Optional.empty()));
    return row.get(index);
  }

  /**
   * Moves each level in turn as close to its neighbours as its order allows.
   *
   * @param gap the least distance between a stop of a level and the one before it
   * @param fits whether a level may reach this far from its first stop to its last
   */
  void relax(ToDoubleBiFunction<Integer, Stop> gap, BiPredicate<Integer, Double> fits) {
    for (int step = 0; step < SWEEPS * stops.size(); step++) {
      int ahead = step % stops.size();
      int level = step / stops.size() % 2 == 0 ? ahead : stops.size() - 1 - ahead;
      List<Stop> row = stops.get(level);
      double[] offsets = new double[row.size()];
      double[] wanted = new double[row.size()];
      for (Stop stop : row) {
        offsets[stop.index] =
            stop.index == 0 ? 0 : offsets[stop.index - 1] + gap.applyAsDouble(level, stop);
        ToDoubleFunction<Segment> away = s -> s.lower.equals(stop) ? s.span() : -s.span();
        double pull = stop.segments.stream().mapToDouble(away).average().orElse(0);
        wanted[stop.index] = stop.position + pull - offsets[stop.index];
      }
      double[] fitted = ascending(wanted);
      int last = row.size() - 1;
      if (last >= 0 && fits.test(level, fitted[last] + offsets[last] - fitted[0])) {
        row.forEach(stop -> stop.position = fitted[stop.index] + offsets[stop.index]);
      }
    }
  }

  /**
   * The closest ascending sequence in least squares, by pooling neighbours that are out of order.
   */
  private static double[] ascending(double[] values) {
    double[] means = new double[values.length];
    int[] starts = new int[values.length + 1];
    int pools = 0;
    for (int i = 0; i < values.length; i++) {
      means[pools] = values[i];
      starts[pools++] = i;
      for (; pools > 1 && means[pools - 2] > means[pools - 1]; pools--) {
        double share = (i + 1.0 - starts[pools - 1]) / (i + 1 - starts[pools - 2]);
        means[pools - 2] += share * (means[pools - 1] - means[pools - 2]);
      }
    }
    starts[pools] = values.length;
    double[] fitted = new double[values.length];
    for (int pool = 0; pool < pools; pool++) {
      Arrays.fill(fitted, starts[pool], starts[pool + 1], means[pool]);
    }
    return fitted;
  }

  /** Fans out parallel segments. The middles of any others are at least half a gap away. */
  void separateParallels(int level, double gap) {
    var byEnds = Multimaps.index(bands.get(level), s -> List.of(s.lower.index, s.upper.index));
    for (List<Segment> same : Multimaps.asMap(byEnds).values()) {
      for (int i = 0; same.size() > 1 && i < same.size(); i++) {
        same.get(i).bulge = 0.45 * gap * (i / (same.size() - 1.0) - 0.5);
      }
    }
  }

  /** Adds the vertices, and the edges along the points that each segment passes after its start. */
  void addTo(
      Figure figure,
      BiFunction<Integer, Stop, Point> place,
      BiFunction<Integer, Segment, List<Point>> course,
      ToDoubleBiFunction<Integer, Look> height) {
    Graph graph = problem.graph();
    for (int edge = 0; edge < edges.size(); edge++) {
      int level = problem.levelOf(problem.lowerEnd(edge));
      var points = new ArrayList<>(List.of(place.apply(level, edges.get(edge).get(0).lower)));
      for (Segment segment : edges.get(edge)) {
        points.addAll(course.apply(level++, segment));
      }
      boolean rises = graph.source(edge) == problem.lowerEnd(edge);
      figure.add(new Feature.Curve(links.get(edge), rises ? points : Lists.reverse(points), 0));
    }
    for (int level = 0; level < stops.size(); level++) {
      for (Stop stop : stops.get(level)) {
        if (stop.look.isPresent()) {
          Look look = stop.look.get();
          Point centre = place.apply(level, stop);
          Box box = Box.around(centre, look.width(), height.applyAsDouble(level, look));
          figure.add(new Feature.VertexBox(look, box));
        }
      }
    }
  }
}
