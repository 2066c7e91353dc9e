package io.syncplan.cli.internal.study.run;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Maps;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.study.Specimen;
import io.syncplan.formats.InstanceEntry;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.model.Problem;
import io.syncplan.plugins.Plugins;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads a worker's instances. It keeps the last, and files of many while there is room. */
final class Loader {
  /** An instance, with the cells that describe it in a row. */
  record Loaded(Specimen specimen, Problem<?> problem, Map<String, Object> facts) {}

  private final Plugins plugins;
  private final @Nullable InputFormat format;
  private final Terminal terminal;
  private final Cache<String, Map<Integer, InstanceEntry>> lists =
      CacheBuilder.newBuilder().softValues().build();
  private @Nullable Loaded last;

  Loader(Plugins plugins, @Nullable InputFormat format, Terminal terminal) {
    this.plugins = plugins;
    this.format = format;
    this.terminal = terminal;
  }

  boolean holds(Specimen specimen) {
    return last != null && last.specimen.equals(specimen);
  }

  Loaded load(Specimen specimen) throws IOException {
    if (last == null || !holds(specimen)) {
      last = null;
      Problem<?> problem = terminal.warnOf(read(specimen)).problem();
      String hash =
          specimen.path().isEmpty() || specimen.line() > 0
              ? Specimen.hashOf(problem, plugins.kinds())
              : Specimen.hashOf(Path.of(specimen.path()));
      var facts = new HashMap<String, Object>();
      facts.put("problem", plugins.kinds().nameOf(problem));
      facts.put("vertices", problem.graph().vertexCount());
      facts.put("edges", problem.graph().edgeCount());
      facts.put("sha256", hash);
      last = new Loaded(specimen, problem, facts);
    }
    return last;
  }

  private InstanceFile read(Specimen specimen) {
    if (specimen.line() == 0) {
      return specimen.load(plugins.library(), format);
    }
    InstanceEntry entry =
        lists
            .asMap()
            .computeIfAbsent(
                specimen.path(),
                path ->
                    Maps.uniqueIndex(
                        specimen.entries(plugins.kinds(), format), InstanceEntry::line))
            .get(specimen.line());
    if (entry == null) {
      throw Failure.usage(specimen + ": the file has changed since the study began");
    }
    return entry.instance().get();
  }
}
