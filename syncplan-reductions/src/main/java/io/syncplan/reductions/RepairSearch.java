package io.syncplan.reductions;

import io.syncplan.model.Problem;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Outcome;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Repairs an instance by taking away all that may go, and putting it back by halves. What is put
 * back at any moment is a yes, and a part stays out only if it made a no of that.
 */
final class RepairSearch<P extends Problem<E>, E> {
  private final Pipeline<P, E> pipeline;
  private final P problem;
  private final Cancellation cancellation;
  private final Consumer<? super Repair<P>> progress;
  private final List<Part> all;
  private final Set<Part> out = new HashSet<>();

  RepairSearch(
      Pipeline<P, E> pipeline,
      P problem,
      RepairSettings settings,
      Cancellation cancellation,
      Consumer<? super Repair<P>> progress) {
    this.pipeline = pipeline;
    this.problem = problem;
    this.cancellation = cancellation;
    this.progress = progress;
    all = pipeline.kind().removable(problem, settings.removesConstraints());
    out.addAll(all);
    out.removeAll(settings.kept());
  }

  Optional<Repair<P>> repair() {
    if (!isYes()) {
      return Optional.empty();
    }
    putBack(all.stream().filter(out::contains).toList());
    Repair<P> repair =
        new Repair<>(
            pipeline.kind().less(problem, out),
            all.stream().filter(out::contains).toList(),
            !cancellation.isRequested());
    progress.accept(repair);
    return Optional.of(repair);
  }

  private boolean isYes() {
    return pipeline.decide(pipeline.kind().less(problem, out), cancellation, Labels.IDS)
        instanceof Outcome.Yes;
  }

  private void putBack(List<Part> parts) {
    parts.forEach(out::remove);
    if (!isYes()) {
      out.addAll(parts);
      if (parts.size() > 1 && !cancellation.isRequested()) {
        putBack(parts.subList(0, parts.size() / 2));
        putBack(parts.subList(parts.size() / 2, parts.size()));
      }
    }
  }
}
