package io.syncplan.plugins;

import com.google.common.base.CaseFormat;
import com.google.common.base.Throwables;
import io.syncplan.formats.FormatException;
import io.syncplan.ops.Listener;
import io.syncplan.ops.Rule;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Settings;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The schedulers, rules, problems, listeners and Guice modules from the class path and from plug-in
 * jars. A jar declares them as services; in one that declares none, its public classes are looked
 * through.
 */
public final class Plugins {
  private static final List<Class<?>> SERVICES =
      List.of(
          SchedulerFactory.class,
          Rule.class,
          ProblemKind.class,
          Listener.class,
          com.google.inject.Module.class);

  private static final Pattern ALIAS =
      Pattern.compile("(?<alias>[^:=]+)=(?<spec>(?<name>\\p{L}[^:]*).*)");

  private final Map<String, SchedulerFactory> schedulers = new LinkedHashMap<>();

  private final List<Rule> rules = new ArrayList<>();

  /** What each plug-in other than a scheduler or a rule does to a library. */
  private final List<Consumer<SyncPlan.Builder>> additions = new ArrayList<>();

  /** A class that is declared as several services is made once. */
  private final Set<Class<?>> seen = new HashSet<>();

  private @Nullable SyncPlan library;

  /**
   * Loads these jars, and what the class path declares.
   *
   * @throws FormatException if a jar holds no plug-in, or one cannot be loaded
   */
  public Plugins(List<Path> jars) {
    this(jars, List.of());
  }

  /** Like {@link #Plugins(List)}, with more plug-ins that are given as objects. */
  public Plugins(List<Path> jars, List<?> objects) {
    Schedulers.all().forEach(factory -> schedulers.put(factory.name(), factory));
    try {
      var urls = new ArrayList<URL>();
      for (Path jar : jars) {
        urls.add(jar.toRealPath().toUri().toURL());
      }
      ClassLoader own = Plugins.class.getClassLoader();
      ClassLoader loader = jars.isEmpty() ? own : new URLClassLoader(urls.toArray(new URL[0]), own);
      for (Class<?> service : SERVICES) {
        for (Object plugin : ServiceLoader.load(service, loader)) {
          if (seen.add(plugin.getClass())) {
            add(plugin);
          }
        }
      }
      for (Path jar : jars) {
        scan(jar, loader);
      }
      objects.forEach(this::add);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (ServiceConfigurationError | ReflectiveOperationException | LinkageError failure) {
      throw new FormatException(
          "a plug-in of " + jars + " cannot be loaded: " + Throwables.getRootCause(failure));
    }
  }

  private void scan(Path jar, ClassLoader loader) throws ReflectiveOperationException {
    List<String> entries;
    try (var file = new JarFile(jar.toFile())) {
      entries = file.stream().map(JarEntry::getName).sorted().toList();
    } catch (IOException failure) {
      throw new FormatException(jar + ": this is not a jar");
    }
    boolean found =
        entries.stream()
            .anyMatch(name -> name.matches("META-INF/services/(io.syncplan|com.google.inject).*"));
    for (String entry : found ? List.<String>of() : entries) {
      if (entry.endsWith(".class") && !entry.contains("-")) {
        String name = entry.substring(0, entry.length() - ".class".length()).replace('/', '.');
        found |= addIfPlugin(Class.forName(name, false, loader));
      }
    }
    if (!found) {
      throw new FormatException(
          jar + ": it holds no public scheduler, rule, problem, listener or Guice module");
    }
  }

  private boolean addIfPlugin(Class<?> type) throws ReflectiveOperationException {
    if (!Modifier.isPublic(type.getModifiers())
        || Modifier.isAbstract(type.getModifiers())
        || Arrays.stream(type.getConstructors()).noneMatch(c -> c.getParameterCount() == 0)) {
      return false;
    }
    boolean isPlugin = SERVICES.stream().anyMatch(service -> service.isAssignableFrom(type));
    if (isPlugin) {
      add(type.getConstructor().newInstance());
    } else if (Scheduler.class.isAssignableFrom(type)) {
      String name = CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, type.getSimpleName());
      add(Schedulers.named(name, type.getName(), seed -> create(type.asSubclass(Scheduler.class))));
      return true;
    }
    return isPlugin;
  }

