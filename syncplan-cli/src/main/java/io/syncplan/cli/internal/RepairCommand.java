package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.time.TimeLimit;
import io.syncplan.formats.Format;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceWriter;
import io.syncplan.model.Problem;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.Repair;
import io.syncplan.reductions.RepairSettings;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code syncplan repair}. */
@Command(
    name = "repair",
    description = {
      "Removes edges or constraints until an instance is a yes.",
      "None of them can be put back. The exit status is 0 when an instance was written, and 1 if"
          + " what has to stay is a no by itself."
    },
    footer = "  syncplan repair examples/not-clustered-planar.json")
final class RepairCommand extends Subcommand {
  private enum Removal {
    EDGES,
    FACES,
    CONSTRAINTS
  }

  @Parameters(paramLabel = "FILE", description = "The instance, in any format.")
  private String file = "";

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

  @Mixin private FormatOption input = new FormatOption();
  @Mixin private OutputOption output = new OutputOption();
  @Mixin private SolverOptions options = new SolverOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    TimeLimit limit = options.startClock();
    ProblemKinds kinds = options.kinds();
    InstanceFile instance = limit.require(file, () -> terminal.read(file, input.reader(kinds)));
    boolean constraints = removal == Removal.CONSTRAINTS;
    RepairSettings removing = constraints ? RepairSettings.CONSTRAINTS : RepairSettings.EDGES;
    var names = new PartNames(instance, kinds, removing);
    RepairSettings settings =
        removing.keeping(kept.stream().flatMap(name -> names.find(file, name).stream()).toList());
    Optional<? extends Repair<? extends Problem<?>>> found =
        search(instance.problem(), settings, limit, terminal);
    if (found.isEmpty()) {
      terminal.tell(
          file
              + ": what has to stay is a no by itself; try --remove "
              + (constraints ? "edges" : "constraints")
              + (kept.isEmpty() ? "" : ", or keep less"));
      return Status.NO;
    }
    Repair<? extends Problem<?>> repair = found.get();
    List<String> removed = repair.removed().stream().map(names::describe).toList();
    String name = repair.minimal() ? "minimal repair" : "repair, not yet minimal";
    var notes =
        Map.of(
            "name",
            name,
            "comment",
            "Removed: " + (removed.isEmpty() ? "nothing" : String.join(", ", removed)) + ".");
    var repaired = new InstanceFile(repair.repaired(), instance.labels(), notes, List.of());
    terminal.write(output.file, out -> InstanceWriter.of(kinds).write(repaired, Format.JSON, out));
    removed.forEach(part -> terminal.tell("removed " + part));
    terminal.tell(
        file
            + ": "
            + (removed.isEmpty()
                ? "yes already, so nothing was removed"
                : name + ", " + removed.size() + " removed")
            + (repair.minimal() ? "" : "; the time ran out"));
    return Status.YES;
  }

  /** The best repair that is found within the limit. */
  private <E> Optional<Repair<Problem<E>>> search(
      Problem<E> problem, RepairSettings settings, TimeLimit limit, Terminal terminal) {
    SyncPlan library = options.library();
    return limit.best(
        file,
        report ->
            library.repair(
                problem,
                settings,
                limit,
                better -> {
                  report.accept(better);
                  terminal.progress("putting back: " + better.removed().size() + " still removed");
                }));
  }
}
