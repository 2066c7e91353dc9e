package io.syncplan.cli.internal.solving;

import com.google.common.base.CaseFormat;
import com.google.common.base.Throwables;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.ops.Listener;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Settings;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * The schedulers, listeners and Guice modules from the class path and from plug-in jars. A jar
 * declares them as services; in one that declares none, its public classes are looked through.
 */
public final class Plugins {
  private final Map<String, SchedulerFactory> schedulers = new LinkedHashMap<>();
  private final List<Listener> listeners = new ArrayList<>();
  private final List<com.google.inject.Module> modules = new ArrayList<>();

  public Plugins(List<Path> jars) {
    Schedulers.builtIn().forEach(this::add);
    try {
      var urls = new ArrayList<URL>();
      for (Path jar : jars) {
        urls.add(jar.toRealPath().toUri().toURL());
      }
      ClassLoader own = Plugins.class.getClassLoader();
      ClassLoader loader = jars.isEmpty() ? own : new URLClassLoader(urls.toArray(new URL[0]), own);
      for (Class<?> service :
          List.of(SchedulerFactory.class, Listener.class, com.google.inject.Module.class)) {
        ServiceLoader.load(service, loader).forEach(this::add);
      }
      for (Path jar : jars) {
        scan(jar, loader);
      }
    } catch (IOException failure) {
      throw Failure.of(failure);
    } catch (ServiceConfigurationError | ReflectiveOperationException | LinkageError failure) {
      throw Failure.usage(
          "a plug-in of " + jars + " cannot be loaded: " + Throwables.getRootCause(failure));
    }
  }

  private void scan(Path jar, ClassLoader loader) throws ReflectiveOperationException {
    List<String> entries;
    try (var file = new JarFile(jar.toFile())) {
      entries = file.stream().map(JarEntry::getName).sorted().toList();
    } catch (IOException failure) {
      throw Failure.usage(jar + ": this is not a jar");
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
      throw Failure.usage(jar + ": it holds no public scheduler, listener or Guice module");
    }
  }

  private boolean addIfPlugin(Class<?> type) throws ReflectiveOperationException {
    if (!Modifier.isPublic(type.getModifiers())
        || Modifier.isAbstract(type.getModifiers())
        || Arrays.stream(type.getConstructors()).noneMatch(c -> c.getParameterCount() == 0)) {
      return false;
    }
    boolean isPlugin =
        Stream.of(SchedulerFactory.class, Listener.class, com.google.inject.Module.class)
            .anyMatch(service -> service.isAssignableFrom(type));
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
    if (plugin instanceof SchedulerFactory factory
        && schedulers.putIfAbsent(factory.name(), factory) != null) {
      throw Failure.usage("two schedulers are called '" + factory.name() + "'");
    }
    if (plugin instanceof Listener listener) {
      listeners.add(listener);
    }
    if (plugin instanceof com.google.inject.Module module) {
      modules.add(module);
    }
  }

  public Collection<SchedulerFactory> schedulers() {
    return schedulers.values();
  }

  public SchedulerFactory scheduler(String name) {
    SchedulerFactory factory = schedulers.get(name);
    if (factory == null) {
      throw Failure.usage(
          "unknown scheduler '" + name + "'; there are " + String.join(", ", schedulers.keySet()));
    }
    return factory;
  }

  /** A library with the plug-ins' modules and listeners, a seed and a variant. */
  public SyncPlan.Builder builder(long seed, String variant) {
    SyncPlan.Builder builder = SyncPlan.builder();
    modules.forEach(builder::module);
    listeners.forEach(builder::listener);
    if (seed != Settings.DEFAULT.seed()) {
      builder.seed(seed);
    }
    Variants.apply(variant, builder);
    return builder;
  }
}
