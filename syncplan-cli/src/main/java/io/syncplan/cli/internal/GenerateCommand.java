package io.syncplan.cli.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Longs;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.formats.Format;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceWriter;
import io.syncplan.model.Problem;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.studies.Generator;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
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
  /** Lists the problems and shapes for the help and for completion. */
  static final class GeneratorNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Iterables.concat(Generator.problems(ProblemKinds.BUILT_IN), Generator.shapes())
          .iterator();
    }
  }

  @Parameters(
      paramLabel = "PROBLEM",
      completionCandidates = GeneratorNames.class,
      description =
          "A problem, a plug-in's, or a shape, which is not random and has only a size: ${COMPLETION-CANDIDATES}.")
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
  int run(Terminal terminal) throws IOException {
    List<Long> ends =
        Splitter.on("..")
            .limit(2)
            .splitToStream(seed)
            .map(end -> Longs.tryParse(end.replaceFirst("^\\+", "")))
            .toList();
    if (ends.stream().anyMatch(Objects::isNull)) {
      throw Failure.usage(
          "--seed: '" + seed + "' is neither a whole number nor a range such as 1..100");
    }
    if (ends.get(0) > Iterables.getLast(ends)) {
      throw Failure.usage("--seed: the range " + seed + " is empty");
    }
    ProblemKinds kinds = plugins.loaded().kinds();
    Generator generator = Generator.parse(problem + flags, kinds);
    Problem<?> first = generator.generate(ends.get(0));
    generator.shortfall(first).ifPresent(terminal::warn);
    InstanceWriter writer = InstanceWriter.of(kinds);
    terminal.write(
        output.file,
        out -> {
          if (ends.size() == 1) {
            writer.write(InstanceFile.of(first), Format.JSON, out);
            return;
          }
          out.write(writer.line(first));
          for (long last = ends.get(0); last < ends.get(1); last++) {
            out.write(writer.line(generator.generate(last + 1)));
          }
        });
    return Status.YES;
  }
}
