package io.syncplan.ops.internal.scheduling;

import io.syncplan.ops.Choice;
import io.syncplan.ops.Operation;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SolverState;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** Splits the pipes between two schedulers, and asks the second only when the first has none. */
public final class PreferringScheduler implements Scheduler {
  private final Predicate<PipeView> test;
  private final Scheduler first;
  private final Scheduler others;
  private final IntHashSet preferred = new IntHashSet();

  /** The pipes that went to each side once stay there, so that no side returns the other's. */
  private final IntHashSet seen = new IntHashSet();

  private int availableToFirst;

  public PreferringScheduler(Predicate<PipeView> test, Scheduler first, Scheduler others) {
    this.test = test;
    this.first = first;
    this.others = others;
  }

  @Override
  public void pipeAdded(PipeView pipe) {
    if (seen.add(pipe.id()) && test.test(pipe)) {
      preferred.add(pipe.id());
    }
    availableToFirst += preferred.contains(pipe.id()) ? 1 : 0;
    sideOf(pipe).pipeAdded(pipe);
  }

  @Override
  public void pipeRemoved(PipeView pipe) {
    availableToFirst -= preferred.contains(pipe.id()) ? 1 : 0;
    sideOf(pipe).pipeRemoved(pipe);
  }

  @Override
  public PipeView nextPipe(SolverState state) {
    return (availableToFirst > 0 ? first : others).nextPipe(state);
  }

  @Override
  public Operation operationFor(PipeView pipe) {
    return sideOf(pipe).operationFor(pipe);
  }

  private Scheduler sideOf(PipeView pipe) {
    return preferred.contains(pipe.id()) ? first : others;
  }

  @Override
  public Optional<Choice> ruleFor(PipeView pipe, List<Choice> offers) {
    return sideOf(pipe).ruleFor(pipe, offers);
  }
}
