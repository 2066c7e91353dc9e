package io.syncplan.ops.internal;

import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Conflict;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.Step;
import io.syncplan.ops.Variant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The instance that the operations change, with all that is known about it. One for each run. */
@SuppressWarnings("EnumOrdinal") // The counters are indexed by it, and never stored.
final class WorkingInstance implements SolverState {
  final WorkingGraph graph;
  final Constraints constraints;
  final BlockTracker blocks;
  final KnownTrees trees;
  final Bundles bundles;
  final Decomposer decomposer;
  final PipeQueue queue = new PipeQueue();
  final List<Undo> undoLog = new ArrayList<>();

  /** Present only with {@link Variant#JOIN_BLOCKS}. */
  final @Nullable Components components;

  /** Scratch space for one operation. */
  final Marks marks = new Marks();

  /** See {@link Step#treesComputed}. */
  final List<Step.End> treesComputed = new ArrayList<>();

  final boolean intersects;

  private final Graph input;
  private final long[] applied = new long[OperationCase.values().length];
  private int pipesEver;
  private int stepCount;

  WorkingInstance(SyncPlanInstance instance, Parts parts) {
    input = instance.graph();
    graph = new WorkingGraph(input);
    constraints = new Constraints(graph);
    for (Cell given : instance.cells()) {
      int cell = constraints.addCell();
      for (int i = 0; i < given.size(); i++) {
        graph.reorder(given.rotation(i));
        constraints.addToCell(cell, given.vertex(i));
      }
    }
    blocks = new BlockTracker(graph, constraints, input);
    trees = new KnownTrees(graph);
    bundles = new Bundles(graph, constraints, trees);
    decomposer = new Decomposer(graph, constraints, trees, bundles, parts);
    Set<Variant> variants = parts.settings().variants();
    components = variants.contains(Variant.JOIN_BLOCKS) ? new Components(graph, input) : null;
    intersects = variants.contains(Variant.INTERSECT);
    for (Pipe pipe : instance.pipes()) {
      for (int i = 0; i < pipe.degree(); i++) {
        constraints.match(pipe.dartAtU(i), pipe.dartAtV(i));
      }
      addPipe(pipe.u(), pipe.v());
    }
  }

  /** Adds the pipe between two vertices whose darts are matched and whose blocks are tracked. */
  void addPipe(int u, int v) {
    if (graph.degree(u) < Constraints.LARGE) {
      ConvertSmall.apply(this, u, v);
      applied[OperationCase.CONVERT_SMALL.ordinal()]++;
    } else {
      var pipe = new LivePipe(this, pipesEver++, u, v);
      constraints.add(pipe);
      queue.add(pipe);
    }
  }

  void removePipe(LivePipe pipe) {
    bundles.drop(pipe.u().vertex());
    bundles.drop(pipe.v().vertex());
    removePipeInPlace(pipe);
  }

  /** Removes a pipe whose ends are about to be matched again, and so keep their bundles. */
  void removePipeInPlace(LivePipe pipe) {
    constraints.remove(pipe);
    queue.remove(pipe);
  }

  void countStep(OperationCase operation) {
    applied[operation.ordinal()]++;
    stepCount++;
  }

  Map<OperationCase, Long> operationCounts() {
    var counts = new EnumMap<OperationCase, Long>(OperationCase.class);
    for (OperationCase operation : OperationCase.values()) {
      counts.put(operation, applied[operation.ordinal()]);
    }
    return counts;
  }

  ConflictFound conflictAt(Conflict.Kind kind, int u, int v) {
    return new ConflictFound(kind, graph.origin(u), graph.origin(v));
  }

  @Override
  public long potential() {
    return constraints.potential();
  }

  @Override
  public int pipeCount() {
    return constraints.pipeCount();
  }

  @Override
  public int stepCount() {
    return stepCount;
  }

  @Override
  public SyncPlanInstance snapshot() {
    return new Snapshot(input, graph, constraints).instance();
  }
}
