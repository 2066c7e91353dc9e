package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.model.Problem;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import picocli.CommandLine.Command;

/** {@code syncplan explain}. */
@Command(
    name = "explain",
    description = {
      "Shrinks a no-instance to a core, and says what conflicts.",
      "The core is a no, and becomes a yes without any one of its constraints or edges. The exit"
          + " status is 0 when a core was written, and 1 if the instance is a yes."
    },
    footer = "  syncplan explain examples/not-clustered-planar.json")
final class ExplainCommand extends SearchCommand {
  @Override
  <E> int run(SyncPlan library, Problem<E> problem, Labels labels, TimeLimit limit)
      throws IOException {
    Explanation<Problem<E>> found = findCore(library, problem, labels, limit).orElse(null);
    if (found == null) {
      terminal.tell(file + ": yes, so there is nothing to explain");
      return Status.NO;
    }
    String name = found.minimal() ? "minimal core" : "core, not yet minimal";
    write(found.core(), labels, name, found.summary());
    terminal.tell(file + ": " + name + ", " + size(found.core()));
    terminal.tell(found.summary());
    return Status.YES;
  }
}
