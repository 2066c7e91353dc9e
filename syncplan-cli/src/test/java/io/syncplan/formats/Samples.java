package io.syncplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.Readers;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and writes instances in memory, and compares them. */
public final class Samples {
  private Samples() {}

  public static Path sample(String name) {
    return Path.of("src/test/resources/samples", name);
  }

  public static InstanceFile read(String text) {
    return read(text.getBytes(UTF_8));
  }

  public static InstanceFile read(byte[] bytes) {
    return InstanceFiles.read("in", new ByteArrayInputStream(bytes));
  }

  static InstanceFile read(String text, String format) {
    return Readers.only(Source.of("in", text), InputFormat.named(format), ProblemKinds.BUILT_IN);
  }

  /** The edges in their order and then the isolated vertices, as in "a-b, c". */
  static String edges(InstanceFile file) {
    Graph graph = file.problem().graph();
    return Stream.concat(
            IntStream.range(0, graph.edgeCount())
                .mapToObj(
                    e -> graph.vertexId(graph.source(e)) + "-" + graph.vertexId(graph.target(e))),
            IntStream.range(0, graph.vertexCount())
                .filter(vertex -> graph.degree(vertex) == 0)
                .mapToObj(graph::vertexId))
        .collect(Collectors.joining(", "));
  }

  public static String write(InstanceFile file, Format format) throws IOException {
    var text = new StringWriter();
    InstanceFiles.write(file, format, text);
    return text.toString();
  }

  /** Everything that an instance says, in a form that does not depend on its numbering. */
  public static Set<Object> content(Problem<?> problem) throws IOException {
    if (!(problem instanceof ClusteredGraph clustered)) {
      return Set.of(write(InstanceFile.of(problem), Format.JSON));
    }
    Graph graph = problem.graph();
    IntFunction<String> home = c -> c < 0 ? "" : " in " + clustered.clusterId(c);
    var facts = new HashSet<Object>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      facts.add(graph.vertexId(v) + home.apply(clustered.clusterOf(v)));
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      facts.add(
          graph.edgeId(e)
              + ": "
              + graph.vertexId(graph.source(e))
              + "-"
              + graph.vertexId(graph.target(e)));
    }
    for (int c = 0; c < clustered.clusterCount(); c++) {
      facts.add("cluster " + clustered.clusterId(c) + home.apply(clustered.parent(c)));
    }
    return facts;
  }
}
