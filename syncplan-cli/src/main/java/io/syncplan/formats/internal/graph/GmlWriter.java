package io.syncplan.formats.internal.graph;

import io.syncplan.formats.InstanceFile;
import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes GML in OGDF's dialect, in which nodes and clusters are named by integers. */
public final class GmlWriter extends NestedWriter {
  private static final String STORED = " " + GmlReader.STORED_ID + " \"%s\"";
  private static final Predicate<String> INTEGER =
      Pattern.compile("0|[1-9]\\d{0,8}").asMatchPredicate();

  private final IntFunction<String> vertexName;
  private final IntFunction<String> clusterName;

  public GmlWriter(InstanceFile file, Writer out) {
    super(file, "GML", out);
    vertexName = names(graph.vertexCount(), graph::vertexId, INTEGER, "");
    // OGDF keeps 0 for the root.
    clusterName =
        names(problem.clusterCount(), problem::clusterId, INTEGER.and(id -> !id.equals("0")), "1");
  }

  @Override
  public void write() throws IOException {
    line("Creator \"syncplan\"");
    open("graph [");
    line("directed 0");
    line("multigraph 1");
    for (int v = 0; v < graph.vertexCount(); v++) {
      line("node [ " + naming(vertexName.apply(v), graph.vertexId(v), vertexLabel(v)) + " ]");
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      line(
          "edge [ source %s target %s%s ]"
              .formatted(
                  vertexName.apply(graph.source(edge)),
                  vertexName.apply(graph.target(edge)),
                  stored(STORED, Integer.toString(edge), graph.edgeId(edge))));
    }
    close("]");
    if (problem.clusterCount() > 0) {
      open("rootcluster [");
      writeHierarchy();
      close("]");
    }
  }

  /** GML is ASCII, with entities for all else. */
  private static String naming(String name, String id, String label) {
    String escaped =
        label
            .codePoints()
            .mapToObj(
                c ->
                    c < ' ' || c > '~' || "\"&\\".indexOf(c) >= 0
                        ? "&#" + c + ";"
                        : Character.toString(c))
            .collect(Collectors.joining());
    return "id " + name + " label \"" + escaped + "\"" + stored(STORED, name, id);
  }

  @Override
  void openCluster(int cluster) throws IOException {
    open("cluster [");
    line(naming(clusterName.apply(cluster), problem.clusterId(cluster), clusterLabel(cluster)));
  }

  @Override
  void closeCluster(int cluster) throws IOException {
    close("]");
  }

  @Override
  void member(int vertex) throws IOException {
    line("vertex \"" + vertexName.apply(vertex) + "\"");
  }
}
