package io.syncplan.drawing.internal.level;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Routes an edge through the gaps of the levels that it skips, with few crossings. A place on a
 * level is a share of its length, from 0 to 1; on a circle, each whole turn adds 1.
 */
final class Detour {
  /** How many of the best ways to a level are followed further. */
  private static final int BEAM = 16;

  /** The cost of a whole turn, against 1 for a crossing. It only breaks ties. */
  private static final double SLANT = 1e-3;

  /** A way to a stop with a whole {@code index}, or else to the gap between two. */
  private record Way(@Nullable Way before, double index, int winding, double cost) {}

  private final Layers layers;
  private final int bottom;
  private final int top;

  Detour(Layers layers, int bottom, int top) {
    this.layers = layers;
    this.bottom = bottom;
    this.top = top;
  }

  /** Adds a stop to each level in between, and returns the segments from the lower end on. */
  List<Layers.Segment> route(Layers.Stop lower, Layers.Stop upper) {
    List<Way> ways = List.of(new Way(null, lower.index, 0, 0));
    for (int level = bottom + 1; level < top; level++) {
      int gaps = layers.stops.get(level).size() + 1;
      ways = extended(ways, level - 1, IntStream.range(0, gaps).mapToDouble(gap -> gap - 0.5));
    }
    Way way = extended(ways, top - 1, DoubleStream.of(upper.index)).get(0);
    var segments = new ArrayList<Layers.Segment>();
    Layers.Stop end = upper;
    for (int level = top - 1; level >= bottom; level--) {
      Way before = requireNonNull(way.before);
      Layers.Stop start =
          level == bottom ? lower : layers.addPassage(level, (int) Math.ceil(before.index));
      var segment = new Layers.Segment(start, end);
      segment.winding = way.winding;
      segments.add(segment);
      end = start;
      way = before;
    }
    return Lists.reverse(segments);
  }

  /** The best ways across the band above a level, the cheapest first. */
  private List<Way> extended(List<Way> ways, int level, DoubleStream goals) {
    ToDoubleFunction<Layers.Segment> turn =
        s ->
            layers.place(level + 1, s.upper.index) + s.winding - layers.place(level, s.lower.index);
    double twist = layers.bands.get(level).stream().mapToDouble(turn).average().orElse(0);
    Comparator<Way> byCost = Comparator.comparingDouble(Way::cost);
    return goals
        .mapToObj(goal -> ways.stream().flatMap(way -> steps(way, level, goal, twist)).min(byCost))
        .flatMap(Optional::stream)
        .sorted(byCost)
        .limit(BEAM)
        .toList();
  }

  /** On circles there are two ways round, one to either side of the twist of the band. */
  private Stream<Way> steps(Way way, int level, double goal, double twist) {
    double from = layers.place(level, way.index);
    double to = layers.place(level + 1, goal);
    int fewer = (int) Math.floor(from + twist - to);
    var steps = new ArrayList<Way>();
    for (int turns : layers.problem.isRadial() ? List.of(fewer, fewer + 1) : List.of(0)) {
      double slant = SLANT * Math.abs(to + turns - from - twist);
      steps.add(new Way(way, goal, turns, way.cost + crossings(level, from, to + turns) + slant));
    }
    return steps.stream();
  }

  private int crossings(int level, double from, double to) {
    int count = 0;
    for (Layers.Segment other : layers.bands.get(level)) {
      count += layers.crossings(level, from, to, other);
    }
    return count;
  }
}
