package io.syncplan.ops.internal.scheduling;

import io.syncplan.ops.Choice;
import io.syncplan.ops.Parameters;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.Run;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.SolverState;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tries sequences of choices on forks, and begins the one that lowers the potential most for its
 * work. One that finds a conflict wins at once.
 *
 * @param depth the length of those sequences
 * @param width how many of the largest pipes are tried at each step
 * @param steps a fork costs as much as the run so far, so {@code batched} takes over after this
 *     many
 */
public record LookAhead(int depth, int width, int steps) implements SchedulerFactory {
  public LookAhead {
    if (depth < 1 || width < 1 || steps < 0) {
      throw new IllegalArgumentException(
          "depth and width must be positive, and steps not negative");
    }
  }

  @Override
  public String name() {
    return "look-ahead";
  }

  @Override
  public String description() {
    return "tries choices on forks (depth=%d:width=%d:steps=%d)".formatted(depth, width, steps);
  }

  @Override
  public SchedulerFactory with(Parameters given) {
    return new LookAhead(
        given.integer("depth", depth),
        given.integer("width", width),
        given.integer("steps", steps));
  }

  @Override
  public Scheduler create(long seed) {
    return Schedulers.choosing(this::best, Schedulers.BATCHED.create(seed));
  }

  private Optional<Choice> best(SolverState now) {
    if (now.stepCount() >= steps) {
      return Optional.empty();
    }
    return candidates(now).stream()
        .map(choice -> Map.entry(choice, score(now, now, choice, depth)))
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  private List<Choice> candidates(SolverState state) {
    return state.pipes().stream()
        .filter(PipeView::isAvailable)
        .sorted(Comparator.comparingInt(PipeView::degree).reversed())
        .limit(width)
        .flatMap(pipe -> pipe.choices().stream())
        .toList();
  }

  private double score(SolverState now, SolverState from, Choice choice, int stepsLeft) {
    Run<?> trial = from.fork();
    trial.apply(choice);
    List<Choice> following = stepsLeft > 1 ? candidates(trial) : List.of();
    if (trial.hasConflict()) {
      return Double.POSITIVE_INFINITY;
    }
    return following.stream()
        .mapToDouble(next -> score(now, trial, next, stepsLeft - 1))
        .max()
        .orElse((now.potential() - trial.potential()) / (1.0 + trial.work() - now.work()));
  }
}
