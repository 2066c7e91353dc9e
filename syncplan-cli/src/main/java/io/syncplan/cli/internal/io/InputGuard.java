package io.syncplan.cli.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Remembers the files that a command reads, so that none is lost when an output replaces it. */
final class InputGuard {
  private final Queue<Path> inputs = new ConcurrentLinkedQueue<>();

  /** Notes an input. The other file of a published pair, X.gml and X.gml.json, is read with it. */
  void note(String name) {
    if (name.equals("-")) {
      inputs.add(Path.of("/dev/stdin"));
      return;
    }
    inputs.add(Path.of(name));
    String graph = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    graph = graph.endsWith(".json") ? graph.substring(0, graph.length() - 5) : graph;
    if (graph.endsWith(".gml") || graph.endsWith(".graphml")) {
      for (String ending : List.of("", ".gz", ".json", ".json.gz")) {
        inputs.add(Path.of(graph + ending));
      }
    }
  }

  /** Writes an output. If that replaces an input, it returns where the old content now is. */
  Optional<Path> replace(Path output, Runnable writing) throws IOException {
    if (!isInput(output)) {
      writing.run();
      return Optional.empty();
    }
    Path copy = Path.of(output + ".bak");
    for (int number = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
      copy = Path.of(output + "." + number + ".bak");
    }
    Files.copy(output, copy, StandardCopyOption.COPY_ATTRIBUTES);
    try {
      writing.run();
    } catch (RuntimeException nothingReplaced) {
      Files.delete(copy);
      throw nothingReplaced;
    }
    return Optional.of(copy);
  }

  private boolean isInput(Path output) throws IOException {
    for (Path input : Files.isRegularFile(output) ? inputs : List.<Path>of()) {
      if (Files.exists(input) && Files.isSameFile(input, output)) {
        return true;
      }
    }
    return false;
  }
}
