package io.syncplan.formats.internal.graph;

import io.syncplan.formats.InstanceFile;
import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Writes DOT, with a subgraph whose name begins with "cluster" for each cluster. */
public final class DotWriter extends NestedWriter {
  private static final String STORED = " [" + DotReader.STORED_ID + "=\"%s\"]";

  private final IntFunction<String> vertexName;
  private final IntFunction<String> clusterName;

  public DotWriter(InstanceFile file, Writer out) {
    super(file, "DOT", out);
    // DOT has no way to write a single backslash before a quote.
    Predicate<String> usable = id -> isPrintable(id) && !id.contains("\\");
    vertexName = names(graph.vertexCount(), graph::vertexId, usable, "n");
    int count = problem.clusterCount();
    IntFunction<String> plain = names(count, problem::clusterId, usable, "");
    boolean marked =
        IntStream.range(0, count).mapToObj(plain).allMatch(id -> id.startsWith("cluster"));
    clusterName = marked ? plain : cluster -> "cluster_" + plain.apply(cluster);
  }

  @Override
  public void write() throws IOException {
    open("graph {");
    writeHierarchy();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      line(
          quote(vertexName.apply(graph.source(edge)))
              + " -- "
              + quote(vertexName.apply(graph.target(edge)))
              + stored(STORED, Integer.toString(edge), graph.edgeId(edge))
              + ";");
    }
    close("}");
  }

  private static String quote(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("[\\x00-\\x1f]", " ")
        + '"';
  }

  @Override
  void openCluster(int cluster) throws IOException {
    String name = clusterName.apply(cluster);
    open("subgraph " + quote(name) + " {");
    String id = stored(STORED, name, problem.clusterId(cluster));
    line("graph [label=" + quote(clusterLabel(cluster)) + "]" + id + ";");
  }

  @Override
  void closeCluster(int cluster) throws IOException {
    close("}");
  }

  @Override
  void member(int vertex) throws IOException {
    String name = vertexName.apply(vertex);
    String label =
        vertexLabel(vertex).equals(name) ? "" : " [label=" + quote(vertexLabel(vertex)) + "]";
    line(quote(name) + label + stored(STORED, name, graph.vertexId(vertex)) + ";");
  }
}
