package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.model.Problem;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.Repair;
import io.syncplan.reductions.RepairSettings;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code syncplan repair}. */
@Command(
    name = "repair",
    description = {
      "Removes edges or constraints until an instance is a yes.",
      "None of them can be put back. The exit status is 0 when an instance was written, and 1 if"
          + " what has to stay is a no by itself."
    },
    footer = "  syncplan repair examples/not-clustered-planar.json")
final class RepairCommand extends SearchCommand {
  private enum Removal {
    EDGES,
    FACES,
    CONSTRAINTS
  }

  @Option(
      names = "--remove",
      paramLabel = "edges|constraints",
      description =
          "Edges (of a complex, faces), or pipes, cells, clusters and trees. Default: edges.")
  private Removal removal = Removal.EDGES;

  @Option(
      names = "--keep",
      paramLabel = "NAME,...",
      description = "Protects parts: by id, or by their vertices as in a-b. May be repeated.")
  private List<String> kept = new ArrayList<>();

  @Override
  <E> int run(SyncPlan library, Problem<E> problem, Labels labels, TimeLimit limit)
      throws IOException {
    boolean constraints = removal == Removal.CONSTRAINTS;
    RepairSettings removing = constraints ? RepairSettings.CONSTRAINTS : RepairSettings.EDGES;
    var names = new PartNames(problem, labels, library.kinds(), removing);
    List<Part> parts = kept.stream().flatMap(name -> names.find(file, name).stream()).toList();
    Repair<Problem<E>> repair =
        search(library, problem, removing.keeping(parts), limit).orElse(null);
    if (repair == null) {
      String advice =
          (constraints ? "edges" : "constraints") + (kept.isEmpty() ? "" : ", or keep less");
      terminal.tell(file + ": what has to stay is a no by itself; try --remove " + advice);
      return Status.NO;
    }
    List<String> removed = repair.removed().stream().map(names::describe).toList();
    String name = repair.minimal() ? "minimal repair" : "repair, not yet minimal";
    String list = removed.isEmpty() ? "nothing" : String.join(", ", removed);
    write(repair.repaired(), labels, name, "Removed: " + list + ".");
    removed.forEach(part -> terminal.tell("removed " + part));
    String count = name + ", " + removed.size() + " removed";
    String summary = removed.isEmpty() ? "yes already, so nothing was removed" : count;
    terminal.tell(file + ": " + summary + (repair.minimal() ? "" : "; the time ran out"));
    return Status.YES;
  }

  /** The best repair that is found within the limit. */
  private <E> Optional<Repair<Problem<E>>> search(
      SyncPlan library, Problem<E> problem, RepairSettings settings, TimeLimit limit) {
    var best = new AtomicReference<@Nullable Repair<Problem<E>>>();
    Consumer<Repair<Problem<E>>> progress =
        better -> {
          best.set(better);
          terminal.progress("putting back: " + better.removed().size() + " still removed");
        };
    return limit.best(file, () -> library.repair(problem, settings, limit, progress), best::get);
  }
}
