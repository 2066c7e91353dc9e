package io.syncplan.drawing.internal.plane;

import io.syncplan.model.Graph;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Removes crossings by simulated annealing. A <em>step</em> takes out a vertex with its edges, or
 * one edge, and inserts it again: the moves of Chimani, Ilsen and Wiedera, arXiv 2108.11443. A
 * vertex may also go to a worse place, less and less so as the search cools.
 */
public final class Annealing {
  /** Sets the default effort: about this many darts are visited in all. */
  private static final long WORK = 15_000_000;

  /** A plane with few crossings is done sooner: at most this many steps for each, and each edge. */
  private static final long STEPS_PER_CROSSING = 50;

  /** The mean slack of the first moves, in crossings. */
  private static final double HEAT = 0.8;

  /** With fewer steps than this for each vertex, there is no time to repair what heat undoes. */
  private static final double STEPS_TO_COOL = 100;

  private static final double SHARE_OF_EDGE_MOVES = 0.15;

  private final EdgeInserter inserter;
  private final DrawingSettings settings;
  private final int[] edges;
  private final int[] vertices;

  private Annealing(
      EdgeInserter inserter, Graph graph, IntPredicate isFrozen, DrawingSettings settings) {
    this.inserter = inserter;
    this.settings = settings;
    Plane plane = inserter.plane;
    IntPredicate moves =
        edge -> !isFrozen.test(edge) && inserter.home[2 * edge] != inserter.home[2 * edge + 1];
    IntPredicate isIn = edge -> plane.end(2 * edge) != Plane.NONE;
    edges = IntStream.range(0, graph.edgeCount()).filter(isIn.and(moves)).toArray();
    IntPredicate free =
        v -> Arrays.stream(plane.rotation(v)).allMatch(d -> moves.test(plane.course(d) >> 1));
    IntStream all = IntStream.range(0, graph.vertexCount());
    vertices = all.filter(vertex -> plane.at(vertex) != Plane.NONE).filter(free).toArray();
  }

  /**
   * Improves a plane that has all edges of its graph.
   *
   * @param isFrozen tells the strokes that must stay where they are, with their vertices; all but
   *     the edges are among them
   */
  public static void improve(
      EdgeInserter inserter, Graph graph, IntPredicate isFrozen, DrawingSettings settings) {
    var kernel = new Kernel(inserter, graph.vertexCount(), isFrozen);
    var search = new Annealing(inserter, graph, isFrozen, settings);
    if (search.edges.length > 0) {
      search.run(settings.effort().orElseGet(search::defaultSteps));
    }
    kernel.expand();
  }

  /** A move of a vertex searches the plane once for each of its edges. */
  private long defaultSteps() {
    long tolls = Arrays.stream(edges).mapToLong(inserter::cost).sum();
    long darts = inserter.plane.darts().count();
    long degree = Math.max(3, 2L * edges.length / Math.max(edges.length / 20 + 1, vertices.length));
    return defaultEffort(
        darts * degree, edges.length, (tolls + Tolls.CROSSING) / (2 * Tolls.CROSSING));
  }

  /** By how many crossings a step may make things worse, where so many things can move. */
  public static double slack(long step, long steps, int things, SplittableRandom random) {
    double hottest = HEAT * Math.min(1, steps / STEPS_TO_COOL / (things + 1));
    double heat = hottest * Math.sqrt(1 - (double) step / steps);
    return -heat * StrictMath.log(1 - random.nextDouble());
  }

  /** The default number of steps, for a drawing with these numbers of edges and crossings. */
  public static long defaultEffort(long workOfStep, int edges, long crossings) {
    return Math.min(WORK / workOfStep, STEPS_PER_CROSSING * edges * crossings);
  }

  private void run(long steps) {
    SplittableRandom random = inserter.random;

    int[] best = inserter.plane.snapshot();
    long aboveBest = 0;
    for (long step = 0; step < steps; step++) {
      settings.checkCancellation();
      if (vertices.length == 0 || random.nextDouble() < SHARE_OF_EDGE_MOVES) {
        aboveBest += inserter.reroute(edges[random.nextInt(edges.length)]);
      } else {
        long slack = (long) (Tolls.CROSSING * slack(step, steps, vertices.length, random));
        aboveBest += inserter.move(vertices[random.nextInt(vertices.length)], slack);
      }
      if (aboveBest < 0) {
        aboveBest = 0;
        best = inserter.plane.snapshot();
      }
    }
    inserter.plane.restore(best);
    inserter.settle(edges);
  }
}
