package io.syncplan.ops.internal.view;

import static java.util.Objects.requireNonNull;

import io.syncplan.ops.internal.rules.Rewrite;
import io.syncplan.ops.internal.state.ConflictFound;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.Meter;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.ops.internal.trees.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the views of one run share, and the one view of each of its pipes. */
public final class Views {
  final WorkingInstance instance;
  final Trees trees;
  private final Meter meter;
  final Rewrite[] operations;
  final List<Rewrite> rules = new ArrayList<>();

  /** By id; null once a pipe is gone. */
  private final List<@Nullable LivePipeView> pipes = new ArrayList<>();

  private int stepCount;

  /**
   * The conflict or fault that ended the run. It may have been thrown through a plug-in's code, so
   * it is kept: the plug-in can then neither swallow it nor be blamed for it.
   */
  private @Nullable RuntimeException thrown;

  private boolean keepsConflicts;

  public Views(WorkingInstance instance, Trees trees, List<Rewrite> operations, Meter meter) {
    this.meter = meter;
    this.instance = instance;
    this.trees = trees;
    this.operations = operations.toArray(new Rewrite[0]);
  }

  /** Offers a rule from outside, which itself looks through these views. */
  public void offer(Rewrite rule) {
    rules.add(rule);
  }

  /** The operation or the rule with this name, if there is one. */
  public @Nullable Rewrite named(String name) {
    return Stream.concat(Stream.of(operations), rules.stream())
        .filter(rewrite -> rewrite.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  public LivePipeView add(LivePipe pipe) {
    var view = new LivePipeView(this, pipe);
    pipes.add(view);
    return view;
  }

  public LivePipeView remove(LivePipe pipe) {
    return requireNonNull(pipes.set(pipe.id(), null));
  }

  public LivePipeView of(LivePipe pipe) {
    return requireNonNull(pipes.get(pipe.id()));
  }

  public Optional<LivePipeView> find(int id) {
    return id >= 0 && id < pipes.size() ? Optional.ofNullable(pipes.get(id)) : Optional.empty();
  }

  public Stream<LivePipeView> all() {
    spend(pipes.size());
    return pipes.stream().filter(Objects::nonNull);
  }

  /** Counts what a look costs that takes more than constant time. It may end a cancelled run. */
  public void spend(long work) {
    meter.addOverhead(work);
  }

  public int stepCount() {
    return stepCount;
  }

  public void countStep() {
    stepCount++;
  }

  /**
   * From now on a conflict is only noted, and the views offer no more choices. A run that is driven
   * from outside needs that.
   */
  public void keepConflicts() {
    keepsConflicts = true;
  }

  /** From now on a conflict is thrown at whoever finds it, as it is at first. */
  public void throwConflicts() {
    keepsConflicts = false;
  }

  /**
   * Runs an action that may find a conflict or a fault, and notes that. After the first, no action
   * runs.
   */
  public void attempt(Runnable action) {
    try {
      rethrow();
      action.run();
    } catch (RuntimeException end) {
      thrown = end;
      if (!(keepsConflicts && end instanceof ConflictFound)) {
        throw end;
      }
    }
  }

  public boolean hasEnded() {
    return thrown != null;
  }

  public void rethrow() {
    if (thrown != null) {
      throw thrown;
    }
  }
}
