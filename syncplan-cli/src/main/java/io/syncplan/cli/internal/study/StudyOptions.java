package io.syncplan.cli.internal.study;

import static java.util.Objects.requireNonNull;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.FormatOption;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.plugins.Plugins;
import io.syncplan.plugins.Variants;
import io.syncplan.reductions.JsonIn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that describe a study. A study file has the same names as keys, and flags win. */
public final class StudyOptions {
  private static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "comment",
          "instances",
          "inputFormat",
          "generate",
          "schedulers",
          "variants",
          "seeds",
          "repetitions",
          "warmup",
          "timeout",
          "orderSeed",
          "plugins");

  private static final Pattern FIRST_FORMATS =
      Pattern.compile("(?is).*\\.(json|gml|graphml|dot|gv|off|g6|edges|edgelist|txt)(\\.gz)?");

  @Parameters(paramLabel = "FILE", description = "Instance files, or folders of them.")
  private List<String> files = new ArrayList<>();

  @Mixin private FormatOption input = new FormatOption();

  @Option(
      names = "--study",
      paramLabel = "FILE",
      description = "A JSON file that describes the study.")
  private @Nullable Path studyFile;

  @Option(
      names = "--generate",
      paramLabel = "PATTERN",
      description = "Random instances, as in clustered:vertices=100,1000:seed=1..10. Repeatable.")
  private List<String> generate = new ArrayList<>();

  @Option(
      names = "--schedulers",
      split = ",",
      paramLabel = "NAME",
      description =
          "Default: the five built in, and those of plug-ins. The first is the baseline. ALIAS=NAME renames one.")
  private List<String> schedulers = new ArrayList<>();

  @Option(
      names = "--variants",
      split = ",",
      paramLabel = "NAME[+NAME]",
      description = "Of " + Variants.NAMES + ".")
  private List<String> variants = new ArrayList<>();

  @Option(
      names = "--seeds",
      split = ",",
      paramLabel = "N",
      description = "As 1,2 or 1..5. Default: 0.")
  private List<String> seeds = new ArrayList<>();

  @Option(names = "--repetitions", paramLabel = "N", description = "Of each run. Default: 1.")
  private @Nullable Integer repetitions;

  @Option(
      names = "--warmup",
      paramLabel = "SECONDS",
      description =
          "Untimed solving in each process. A first run on an instance that is shorter than this is done again. Default: 2.")
  private @Nullable Double warmup;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The limit for each run. Default: 300.")
  private @Nullable Double timeout;

  @Option(
      names = "--order-seed",
      paramLabel = "N",
      description = "Shuffles the order of the runs. Default: 0.")
  private @Nullable Long orderSeed;

  @Option(names = "--plugin", paramLabel = "JAR", description = "A plug-in. Repeatable.")
  private List<Path> plugins = new ArrayList<>();

  /**
   * The study, with every name in it checked. Files below {@code out} are not instances.
   *
   * @param asFirstReleased whether it goes on with a study that the first release began, which knew
   *     fewer formats, took a file for one instance, and did not shuffle
   */
  public Study study(Path out, boolean asFirstReleased) throws IOException {
    Path results = Files.exists(out) ? out.toRealPath() : out;
    Predicate<Path> skipped =
        file ->
            file.startsWith(results)
                || (asFirstReleased && !FIRST_FORMATS.matcher(file.toString()).matches());
    var found = new ArrayList<Specimen>();
    InputFormat format = input.named();
    if (studyFile != null) {
      Path base = requireNonNull(studyFile.toAbsolutePath().getParent());
      JsonValue json = JsonValue.parse(Source.read(studyFile));
      json.requireFormat(1);
      format =
          format != null ? format : json.find("inputFormat").map(StudyOptions::format).orElse(null);
      for (JsonIn name : json.allowing(KEYS).list("instances")) {
        found.addAll(Specimens.at(name.string(), base, format, skipped));
      }
      adopt(json, base);
    }
    for (String name : files) {
      found.addAll(Specimens.at(name, Path.of(""), format, skipped));
    }

    var loaded = new Plugins(plugins);
    var instances = new ArrayList<Specimen>();
    for (Specimen file : found) {
      instances.addAll(asFirstReleased ? List.of(file) : file.split(loaded.kinds(), format));
    }
    generate.forEach(pattern -> instances.addAll(Specimens.generated(pattern, loaded.library())));
    schedulers = loaded.rejoined(schedulers);
    schedulers.forEach(loaded::scheduler);
    variants.forEach(variant -> loaded.builder(0, variant));
    return new Study(
        instances,
        format,
        schedulers.isEmpty() ? loaded.defaultSchedulers() : schedulers,
        variants.isEmpty() ? List.of(Variants.DEFAULT) : variants,
        seeds.isEmpty() ? List.of(0L) : seedValues(),
        Objects.requireNonNullElse(repetitions, 1),
        Objects.requireNonNullElse(warmup, 2.0),
        Objects.requireNonNullElse(timeout, 300.0),
        plugins,
        orderSeed == null && !asFirstReleased ? Long.valueOf(0) : orderSeed);
  }

  private static InputFormat format(JsonIn name) {
    String text = name.string();
    try {
      return InputFormat.named(text);
    } catch (FormatException unknown) {
      throw name.error(String.valueOf(unknown.getMessage()));
    }
  }

  private void adopt(JsonValue json, Path base) {
    json.list("generate").forEach(pattern -> generate.add(pattern.string()));
    json.list("plugins").forEach(jar -> plugins.add(base.resolve(jar.string())));
    Map.of("schedulers", schedulers, "variants", variants, "seeds", seeds)
        .forEach(
            (key, flags) ->
                json.find(key)
                    .filter(list -> flags.isEmpty())
                    .map(JsonIn::ids)
                    .ifPresent(flags::addAll));
    repetitions =
        repetitions != null
            ? repetitions
            : json.find("repetitions").map(JsonIn::integer).orElse(null);
    warmup = warmup != null ? warmup : json.find("warmup").map(JsonIn::number).orElse(null);
    timeout = timeout != null ? timeout : json.find("timeout").map(JsonIn::number).orElse(null);
    orderSeed =
        orderSeed != null
            ? orderSeed
            : json.find("orderSeed").map(JsonIn::wholeNumber).orElse(null);
  }

  private List<Long> seedValues() {
    try {
      return Specimens.values(String.join(",", seeds)).stream().map(Long::valueOf).toList();
    } catch (NumberFormatException notANumber) {
      throw Failure.usage("seeds must be integers, not " + seeds);
    }
  }
}
