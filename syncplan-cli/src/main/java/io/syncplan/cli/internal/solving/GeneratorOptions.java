package io.syncplan.cli.internal.solving;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.model.Problem;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.SyncPlan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The flags that describe a random instance. */
public final class GeneratorOptions {
  @Parameters(
      paramLabel = "PROBLEM",
      description =
          "synchronized, clustered, sefe, pq-constrained, atomic, level, thickenable,"
              + " partially-embedded or a plug-in's.")
  private String problem = "";

  @Option(names = "--vertices", required = true, paramLabel = "N", description = "How many.")
  private int vertices;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Default: 0. A range, as in 1..100, gives one instance on each line.")
  private String seed = "0";

  @Option(
      names = "--density",
      paramLabel = "D",
      description = "Edges (in thickenable, faces) for each vertex. Default: 2.")
  private double density = 2;

  @Option(
      names = {"--count", "--pipes", "--clusters", "--trees", "--levels"},
      paramLabel = "N",
      description = "The number of constraints; in sefe, of shared edges beyond a spanning tree.")
  private @Nullable Integer count;

  @Option(
      names = {"--size", "--pipe-degree", "--cluster-size", "--atom-size"},
      paramLabel = "N",
      description = "The least degree of a pipe or a tree; the largest cluster or atom.")
  private @Nullable Integer size;

  @Option(names = "--cells", paramLabel = "N", description = "The number of cells. Default: 0.")
  private int cells;

  @Option(names = "--cell-size", paramLabel = "N", description = "Q-vertices in each. Default: 3.")
  private int cellSize = 3;

  @Option(names = "--radial", description = "Makes levels circles.")
  private boolean radial;

  @Option(
      names = "--nested",
      description =
          "Makes clusters nest deeply, with long boundaries; in partially-embedded, fixes the faces.")
  private boolean nested;

  @Option(
      names = "--bonds",
      description = "Plants rings of bonds, so that every operation and case is frequent.")
  private boolean bonds;

  @Option(
      names = "--perturb",
      description = "Makes up to three random changes, for mixed verdicts.")
  private boolean perturb;

  /** The options in a name such as {@code clustered:vertices=100:seed=2:perturb}. */
  public static GeneratorOptions parse(String name) {
    String[] arguments = name.replace(":", ":--").split(":", -1);
    try {
      var options = CommandLine.populateCommand(new GeneratorOptions(), arguments);
      options.settings(options.seeds().findFirst().orElseThrow());
      return options;
    } catch (ParameterException misuse) {
      throw Failure.usage("generator '" + name + "': " + misuse.getMessage());
    }
  }

  public String problem() {
    return problem;
  }

  /** Whether a range of seeds was given. */
  public boolean isRange() {
    return seed.contains("..");
  }

  public LongStream seeds() {
    int dots = seed.indexOf("..");
    try {
      long from = Long.parseLong(dots < 0 ? seed : seed.substring(0, dots));
      long to = dots < 0 ? from : Long.parseLong(seed.substring(dots + 2));
      if (from > to) {
        throw Failure.usage("--seed: the range " + seed + " is empty");
      }
      return LongStream.rangeClosed(from, to);
    } catch (NumberFormatException notANumber) {
      throw Failure.usage(
          "--seed: '" + seed + "' is neither a whole number nor a range such as 1..100");
    }
  }

  private GeneratorSettings settings(long chosenSeed) {
    try {
      GeneratorSettings settings =
          GeneratorSettings.of(vertices, chosenSeed)
              .withDensity(density)
              .withCells(cells, cellSize)
              .withRadial(radial)
              .withNested(nested)
              .withBonds(bonds)
              .withPerturb(perturb);
      settings = count == null ? settings : settings.withCount(count);
      return size == null ? settings : settings.withSize(size);
    } catch (IllegalArgumentException invalid) {
      throw Failure.usage(String.valueOf(invalid.getMessage()));
    }
  }

  public void requireKnownProblem(SyncPlan library) {
    if (!library.problemNames().contains(problem)) {
      throw Failure.usage(
          "unknown problem '"
              + problem
              + "'; there are "
              + String.join(", ", library.problemNames()));
    }
  }

  public Problem<?> generate(SyncPlan library) {
    return generate(library, seeds().findFirst().orElseThrow());
  }

  public Problem<?> generate(SyncPlan library, long chosenSeed) {
    requireKnownProblem(library);
    return library.generate(problem, settings(chosenSeed));
  }

  /** What was asked for but is not in an instance: for lack of room, or as it does not apply. */
  public Optional<String> shortfall(Map<String, Integer> ofInstance) {
    Map<String, Integer> sizes = new LinkedHashMap<>(ofInstance);
    sizes.keySet().removeAll(List.of("vertices", "edges"));
    if (radial && !sizes.containsKey("levels")) {
      return Optional.of("--radial applies only to level");
    }
    if (bonds && !problem.equals("synchronized")) {
      return Optional.of("--bonds applies only to synchronized");
    }
    int asked = Objects.requireNonNullElse(count, 0);
    boolean lacking =
        cells > sizes.getOrDefault("cells", 0)
            || sizes.values().stream().allMatch(actual -> actual < asked);
    return lacking
        ? Optional.of("the instance has fewer constraints than were asked for: " + sizes)
        : Optional.empty();
  }
}
