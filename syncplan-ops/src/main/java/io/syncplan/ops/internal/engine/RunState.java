package io.syncplan.ops.internal.engine;

import io.syncplan.model.SyncPlanInstance;
import io.syncplan.model.internal.Scratch;
import io.syncplan.model.internal.ScratchList;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Rule;
import io.syncplan.ops.Step;
import io.syncplan.ops.internal.plugins.OutsideRule;
import io.syncplan.ops.internal.rules.Rewrite;
import io.syncplan.ops.internal.rules.Rulebook;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.Meter;
import io.syncplan.ops.internal.state.PipeSide;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.ops.internal.trees.Trees;
import io.syncplan.ops.internal.view.Views;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that one run works on: the instance, its embedding trees, the views of it, and a record of
 * the steps so far.
 *
 * <p>A run depends only on its choices and on the moments at which trees were computed. A fork is
 * made by repeating those on a fresh instance, so no structure needs a way to be copied or rolled
 * back.
 */
@SuppressWarnings("EnumOrdinal") // The counters are indexed by it, and never stored.
final class RunState {
  final SyncPlanInstance input;
  final Parts parts;
  final WorkingInstance instance;
  final Trees trees;
  final Views views;
  final PipeQueue queue;
  final Meter meter;
  private final List<Rewrite> rewrites;

  /** For each step: the pipe, the index of the rewrite, and the number of trees computed before. */
  private final ScratchList history;

  private final long[] cases = new long[OperationCase.values().length];
  private final Map<String, Long> rules = new TreeMap<>();

  RunState(SyncPlanInstance input, Parts parts, Meter meter, Scratch scratch) {
    history = new ScratchList(scratch, 48);
    this.input = input;
    this.parts = parts;
    this.meter = meter;
    instance = new WorkingInstance(input, Rulebook.SMALL_PIPES, scratch);
    trees = new Trees(instance, parts.trees(), parts.settings().treeReuse(), meter);
    rewrites = new ArrayList<>(Rulebook.of(instance, trees, parts.settings().variants()));
    views = new Views(instance, trees, rewrites, meter);
    for (Rule rule : parts.rules()) {
      var outside = new OutsideRule(rule, instance, views);
      rewrites.add(outside);
      views.offer(outside);
    }
    queue = new PipeQueue(views);
    instance.watch(trees, queue);
    instance.addInputPipes();
  }

  /** Takes one step, and returns its case unless it was a rule from outside. */
  @Nullable OperationCase apply(LivePipe pipe, Rewrite rewrite) {
    history.add(pipe.id());
    history.add(indexOf(rewrite));
    history.add(trees.computedCount());
    long cost = rewrite.cost(pipe);
    meter.addStepWork(cost);
    if (rewrite.operation() == null) {
      // A rule names its own cost, but its move touches both ends of the pipe whatever it says.
      meter.addOverhead(Math.max(0, 2L * pipe.degree() - cost));
      rules.merge(rewrite.name(), 1L, Long::sum);
    }
    OperationCase applied = rewrite.apply(pipe);
    if (applied != null) {
      cases[applied.ordinal()]++;
    }
    trees.stepEnded();
    views.countStep();
    return applied;
  }

  @SuppressWarnings("ReferenceEquality") // Each run has its own, and equals would cost more.
  private int indexOf(Rewrite rewrite) {
    int index = 0;
    while (rewrites.get(index) != rewrite) {
      index++;
    }
    return index;
  }

  /** The steps that were begun; the last may have ended in a conflict. */
  int stepsBegun() {
    return history.size() / 3;
  }

  /** A new run on which the first steps of this one have been repeated, at this run's expense. */
  RunState fork(int steps) {
    return repeated(steps, parts, meter.forFork());
  }

  /** The same, for a run that goes on with these parts and counts its work on this meter. */
  RunState repeated(int steps, Parts newParts, Meter newMeter) {
    meter.checkCancelled();
    meter.addOverhead(input.graph().edgeCount());
    var copy = new RunState(input, newParts, newMeter, Scratch.NONE);
    copy.repeat(this, steps);
    return copy;
  }

  /**
   * Repeats the first steps of another run on this fresh one. Before each step, and after the last,
   * it computes the same trees as the other did, so that the two runs agree in everything.
   */
  private void repeat(RunState other, int steps) {
    views.keepConflicts();
    views.attempt(
        () -> {
          for (int step = 0; step < steps; step++) {
            computeAsIn(other, other.history.get(3 * step + 2));
            apply(pipe(other.history.get(3 * step)), rewrites.get(other.history.get(3 * step + 1)));
          }
          if (steps < other.stepsBegun()) {
            computeAsIn(other, other.history.get(3 * steps + 2));
          } else {
            computeAsIn(other, other.trees.computedCount());
            other.views.rethrow();
          }
        });
  }

  private void computeAsIn(RunState other, int count) {
    for (int i = trees.computedCount(); i < count; i++) {
      Step.End end = other.trees.computed(i);
      LivePipe pipe = pipe(end.pipe());
      trees.compute(pipe, pipe.end(end.isU() ? PipeSide.U : PipeSide.V));
    }
  }

  private LivePipe pipe(int id) {
    return views
        .find(id)
        .orElseThrow(() -> new IllegalStateException("a rule did not repeat its move"))
        .pipe();
  }

  Map<OperationCase, Long> operationCounts() {
    var counts = new EnumMap<OperationCase, Long>(OperationCase.class);
    for (OperationCase operation : OperationCase.values()) {
      counts.put(operation, cases[operation.ordinal()]);
    }
    counts.put(OperationCase.CONVERT_SMALL, instance.smallPipeCount());
    return Collections.unmodifiableMap(counts);
  }

  Map<String, Long> ruleCounts() {
    return Collections.unmodifiableMap(rules);
  }
}
