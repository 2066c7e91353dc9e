package io.syncplan.drawing.internal.layout;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import io.syncplan.drawing.DrawingException;
import io.syncplan.model.Graph;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Adds edges to a plane along shortest paths through its faces, with a node at each crossing. A
 * corner is named by the dart that follows it counter-clockwise, which has its face on the right.
 */
final class Router {
  /** The price of a line that must not be crossed. */
  static final int BARRED = Integer.MAX_VALUE;

  private static final int MOST_CROSSINGS = 20_000;
  private static final int MOST_PASSES = 3;

  /** Where some edges may run. */
  interface Rules {
    /** The corners in which an edge may end, of all those around its vertex. */
    default List<Plane.Dart> corners(int dart, List<Plane.Dart> all) {
      return all;
    }

    /** The end that is to come first, counter-clockwise, if a loop has both in one corner. */
    default int firstDart(int edge) {
      return 2 * edge;
    }

    /** What it costs an edge to cross a line; above 0, so that no path meets a face twice. */
    int price(int edge, Line crossed);
  }

  /** A way into the face on the right of {@code entry}: from a corner, or across that dart. */
  private record Step(@Nullable Step before, Plane.Dart entry, long cost) {}

  /** The darts that are crossed from right to left. A vertex without edges has no corner. */
  private record Route(
      Plane.@Nullable Dart from, List<Plane.Dart> crossed, Plane.@Nullable Dart to) {}

  private final Plane plane;
  private final Graph graph;
  private final Plane.@Nullable Dart[] ends;
  private int crossings;

  /** For each dart of the graph, {@code ends} is kept to its dart in the plane, if it has one. */
  Router(Plane plane, Graph graph, Plane.@Nullable Dart[] ends) {
    this.plane = plane;
    this.graph = graph;
    this.ends = ends;
  }

  /**
   * Adds the edges in turn. Then each is taken out and routed again, as long as that helps.
   *
   * @throws DrawingException if there are too many crossings
   */
  void add(int[] edges, Rules rules) {
    Arrays.stream(edges).forEach(edge -> add(edge, rules));
    int before = Integer.MAX_VALUE;
    for (int pass = 0; pass < MOST_PASSES && crossings > 0 && crossings < before; pass++) {
      before = crossings;
      for (int edge : edges) {
        crossings -= plane.remove(requireNonNull(ends[2 * edge]));
        Arrays.fill(ends, 2 * edge, 2 * edge + 2, null);
        add(edge, rules);
      }
    }
  }

  private void add(int edge, Rules rules) {
    int dart = rules.firstDart(edge);
    Route route = route(dart, rules);
    crossings += route.crossed.size();
    if (crossings > MOST_CROSSINGS) {
      throw new DrawingException("more than " + MOST_CROSSINGS + " crossings are too many to draw");
    }
    Plane.Dart piece = addPiece(dart, graph.vertexOf(dart), route.from);
    ends[dart] = piece;
    for (Plane.Dart crossed : route.crossed) {
      Plane.Dart ahead = plane.split(crossed);
      Plane.Dart back = ahead.next;
      plane.attach(piece.twin, ahead.node, ahead);
      piece = addPiece(dart, ahead.node, back);
    }
    plane.attach(piece.twin, graph.vertexOf(Graph.twin(dart)), route.to);
    ends[Graph.twin(dart)] = piece.twin;
  }

  /** Starts a piece of a dart's edge in a corner. Its other end is still loose. */
  private Plane.Dart addPiece(int dart, int node, Plane.@Nullable Dart corner) {
    int region = corner == null ? ClusteredGraph.ROOT : corner.region;
    var line = new Line(Line.Kind.EDGE, Graph.edgeOf(dart));
    Plane.Dart forward = plane.addEdge(line, Plane.NONE, Plane.NONE, region, region);
    Plane.Dart piece = dart % 2 == 0 ? forward : forward.twin;
    plane.attach(piece, node, corner);
    return piece;
  }

  private Route route(int dart, Rules rules) {
    ToIntFunction<Line> price = line -> rules.price(Graph.edgeOf(dart), line);
    List<Plane.Dart> starts = corners(dart, rules);
    List<Plane.Dart> goals = corners(Graph.twin(dart), rules);
    Optional<Route> direct =
        goals.isEmpty() ? Optional.empty() : search(starts, Set.copyOf(goals)::contains, price);
    return direct.orElseGet(() -> joined(wayOut(starts, price), wayOut(goals, price)));
  }

  private List<Plane.Dart> corners(int dart, Rules rules) {
    return rules.corners(dart, plane.rotation(graph.vertexOf(dart)));
  }

  /** Two components can be set side by side at any two faces that lie in no cluster. */
  private static Route wayOut(List<Plane.Dart> starts, ToIntFunction<Line> price) {
    return search(starts, dart -> dart.region == ClusteredGraph.ROOT, price)
        .orElse(new Route(null, List.of(), null));
  }

  private static Route joined(Route first, Route second) {
    var crossed = new ArrayList<>(first.crossed);
    Lists.reverse(second.crossed).forEach(dart -> crossed.add(dart.twin));
    return new Route(first.from, crossed, second.from);
  }

  /** Dijkstra's algorithm on the faces. */
  private static Optional<Route> search(
      List<Plane.Dart> starts, Predicate<Plane.Dart> isGoal, ToIntFunction<Line> price) {
    var queue = new PriorityQueue<>(Comparator.comparingLong(Step::cost));
    starts.forEach(corner -> queue.add(new Step(null, corner, 0)));
    var seen = new HashSet<Plane.Dart>();
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      for (Plane.Dart dart = step.entry; seen.add(dart); dart = dart.nextInFace()) {
        if (isGoal.test(dart)) {
          return Optional.of(traced(step, dart));
        }
        int toll = price.applyAsInt(dart.line);
        if (toll != BARRED && !seen.contains(dart.twin)) {
          queue.add(new Step(step, dart.twin, step.cost + toll));
        }
      }
    }
    return Optional.empty();
  }

  private static Route traced(Step last, Plane.Dart goal) {
    var crossed = new ArrayList<Plane.Dart>();
    Step step = last;
    for (; step.before != null; step = step.before) {
      crossed.add(step.entry.twin);
    }
    return new Route(step.entry, Lists.reverse(crossed), goal);
  }
}
