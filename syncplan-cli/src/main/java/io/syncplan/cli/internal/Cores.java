package io.syncplan.cli.internal;

import com.google.common.base.Joiner;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.model.Problem;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.SyncPlan;
import java.util.Optional;

/** Searches for a core within a time limit, and shows the progress. */
record Cores(SyncPlan library, TimeLimit limit, Terminal terminal) {
  /** The smallest core that is found within the limit; none for a yes. */
  <E> Optional<Explanation<Problem<E>>> find(String file, Problem<E> problem, Labels labels) {
    return limit.best(
        file,
        report ->
            library.explain(
                problem,
                limit,
                labels,
                core -> {
                  report.accept(new Explanation<>(core, false, "This part is a no by itself."));
                  terminal.progress("shrinking: " + size(core));
                }));
  }

  String size(Problem<?> core) {
    return Joiner.on(", ").withKeyValueSeparator(' ').join(library.kinds().sizesOf(core));
  }
}
