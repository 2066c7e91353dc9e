package io.syncplan.ops.internal.basecase;

import io.syncplan.model.internal.Scratch;
import io.syncplan.ops.Conflict;
import io.syncplan.ops.internal.skeletons.Embedder;
import io.syncplan.ops.internal.skeletons.NonPlanarPart.Precision;
import io.syncplan.ops.internal.state.ConflictFound;
import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.ops.internal.state.Meter;
import io.syncplan.ops.internal.state.MutableRotations;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.sat.Formula;
import io.syncplan.sat.SatResult;
import io.syncplan.sat.TwoSatSolver;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrDecomposer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Solves an instance without pipes, in which only cells are left to satisfy.
 *
 * <p>Each block is embedded by itself. A <em>tie</em> is a Q-vertex with three or more edges in one
 * block. Those edges lie in one rigid, or in one bond of three branches, so the vertex is reversed
 * exactly when that part is mirrored. 2-SAT then chooses which parts to mirror so that the ties of
 * each cell agree.
 */
public final class BaseCase {
  /** From this many edges on, a second thread saves more than it costs. */
  private static final int PARALLEL_FROM = 10_000;

  private final WorkingGraph graph;
  private final Constraints constraints;
  private final BlockBatches batches;
  private final Precision precision;
  private final Scratch scratch;
  private long edgeCount;

  /** The scratch has to stay open until {@link #solve} has returned. */
  public BaseCase(WorkingInstance instance, Scratch scratch) {
    this.scratch = scratch;
    graph = instance.graph();
    constraints = instance.constraints();
    precision = instance.hadConstraints() ? Precision.KURATOWSKI_SUBGRAPH : Precision.WHOLE_RIGID;
    batches = new BlockBatches(instance, scratch);
    edgeCount = graph.edgeCount();
    batches.all().forEach(batch -> edgeCount += batch.rimEdges());
  }

  /** The edges that are left, and those of the wheels. */
  public long edgeCount() {
    return edgeCount;
  }

  /** A valid embedding of the working instance. */
  public MutableRotations solve(
      SpqrDecomposer decomposer, PlanarityTest planarity, TwoSatSolver twoSat, Meter meter) {
    var embedder = new Embedder(decomposer, planarity);
    meter.checkCancelled();
    boolean parallel = graph.edgeCount() >= PARALLEL_FROM && embedder.isBuiltIn();
    Consumer<Consumer<BlockBatch>> each = parallel ? this::inParallel : batches.all()::forEach;
    each.accept(batch -> batch.embed(embedder));
    meter.checkCancelled();
    batches.all().forEach(batch -> batch.requirePlanar(precision));
    SatResult.Satisfiable flips = chooseFlips(formula(), twoSat);
    int[] next = graph.scratch().ints(graph.dartCount());
    each.accept(batch -> batch.writeRotations(flips, next));
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (constraints.cellOf(vertex) >= 0) {
        rotateByCell(vertex, flips, next);
      } else {
        batches.setSideBySide(vertex, next);
      }
    }
    return new MutableRotations(next, graph.dartCount(), graph.scratch());
  }

  /** The largest batches come first, so that the threads end at about the same time. */
  private void inParallel(Consumer<BlockBatch> work) {
    var waiting = new ArrayList<>(batches.all());
    waiting.sort(Comparator.comparingInt(batch -> -batch.reserved()));
    var taken = new AtomicInteger();
    try {
      IntStream.range(0, waiting.size())
          .parallel()
          .forEach(turn -> work.accept(waiting.get(taken.getAndIncrement())));
    } catch (RuntimeException | Error thrown) {
      // The other threads go on for a while, and must not write into the arrays of a later run.
      scratch.retire();
      graph.scratch().retire();
      throw thrown;
    }
  }

  /** The first variables say which cells are reversed, the others which parts are mirrored. */
  private Formula formula() {
    int variables = constraints.cellCount();
    for (BlockBatch batch : batches.all()) {
      variables = batch.numberVariables(variables);
    }
    Formula.Builder formula = Formula.builder(variables);
    batches.all().forEach(batch -> batch.addTies(formula));
    return formula.build();
  }

  private SatResult.Satisfiable chooseFlips(Formula formula, TwoSatSolver twoSat) {
    if (twoSat.solve(formula) instanceof SatResult.Satisfiable flips) {
      return flips;
    }
    throw oppositeFlips(formula);
  }

  /**
   * The built-in solver finds the contradiction, so that the fault of a swapped one is not a no.
   */
  private ConflictFound oppositeFlips(Formula formula) {
    if (!(TwoSatSolver.stronglyConnected().solve(formula)
        instanceof SatResult.Unsatisfiable contradiction)) {
      throw new IllegalStateException("a satisfiable formula was reported as unsatisfiable");
    }
    var cells = new BitSet();
    Arrays.stream(contradiction.cycle()).map(Formula::variableOf).forEach(cells::set);
    return new ConflictFound(
        Conflict.Kind.OPPOSITE_FLIPS,
        IntStream.range(0, graph.vertexCount())
            .filter(v -> constraints.cellOf(v) >= 0 && cells.get(constraints.cellOf(v)))
            .map(graph::origin)
            .toArray());
  }

  private void rotateByCell(int vertex, SatResult.Satisfiable flips, int[] next) {
    boolean reversed = flips.value(constraints.cellOf(vertex));
    for (int i = 0, dart = graph.firstDart(vertex); i < graph.degree(vertex); i++) {
      int following = graph.next(dart);
      next[reversed ? following : dart] = reversed ? dart : following;
      dart = following;
    }
  }
}
