package io.syncplan.cli.internal;

import static java.util.Objects.requireNonNull;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.formats.Format;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceWriter;
import io.syncplan.formats.OutputFile;
import io.syncplan.model.Problem;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.studies.Generator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code syncplan generate}. */
@Command(
    name = "generate",
    description = "Writes a random instance as JSON: a yes, unless it is perturbed.",
    footer = "  syncplan generate clustered --vertices 100 --clusters 8 --seed 1")
final class GenerateCommand extends Subcommand {
  @Parameters(
      paramLabel = "PROBLEM",
      description =
          "synchronized, clustered, sefe, pq-constrained, atomic, level, thickenable,"
              + " partially-embedded, weak-embedding, presentation or a plug-in's; or a shape such as satellites.")
  private String problem = "";

  @Mixin private GeneratorFlags flags = new GeneratorFlags();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Default: 0. A range, as in 1..100, gives one instance on each line.")
  private String seed = "0";

  @Mixin private PluginOptions plugins = new PluginOptions();
  @Mixin private OutputOption output = new OutputOption();

  /** The settings. A {@link Generator} takes those that were given, by their names. */
  static final class GeneratorFlags {
    @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

    @Option(
        names = "--vertices",
        required = true,
        paramLabel = "N",
        description = "How many; for a presentation, its letters; for a shape, its size.")
    int vertices;

    @Option(
        names = "--density",
        paramLabel = "D",
        description = "Edges (in thickenable, faces) for each vertex. Default: 2.")
    double density;

    @Option(
        names = {"--count", "--pipes", "--clusters", "--trees", "--levels"},
        paramLabel = "N",
        description = "The number of constraints; in sefe, of shared edges beyond a spanning tree.")
    int count;

    @Option(
        names = {"--size", "--pipe-degree", "--cluster-size", "--atom-size"},
        paramLabel = "N",
        description = "The least degree of a pipe or a tree; the largest cluster or atom.")
    int size;

    @Option(names = "--cells", paramLabel = "N", description = "The number of cells. Default: 0.")
    int cells;

    @Option(
        names = "--cell-size",
        paramLabel = "N",
        description = "Q-vertices in each. Default: 3.")
    int cellSize;

    @Option(names = "--radial", description = "Makes levels circles.")
    boolean radial;

    @Option(
        names = "--nested",
        description =
            "Makes clusters nest deeply, with long boundaries; in partially-embedded, fixes the faces.")
    boolean nested;

    @Option(
        names = "--constrained",
        description =
            "Adds trees to levels, and ports to clustered graphs; with --nested, deep ones.")
    boolean constrained;

    @Option(
        names = "--bonds",
        description = "Plants rings of bonds, so that every operation and case is frequent.")
    boolean bonds;

    @Option(
        names = "--perturb",
        description = "Makes up to three random changes, for mixed verdicts.")
    boolean perturb;

    @Override
    public String toString() {
      return requireNonNull(spec).options().stream()
          .filter(option -> !option.originalStringValues().isEmpty())
          .map(option -> ":" + option.names()[0].substring(2) + "=" + option.<Object>getValue())
          .collect(Collectors.joining());
    }
  }

  @Override
  int run() throws IOException {
    List<Long> ends;
    try {
      ends = Stream.of(seed.split("\\.\\.", 2)).map(Long::valueOf).toList();
    } catch (NumberFormatException notANumber) {
      throw Failure.usage(
          "--seed: '" + seed + "' is neither a whole number nor a range such as 1..100");
    }
    if (ends.get(0) > ends.get(ends.size() - 1)) {
      throw Failure.usage("--seed: the range " + seed + " is empty");
    }
    ProblemKinds kinds = plugins.loaded().kinds();
    String name = problem + flags + ":seed=";
    Generator generator = Generator.parse(name + ends.get(0), kinds);
    Problem<?> first = generator.generate();
    generator.shortfall(first).ifPresent(terminal::warn);
    InstanceWriter writer = InstanceWriter.of(kinds);
    OutputFile.Content one = out -> writer.write(InstanceFile.of(first), Format.JSON, out);
    OutputFile.Content many =
        out -> {
          out.write(writer.line(first));
          for (long done = ends.get(0); done < ends.get(1); done++) {
            out.write(writer.line(Generator.parse(name + (done + 1), kinds).generate()));
          }
        };
    terminal.write(output.file, ends.size() == 1 ? one : many);
    return Status.YES;
  }
}
