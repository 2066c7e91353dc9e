package io.syncplan.studies;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import io.syncplan.formats.FormatException;
import io.syncplan.model.Problem;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.studies.internal.shapes.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * A generator of instances with its settings, as in {@code clustered:vertices=100:seed=2:perturb}.
 * It is a problem's, which is random, or one of the {@link #shapes}. The keys are the flags of
 * {@code syncplan generate}. A name or a setting that will not do is a {@link FormatException}.
 */
public final class Generator {
  private static final int MOST = 1_000_000;
  private static final int LEAST = 4;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,18})\\.\\.(\\d{1,18})");

  private static final List<String> SWITCHES =
      List.of("radial", "nested", "bonds", "perturb", "constrained");
  private static final List<String> NUMBERS =
      List.of("vertices", "seed", "density", "count", "size", "cells", "cell-size");

  private final String name;
  private final Map<String, String> values = new HashMap<>();
  private final ProblemKinds kinds;

  private Generator(String name, ProblemKinds kinds) {
    this.name = name;
    this.kinds = kinds;
  }

  /** The generator that a text such as {@code sefe:vertices=100:seed=2} names. */
  public static Generator parse(String text, ProblemKinds kinds) {
    List<String> parts = Splitter.on(':').splitToList(text);
    var generator = new Generator(parts.get(0), kinds);
    if (kinds.named(generator.name).isEmpty() && !generator.isShape()) {
      String known = String.join(", ", kinds.names()) + ", and the shapes " + shapes();
      throw new FormatException("unknown problem '" + generator.name + "'; there are " + known);
    }
    try {
      parts.stream().skip(1).forEach(generator::set);
      generator.settings();
      return generator;
    } catch (IllegalArgumentException invalid) {
      String kind = invalid instanceof NumberFormatException ? "not a number. " : "";
      throw new FormatException(
          "generator '" + text + "': " + kind + invalid.getMessage(), invalid);
    }
  }

  private void set(String setting) {
    List<String> sides = Splitter.on('=').limit(2).splitToList(setting);
    String key =
        switch (sides.get(0)) {
          case "pipes", "clusters", "trees", "levels" -> "count";
          case "pipe-degree", "cluster-size", "atom-size" -> "size";
          default -> sides.get(0);
        };
    String value = sides.size() > 1 ? sides.get(1) : "true";
    boolean known =
        NUMBERS.contains(key) || (SWITCHES.contains(key) && value.matches("true|false"));
    checkArgument(
        known, "'%s' is none of the numbers %s or the switches %s", setting, NUMBERS, SWITCHES);
    checkArgument(!isShape() || key.matches("vertices|seed"), "a shape has no %s", key);
    checkArgument(values.put(key, value) == null, "%s is given twice", key);
  }

  /**
   * Every combination in a pattern such as {@code sefe:vertices=100,1000:seed=1..10:perturb}, each
   * as a text for {@link #parse}.
   */
  public static List<String> expand(String pattern, ProblemKinds kinds) {
    List<String> parts = Splitter.on(':').splitToList(pattern);
    List<String> names = values(parts.get(0));
    for (String name : names) {
      if (!kinds.named(name).map(Generator::generates).orElse(true)) {
        throw lacking(name);
      }
    }
    for (String part : parts.subList(1, parts.size())) {
      String key = part.substring(0, part.indexOf('=') + 1);
      List<String> values = values(part.substring(key.length()));
      if ((long) names.size() * values.size() > MOST) {
        throw new FormatException("generator '" + pattern + "': more than " + MOST + " instances");
      }
      names = names.stream().flatMap(n -> values.stream().map(v -> n + ":" + key + v)).toList();
    }
    names.forEach(name -> parse(name, kinds));
    return names;
  }

  /** The values in a list with commas, in which {@code 1..3} stands for 1, 2 and 3. */
  static List<String> values(String list) {
    var values = new ArrayList<String>();
    for (String item : Splitter.on(',').trimResults().split(list)) {
      Matcher range = RANGE.matcher(item);
      if (!range.matches()) {
        values.add(item);
        continue;
      }
      long from = Long.parseLong(range.group(1));
      long to = Long.parseLong(range.group(2));
      if (to < from || to - from >= MOST) {
        throw new FormatException("the range " + item + " is empty, or longer than " + MOST);
      }
      LongStream.rangeClosed(from, to).mapToObj(Long::toString).forEach(values::add);
    }
    return values;
  }

  /**
   * The names of yes-instances on which a careless solver or scheduler takes quadratic time. A
   * shape is not random, and takes {@code vertices} as its size: a degree, a length or a count.
   */
  public static List<String> shapes() {
    return List.copyOf(Shapes.ALL.keySet());
  }

  static boolean generates(ProblemKind<?, ?> kind) {
    try {
      kind.generate(GeneratorSettings.of(LEAST, 0));
      return true;
    } catch (RuntimeException refused) {
      return !(refused instanceof UnsupportedOperationException);
    }
  }

  private static FormatException lacking(String problem) {
    return new FormatException("'" + problem + "' has no generator; give its instances as files");
  }

  private boolean isShape() {
    return kinds.named(name).isEmpty() && Shapes.ALL.containsKey(name);
  }

  private boolean isOn(String key) {
    return Boolean.parseBoolean(values.get(key));
  }

  private int number(String key, int fallback) {
    String value = values.getOrDefault(key, Integer.toString(fallback));
    // A count may grow with the instance, as in pipes=0.05n.
    if (!value.matches("\\d{1,9}(\\.\\d+)?n") || key.equals("vertices")) {
      return Integer.parseInt(value);
    }
    double share = Double.parseDouble(value.replace("n", ""));
    return Ints.saturatedCast(Math.round(number("vertices", 0) * share));
  }

  private GeneratorSettings settings() {
    checkArgument(values.containsKey("vertices"), "it needs a number of vertices");
    checkArgument(!isShape() || number("vertices", 0) >= LEAST, "a shape's size is at least 4");
    GeneratorSettings settings =
        GeneratorSettings.of(
                number("vertices", 0), Long.parseLong(values.getOrDefault("seed", "0")))
            .withDensity(Double.parseDouble(values.getOrDefault("density", "2")))
            .withCells(number("cells", 0), number("cell-size", 3))
            .withRadial(isOn("radial"))
            .withNested(isOn("nested"))
            .withBonds(isOn("bonds"))
            .withConstrained(isOn("constrained"))
            .withPerturb(isOn("perturb"));
    settings = values.containsKey("count") ? settings.withCount(number("count", 0)) : settings;
    return values.containsKey("size") ? settings.withSize(number("size", 0)) : settings;
  }

  /** The instance. The same settings always give the same one. */
  public Problem<?> generate() {
    try {
      return isShape()
          ? requireNonNull(Shapes.ALL.get(name)).apply(number("vertices", 0))
          : kinds.named(name).orElseThrow().generate(settings());
    } catch (UnsupportedOperationException none) {
      throw lacking(name);
    }
  }

  /** What was asked for but is not in an instance: for lack of room, or as it does not apply. */
  public Optional<String> shortfall(Problem<?> generated) {
    Map<String, Integer> sizes = new LinkedHashMap<>(kinds.sizesOf(generated));
    sizes.keySet().removeAll(List.of("vertices", "edges"));
    if (isOn("radial") && !sizes.containsKey("levels")) {
      return Optional.of("--radial applies only to level");
    }
    if (isOn("bonds") && !name.equals("synchronized")) {
      return Optional.of("--bonds applies only to synchronized");
    }
    if (isOn("constrained") && !sizes.containsKey("trees")) {
      return Optional.of("--constrained gives trees only to level and clustered");
    }
    int asked = number("count", 0);
    boolean lacking =
        number("cells", 0) > sizes.getOrDefault("cells", 0)
            || (asked > 0 && sizes.values().stream().allMatch(actual -> actual < asked));
    return Optional.of("the instance has fewer constraints than were asked for: " + sizes)
        .filter(warning -> lacking);
  }
}
