package io.syncplan.cli.internal;

import com.google.common.base.Joiner;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.formats.InstanceFile;
import io.syncplan.model.Problem;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A command that runs the solver many times on one instance, within one time limit. */
abstract class SearchCommand extends InstanceCommand {
  @Mixin SolverOptions options = new SolverOptions();

  @Override
  int run() throws IOException {
    TimeLimit limit = options.startClock();
    ProblemKinds kinds = options.kinds();
    InstanceFile instance = limit.require(file, () -> read(kinds));
    return run(options.library(), instance.problem(), instance.labels(), limit);
  }

  abstract <E> int run(SyncPlan library, Problem<E> problem, Labels labels, TimeLimit limit)
      throws IOException;

  /** The smallest core that is found within the limit; none for a yes. */
  <E> Optional<Explanation<Problem<E>>> findCore(
      SyncPlan library, Problem<E> problem, Labels labels, TimeLimit limit) {
    var best = new AtomicReference<@Nullable Explanation<Problem<E>>>();
    Consumer<Problem<E>> progress =
        core -> {
          best.set(new Explanation<>(core, false, "This part is a no by itself."));
          terminal.progress("shrinking: " + size(core));
        };
    return limit.best(file, () -> library.explain(problem, limit, labels, progress), best::get);
  }

  String size(Problem<?> problem) {
    return Joiner.on(", ").withKeyValueSeparator(' ').join(options.kinds().sizesOf(problem));
  }

  void write(Problem<?> found, Labels labels, String name, String comment) throws IOException {
    var notes = Map.of("name", name, "comment", comment);
    write(new InstanceFile(found, labels, notes, List.of()), options.kinds());
  }
}