  private static Scheduler create(Class<? extends Scheduler> type) {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(Throwables.getRootCause(failure));
    }
  }

  private void add(Object plugin) {
    if (plugin instanceof SchedulerFactory factory) {
      // The examples give way, as a plug-in may have had their names first.
      SchedulerFactory before = schedulers.remove(factory.name());
      if (before != null && !isExample(before)) {
        throw new FormatException("two schedulers are called '" + factory.name() + "'");
      }
      schedulers.put(factory.name(), factory);
    }
    if (plugin instanceof Rule rule) {
      rules.add(rule);
    }
    if (plugin instanceof ProblemKind<?, ?> kind) {
      additions.add(builder -> builder.problem(kind));
    }
    if (plugin instanceof Listener listener) {
      additions.add(builder -> builder.listener(listener));
    }
    if (plugin instanceof com.google.inject.Module module) {
      additions.add(builder -> builder.module(module));
    }
  }

  /** Whether the plug-ins hold nothing but schedulers, so that the default library serves. */
  public boolean isDefault() {
    return additions.isEmpty() && rules.isEmpty();
  }

  /** The rules of the plug-ins. */
  public List<Rule> rules() {
    return List.copyOf(rules);
  }

  /** The built-in schedulers, and those of the plug-ins. */
  public Collection<SchedulerFactory> schedulers() {
    return List.copyOf(schedulers.values());
  }

  private static boolean isExample(SchedulerFactory factory) {
    return Schedulers.all().contains(factory) && !Schedulers.builtIn().contains(factory);
  }

  /** What a study compares unless it is told: all but the examples. */
  public List<String> defaultSchedulers() {
    return schedulers().stream()
        .filter(each -> !isExample(each))
        .map(SchedulerFactory::name)
        .toList();
  }

  /** What results call a scheduler: its alias, if it is given as {@code alias=name}. */
  public static String labelOf(String spec) {
    Matcher alias = ALIAS.matcher(spec);
    return alias.matches() ? alias.group("alias") : spec;
  }

  /** The scheduler of a name, which an alias may precede and parameters may follow. */
  public SchedulerFactory scheduler(String given) {
    Matcher alias = ALIAS.matcher(given);
    String spec = !schedulers.containsKey(given) && alias.matches() ? alias.group("spec") : given;
    int colon = schedulers.containsKey(spec) ? -1 : spec.indexOf(':');
    String name = colon < 0 ? spec : spec.substring(0, colon);
    SchedulerFactory factory = schedulers.get(name);
    if (factory == null) {
      throw new FormatException(
          "unknown scheduler '" + name + "'; there are " + String.join(", ", schedulers.keySet()));
    }
    try {
      return colon < 0 ? factory : Schedulers.withParameters(factory, spec.substring(colon + 1));
    } catch (IllegalArgumentException refused) {
      throw new FormatException(String.valueOf(refused.getMessage()));
    }
  }

  /** A list of schedulers that was split at commas, some of which stood between parameters. */
  public List<String> rejoined(List<String> pieces) {
    var specs = new ArrayList<String>();
    for (String piece : pieces) {
      int last = specs.size() - 1;
      Matcher alias = ALIAS.matcher(piece);
      boolean isAlias = alias.matches() && schedulers.containsKey(alias.group("name"));
      if (last >= 0 && specs.get(last).contains(":") && piece.matches("[^:]*=.*") && !isAlias) {
        specs.set(last, specs.get(last) + "," + piece);
      } else {
        specs.add(piece);
      }
    }
    return specs;
  }

  /** The library with the plug-ins and the default settings. */
  public synchronized SyncPlan library() {
    if (library == null) {
      library = builder(Settings.DEFAULT.seed(), Variants.DEFAULT).build();
    }
    return library;
  }

  /** The problems. Without plug-ins that needs no library, which takes a while to wire. */
  public ProblemKinds kinds() {
    return isDefault() ? ProblemKinds.BUILT_IN : library().kinds();
  }

  /** A library with the plug-ins, a seed and a variant. */
  public SyncPlan.Builder builder(long seed, String variant) {
    return builder(seed, variant, rules);
  }

  /** Like {@link #builder(long, String)}, with these rules in place of all. */
  public SyncPlan.Builder builder(long seed, String variant, List<Rule> chosen) {
    SyncPlan.Builder builder = SyncPlan.builder();
    chosen.forEach(builder::rule);
    additions.forEach(addition -> addition.accept(builder));
    if (seed != Settings.DEFAULT.seed()) {
      builder.seed(seed);
    }
    Variants.apply(variant, builder);
    return builder;
  }
}
