package io.syncplan.drawing.internal.level;

import io.syncplan.drawing.internal.plane.Annealing;
import io.syncplan.drawing.internal.plane.DrawingSettings;
import io.syncplan.drawing.internal.plane.Misfits;
import io.syncplan.reductions.level.LevelGraph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Removes crossings between levels, by the same kind of {@link Annealing} as in the plane. A step
 * slides one stop along its level. A level with a tree keeps its order.
 */
final class Sifting {
  /** With more pairs of segments than this, it would take too long to see which ones cross. */
  private static final long MOST_PAIRS = 20_000_000;

  private final Layers layers;
  private final DrawingSettings settings;
  private final SplittableRandom random;

  /** The band around a centre has no crossings, whatever the orders are. */
  private final int firstBand;

  Sifting(Layers layers, DrawingSettings settings) {
    this.layers = layers;
    this.settings = settings;
    random = new SplittableRandom(settings.seed());
    firstBand = layers.hasCentre() ? 1 : 0;
  }

  /**
   * Takes the edges that were routed across the others, and returns those that are to be dashed.
   */
  BitSet improve(BitSet leftOut) {
    LevelGraph problem = layers.problem;
    int[] levels =
        IntStream.range(0, layers.stops.size())
            .filter(level -> problem.tree(level).isEmpty())
            .flatMap(level -> layers.stops.get(level).stream().mapToInt(stop -> level))
            .toArray();
    long pairs = layers.bands.stream().mapToLong(band -> (long) band.size() * band.size()).sum();
    if (levels.length == 0 || pairs > MOST_PAIRS) {
      return leftOut;
    }
    long crossings = Arrays.stream(crossed()).mapToLong(others -> others.length).sum() / 2;
    long work = 1 + 16L * layers.bands.stream().mapToInt(List::size).max().orElse(0);
    long usual = Annealing.defaultEffort(work, problem.graph().edgeCount(), crossings);
    anneal(levels, settings.effort().orElse(usual));
    // An edge that was routed past a tree may stand in the wrong group.
    return Misfits.of(crossed(), edge -> leftOut.get(edge) && passesTree(problem, edge));
  }

  private static boolean passesTree(LevelGraph problem, int edge) {
    int lower = problem.levelOf(problem.lowerEnd(edge));
    int upper = problem.levelOf(problem.upperEnd(edge));
    return IntStream.range(lower + 1, upper).anyMatch(level -> problem.tree(level).isPresent());
  }

  /** The array has a level once for each of its stops. */
  private void anneal(int[] levels, long steps) {
    var sinceBest = new ArrayDeque<Runnable>();
    long aboveBest = 0;
    for (long step = 0; step < steps; step++) {
      settings.checkCancellation();
      int level = levels[random.nextInt(levels.length)];
      List<Layers.Stop> row = layers.stops.get(level);
      int from = random.nextInt(row.size());
      int[] changes = changes(level, from);
      double slack = Annealing.slack(step, steps, levels.length, random);
      int[] places = IntStream.range(0, row.size()).filter(to -> changes[to] <= slack).toArray();
      int to = places[random.nextInt(places.length)];
      if (to != from) {
        slide(row, from, to);
        sinceBest.push(() -> slide(row, to, from));
        aboveBest += changes[to];
      }
      if (aboveBest <= 0) {
        aboveBest = 0;
        sinceBest.clear();
      }
    }
    sinceBest.forEach(Runnable::run);
  }

  private static void slide(List<Layers.Stop> row, int from, int to) {
    row.add(to, row.remove(from));
    IntStream.rangeClosed(Math.min(from, to), Math.max(from, to))
        .forEach(i -> row.get(i).index = i);
  }

  /** For each place on a level, how many more crossings there are if this stop slides there. */
  private int[] changes(int level, int from) {
    List<Layers.Stop> row = layers.stops.get(level);
    int[] changes = new int[row.size()];
    for (int to = from + 1; to < row.size(); to++) {
      changes[to] = changes[to - 1] + swap(level, row.get(from), row.get(to));
    }
    for (int to = from - 1; to >= 0; to--) {
      changes[to] = changes[to + 1] + swap(level, row.get(to), row.get(from));
    }
    return changes;
  }

  /** Two neighbours gain a crossing for each two segments whose other ends are in their order. */
  private int swap(int level, Layers.Stop left, Layers.Stop right) {
    int change = 0;
    for (Layers.Segment a : left.segments) {
      for (Layers.Segment b : right.segments) {
        int turns = b.winding - a.winding;
        if (a.lower.equals(left) && b.lower.equals(right)) {
          change += Integer.signum(turns != 0 ? turns : b.upper.index - a.upper.index);
        } else if (a.upper.equals(left) && b.upper.equals(right) && level > firstBand) {
          change += Integer.signum(turns != 0 ? -turns : b.lower.index - a.lower.index);
        }
      }
    }
    return change;
  }

  /** For each edge, the edges that it crosses. */
  private int[][] crossed() {
    List<IntArrayList> crossed =
        Stream.generate(IntArrayList::new).limit(layers.problem.graph().edgeCount()).toList();
    for (int level = firstBand; level < layers.bands.size(); level++) {
      for (Layers.Segment segment : layers.bands.get(level)) {
        double from = layers.place(level, segment.lower.index);
        double to = layers.place(level + 1, segment.upper.index) + segment.winding;
        for (Layers.Segment other : layers.bands.get(level)) {
          if (layers.crossings(level, from, to, other) > 0) {
            crossed.get(segment.edge).add(other.edge);
          }
        }
      }
    }
    return crossed.stream().map(IntArrayList::toArray).toArray(int[][]::new);
  }
}
