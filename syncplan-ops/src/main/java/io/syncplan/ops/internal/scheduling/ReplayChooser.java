package io.syncplan.ops.internal.scheduling;

import io.syncplan.ops.Choice;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.RuleStep;
import io.syncplan.ops.SolverState;
import io.syncplan.ops.Step;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds the choices of a recorded run, and computes the same trees at the same moments. */
public final class ReplayChooser implements Function<SolverState, Optional<Choice>> {
  private record RecordedChoice(
      int pipe, String name, int degree, long potential, List<Step.End> treesComputed) {}

  private final List<RecordedChoice> recorded = new ArrayList<>();

  public ReplayChooser(List<Step> steps, List<RuleStep> ruleSteps) {
    Iterator<Step> operations = steps.iterator();
    for (RuleStep step : ruleSteps) {
      while (recorded.size() < step.stepsBefore() && operations.hasNext()) {
        add(operations.next());
      }
      recorded.add(
          new RecordedChoice(
              step.pipe(),
              step.rule(),
              step.degree(),
              step.potentialBefore(),
              step.treesComputed()));
    }
    operations.forEachRemaining(this::add);
  }

  private void add(Step step) {
    recorded.add(
        new RecordedChoice(
            step.pipe(),
            step.operation().name(),
            step.degree(),
            step.potentialBefore(),
            step.treesComputed()));
  }

  @Override
  public Optional<Choice> apply(SolverState state) {
    if (state.stepCount() >= recorded.size()) {
      return Optional.empty();
    }
    RecordedChoice step = recorded.get(state.stepCount());
    for (Step.End end : step.treesComputed) {
      PipeView pipe = state.pipe(end.pipe()).orElseThrow(() -> misfit(state));
      (end.isU() ? pipe.u() : pipe.v()).hasTrivialTree();
    }
    PipeView pipe = state.pipe(step.pipe).orElseThrow(() -> misfit(state));
    if (!pipe.isAvailable()
        || pipe.degree() != step.degree
        || state.potential() != step.potential) {
      throw misfit(state);
    }
    return Optional.of(new Choice(step.pipe, step.name, 0));
  }

  private static IllegalArgumentException misfit(SolverState state) {
    return new IllegalArgumentException(
        "step "
            + (state.stepCount() + 1)
            + " was recorded on another instance or with other variants");
  }
}
