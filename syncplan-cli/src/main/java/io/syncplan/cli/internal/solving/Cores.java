package io.syncplan.cli.internal.solving;

import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.model.Problem;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.SyncPlan;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Searches for a core within a time limit, and shows the progress. */
public final class Cores {
  private Cores() {}

  /** The smallest core that is found within the limit; none for a yes. */
  public static Optional<Explanation<Problem<?>>> find(
      SyncPlan library, String name, InstanceFile instance, TimeLimit limit, Terminal terminal) {
    return limit.best(
        name,
        report ->
            search(
                library,
                instance.problem(),
                instance.labels(),
                limit,
                core -> {
                  report.accept(new Explanation<>(core, false, "This part is a no by itself."));
                  terminal.progress("shrinking: " + size(core, library.kinds()));
                }));
  }

  private static <E> Optional<Explanation<Problem<?>>> search(
      SyncPlan library,
      Problem<E> problem,
      Labels labels,
      TimeLimit limit,
      Consumer<Problem<?>> progress) {
    return library
        .<Problem<E>, E>explain(problem, limit, labels, progress)
        .map(found -> new Explanation<>(found.core(), found.minimal(), found.summary()));
  }

  public static String size(Problem<?> core, ProblemKinds kinds) {
    return JsonInstances.sizes(core, kinds).entrySet().stream()
        .map(size -> size.getKey() + " " + size.getValue())
        .collect(Collectors.joining(", "));
  }
}
