package io.syncplan.studies;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceReader;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.ops.Rule;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.plugins.Plugins;
import io.syncplan.plugins.Variants;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.studies.internal.run.Manifest;
import io.syncplan.studies.internal.run.Plan;
import io.syncplan.studies.internal.run.Runner;
import io.syncplan.studies.internal.run.Shard;
import io.syncplan.studies.internal.run.StudyInstance;
import io.syncplan.studies.internal.run.WorkerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes an experiment, and runs it: each instance with each scheduler, variant, set of rules,
 * seed and repetition. Each setter changes this object and returns it. A name, a number or a file
 * that will not do is a {@link FormatException}, at the latest when the study is run.
 *
 * <pre>{@code
 * StudyReport report =
 *     new Study()
 *         .generate("clustered:vertices=1000:seed=1..10")
 *         .schedulers("batched")
 *         .scheduler("small-first", () -> Schedulers.lowest(PipeView::degree))
 *         .run(Path.of("study"));
 * }</pre>
 *
 * <p>The runs happen in the caller's process, unless a jar or a number of {@link #workers} is
 * named. Such a study cannot survive a hang: its timeout is checked only between the solver's
 * steps, so a scheduler that never returns stops it for good.
 */
public final class Study {
  private static final String KEYS =
      "format name comment instances inputFormat generate schedulers variants rules seeds repetitions warmup timeout orderSeed plugins";

  /** The first release knew only these files, split none into instances, and did not shuffle. */
  private static final String FIRST_FILES =
      "(?is).*\\.(json|gml|graphml|dot|gv|off|g6|edges|edgelist|txt)(\\.gz)?";

  /** Each file or folder by the name that rows give it, with where it is. */
  final List<Map.Entry<String, Path>> files = new ArrayList<>();

  final List<String> patterns = new ArrayList<>();
  final List<Path> jars = new ArrayList<>();
  StudyListener listener = line -> {};
  private final List<SchedulerFactory> ownSchedulers = new ArrayList<>();
  private final List<Rule> ownRules = new ArrayList<>();
  private @Nullable String format;
  private List<String> schedulers = List.of();
  private List<String> variants = List.of();
  private List<String> ruleSets = List.of();
  private List<Long> seeds = List.of(0L);
  private int repetitions = 1;
  private double warmup = 2;
  private double timeout = 300;
  private @Nullable Long orderSeed;
  private int workers;

  /** A study that has no instances yet. */
  public Study() {}

  /** Adds the instances in files, and in the instance files below folders. */
  public Study instances(String... paths) {
    Stream.of(paths).forEach(path -> files.add(Map.entry(path, Path.of(path))));
    return this;
  }

  /** Reads all files in the {@linkplain InstanceReader#formats format} with this name. */
  public Study format(String name) {
    format = InstanceReader.of(ProblemKinds.BUILT_IN).withFormat(name).format();
    return this;
  }

  /** Adds the instances of {@linkplain Generator#expand patterns}. */
  public Study generate(String... more) {
    patterns.addAll(List.of(more));
    return this;
  }

  /**
   * Compares the schedulers with these names; the first is the baseline. By default those are the
   * five built in and those of plug-ins. {@code ALIAS=NAME} renames one.
   */
  public Study schedulers(String... names) {
    schedulers = List.of(names);
    return this;
  }

  /** Compares this scheduler too, with a fresh one in each run. */
  public Study scheduler(String name, Supplier<Scheduler> source) {
    return scheduler(Schedulers.named(name, "", seed -> source.get()));
  }

  /**
   * Compares this scheduler too. The study then runs in the caller's process, and cannot resume.
   */
  public Study scheduler(SchedulerFactory scheduler) {
    ownSchedulers.add(scheduler);
    return this;
  }

  /** Compares these variants of the algorithm, such as "default" and "paper". */
  public Study variants(String... names) {
    variants = List.of(names);
    return this;
  }

  /** Adds a rule. The study then runs in the caller's process, and cannot resume. */
  public Study rule(Rule rule) {
    ownRules.add(rule);
    return this;
  }

  /**
   * Compares sets of rules: each is "none", "all", or names that "+" joins. By default, every run
   * has all rules.
   */
  public Study ruleSets(String... sets) {
    ruleSets = List.of(sets);
    return this;
  }

  /** Seeds the schedulers with each number in a list such as "1,2" or "1..5". Default: 0. */
  public Study seeds(String list) {
    try {
      seeds = list.isEmpty() ? seeds : Generator.values(list).stream().map(Long::valueOf).toList();
      return this;
    } catch (NumberFormatException notANumber) {
      throw new FormatException("seeds must be integers, not [" + list + "]", notANumber);
    }
  }

  /** Repeats each run so often. Default: 1. */
  public Study repetitions(int count) {
    repetitions = count;
    return this;
  }

  /** Lets each process solve untimed for so long first. Default: 2. */
  public Study warmup(double seconds) {
    warmup = seconds;
    return this;
  }

  /** Limits each run. Default: 300. */
  public Study timeout(double seconds) {
    timeout = seconds;
    return this;
  }

  /** Shuffles the order of the runs with this seed. Default: 0. */
  public Study orderSeed(long seed) {
    orderSeed = seed;
    return this;
  }

  /** Adds the schedulers, rules and problems of a jar. */
  public Study plugin(Path jar) {
    jars.add(jar);
    return this;
  }

  /**
   * Runs in so many other processes, which are started with this one's class path. A run that
   * hangs, fills the heap or ends its process then costs only its own row.
   */
  public Study workers(int count) {
    workers = count;
    return this;
  }

