package io.syncplan.ops.internal.scheduling;

import io.syncplan.ops.Choice;
import io.syncplan.ops.Operation;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SolverState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Draws a pipe, and then one of its operations, uniformly. */
public final class RandomScheduler implements Scheduler {
  private final SplittableRandom random;
  private final List<PipeView> pipes = new ArrayList<>();

  public RandomScheduler(long seed) {
    random = new SplittableRandom(seed);
  }

  @Override
  public void pipeAdded(PipeView pipe) {
    pipes.add(pipe);
  }

  @Override
  public PipeView nextPipe(SolverState state) {
    while (true) {
      Collections.swap(pipes, random.nextInt(pipes.size()), pipes.size() - 1);
      PipeView pipe = pipes.remove(pipes.size() - 1);
      if (pipe.isAvailable()) {
        return pipe;
      }
    }
  }

  @Override
  public Operation operationFor(PipeView pipe) {
    List<Operation> operations = pipe.operations();
    return operations.get(random.nextInt(operations.size()));
  }

  @Override
  public Optional<Choice> ruleFor(PipeView pipe, List<Choice> offers) {
    int drawn = random.nextInt(offers.size() + pipe.operations().size());
    return drawn < offers.size() ? Optional.of(offers.get(drawn)) : Optional.empty();
  }
}
