package io.syncplan.ops.internal.scheduling;

import io.syncplan.ops.Choice;
import io.syncplan.ops.ForwardingScheduler;
import io.syncplan.ops.Operation;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SolverState;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes a pipe and what to do with it from one function, or else from another scheduler. */
public final class ChoosingScheduler extends ForwardingScheduler {
  private final Function<SolverState, Optional<Choice>> chooser;
  private @Nullable Choice chosen;

  public ChoosingScheduler(Function<SolverState, Optional<Choice>> chooser, Scheduler otherwise) {
    super(otherwise);
    this.chooser = chooser;
  }

  @Override
  public PipeView nextPipe(SolverState state) {
    Choice choice = chooser.apply(state).orElse(null);
    chosen = choice;
    if (choice == null) {
      return super.nextPipe(state);
    }
    return state.pipe(choice.pipe()).orElseThrow(() -> notOffered(choice));
  }

  @Override
  public Optional<Choice> ruleFor(PipeView pipe, List<Choice> offers) {
    if (chosen == null) {
      return super.ruleFor(pipe, offers);
    }
    return chosen.operation().isPresent() ? Optional.empty() : Optional.of(chosen);
  }

  @Override
  public Operation operationFor(PipeView pipe) {
    Choice choice = chosen;
    return choice == null
        ? super.operationFor(pipe)
        : choice.operation().orElseThrow(() -> notOffered(choice));
  }

  private static IllegalArgumentException notOffered(Choice choice) {
    return new IllegalArgumentException(
        "'" + choice.name() + "' is not offered for pipe " + choice.pipe());
  }
}