  /** Tells a listener how the study is going. */
  public Study listener(StudyListener chosen) {
    listener = chosen;
    return this;
  }

  /** Applies the settings in a JSON file. Paths in it are relative to that file. */
  public Study read(Path file) {
    Path base = requireNonNull(file.toAbsolutePath().getParent());
    JsonValue json = JsonValue.parse(Source.read(file));
    json.requireFormat(1);
    json.allowing(List.of(KEYS.split(" ", -1)));
    json.list("instances")
        .forEach(in -> files.add(Map.entry(in.string(), base.resolve(in.string()))));
    json.list("generate").forEach(pattern -> patterns.add(pattern.string()));
    json.list("plugins").forEach(jar -> jars.add(base.resolve(jar.string())));
    try {
      json.find("inputFormat").map(JsonIn::string).ifPresent(this::format);
      json.find("seeds").map(list -> String.join(",", list.ids())).ifPresent(this::seeds);
    } catch (FormatException refused) {
      throw new FormatException(file + ": " + refused.getMessage(), refused);
    }
    schedulers = json.find("schedulers").map(JsonIn::ids).orElse(schedulers);
    variants = json.find("variants").map(JsonIn::ids).orElse(variants);
    ruleSets = json.find("rules").map(JsonIn::ids).orElse(ruleSets);
    json.find("repetitions").map(JsonIn::integer).ifPresent(this::repetitions);
    json.find("warmup").map(JsonIn::number).ifPresent(this::warmup);
    json.find("timeout").map(JsonIn::number).ifPresent(this::timeout);
    json.find("orderSeed").map(JsonIn::wholeNumber).ifPresent(this::orderSeed);
    return this;
  }

  /**
   * Runs whatever the folder still lacks, saves each row as it comes, and writes the report there.
   *
   * @throws FormatException if the folder is from another study
   * @throws java.util.concurrent.CancellationException if it is interrupted
   */
  public StudyReport run(Path folder) throws IOException {
    return runShard(folder, 1, 1);
  }

  /** Like {@link #run}, for one of several parts, from 1. All may write to one folder at once. */
  public StudyReport runShard(Path folder, int number, int count) throws IOException {
    boolean own = !ownSchedulers.isEmpty() || !ownRules.isEmpty();
    checkArgument(number >= 1 && number <= count, "there is no shard %s of %s", number, count);
    checkArgument(!own || workers < 1, "workers take schedulers and rules only from a jar");
    Plugins plugins = plugins();
    Plan plan = claim(folder, plugins);
    var shard = new Shard(folder, plan, number, count, listener);
    if (workers > 0 || (!own && !jars.isEmpty())) {
      shard.run(Math.max(1, workers), () -> new WorkerProcess(folder, plan, jars));
    } else {
      shard.run(1, () -> new Runner(plan, plugins, listener, Runner.Mode.STUDY));
    }
    return StudyReport.write(folder, null);
  }

  Plugins plugins() {
    return new Plugins(jars, Stream.concat(ownSchedulers.stream(), ownRules.stream()).toList());
  }

  /** Ties a folder to this study. */
  Plan claim(Path folder, Plugins plugins) throws IOException {
    Plan plan = plan(plugins, Files.exists(folder) ? folder.toRealPath() : null);
    var own = new ArrayList<>(ownSchedulers.stream().map(SchedulerFactory::name).toList());
    ownRules.forEach(rule -> own.add(rule.name()));
    new Manifest(plan, jars, own).claim(folder);
    return plan;
  }

  /** What to run, with every name checked. The study's own folder holds no instances. */
  Plan plan(Plugins plugins, @Nullable Path folder) throws IOException {
    boolean old =
        folder != null && Manifest.isIn(folder) && Manifest.read(folder).orderSeed() == null;
    InstanceReader reader = InstanceReader.of(plugins.kinds()).withFormat(format);
    var instances = new ArrayList<StudyInstance>();
    for (Map.Entry<String, Path> given : files) {
      Path root = given.getValue().toRealPath();
      for (Path file : reader.files(root)) {
        String below = Path.of(given.getKey()).resolve(root.relativize(file)).toString();
        var whole = new StudyInstance(file.equals(root) ? given.getKey() : below, "" + file, 0);
        boolean ours = folder != null && file.startsWith(folder);
        if (file.equals(root) || (!ours && (!old || below.matches(FIRST_FILES)))) {
          instances.addAll(old ? List.of(whole) : whole.split(reader));
        }
      }
    }
    for (String pattern : patterns) {
      List<String> names = Generator.expand(pattern, plugins.kinds());
      names.forEach(name -> instances.add(new StudyInstance(name, "", 0)));
    }
    var named = schedulers.isEmpty() ? plugins.defaultSchedulers() : plugins.rejoined(schedulers);
    named.forEach(plugins::scheduler);
    variants.forEach(variant -> plugins.builder(0, variant));
    ruleSets.forEach(set -> Runner.rules(set, plugins));
    return new Plan(
        instances,
        format,
        Stream.concat(named.stream(), ownSchedulers.stream().map(SchedulerFactory::name)).toList(),
        variants.isEmpty() ? List.of(Variants.DEFAULT) : variants,
        ruleSets.isEmpty() ? List.of("") : ruleSets,
        seeds,
        repetitions,
        warmup,
        timeout,
        orderSeed == null && !old ? Long.valueOf(0) : orderSeed);
  }
}
